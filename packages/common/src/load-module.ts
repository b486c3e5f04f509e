import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';
import { badFile, messageOf } from './errors.js';

const HEAP = import.meta.resolve('@swapheap/heap');
const GC = import.meta.resolve('@swapheap/gc');

/** The entry points of the running copy of swapheap, by the names that a module may import them under. */
type OwnModules = Readonly<Record<string, readonly string[]>>;

/** The trace package lies above this one, and need not be installed. Where it is, a module may use it. */
function ownModules(): OwnModules {
  const core = { swapheap: [HEAP, GC], '@swapheap/heap': [HEAP], '@swapheap/gc': [GC] };
  try {
    const trace = [import.meta.resolve('@swapheap/trace')];
    return { ...core, '@swapheap/trace': trace, 'swapheap/trace': trace };
  } catch {
    return core;
  }
}

/** Bundles only the user's own files. Packages stay where they are, and swapheap is always the copy that is running. */
const linkerFor = (own: OwnModules): Plugin => ({
  name: 'swapheap',
  setup(build): void {
    build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (kind === 'entry-point' || pluginData === own) return undefined;
      if (Object.hasOwn(own, path)) return { path, namespace: 'swapheap' };
      if (path.startsWith('file:')) return { path, external: true };
      const found = await build.resolve(path, { kind, resolveDir, pluginData: own });
      if (found.errors.length > 0 || found.external || !found.path.includes('node_modules')) return found;
      return { path: kind === 'require-call' ? found.path : pathToFileURL(found.path).href, external: true };
    });
    build.onLoad({ filter: /./, namespace: 'swapheap' }, ({ path }) => ({
      contents: own[path].map((url) => `export * from ${JSON.stringify(url)};`).join('\n'),
    }));
  },
});

/**
 * Imports a user's JavaScript or TypeScript module. Its imports of swapheap reach the running copy, whether or not one
 * is installed beside it, so `instanceof HeapError` holds. Collects only if the module does.
 */
export async function importUserModule(file: string): Promise<Readonly<Record<string, unknown>>> {
  if (!existsSync(file)) throw badFile(`${file}: no such file`);
  const path = resolve(file);
  const url = JSON.stringify(pathToFileURL(path).href);
  try {
    const { build } = await import('esbuild');
    const { outputFiles } = await build({
      entryPoints: [path],
      bundle: true,
      write: false,
      format: 'esm',
      platform: 'node',
      target: `node${process.versions.node}`,
      logLevel: 'silent',
      plugins: [linkerFor(ownModules())],
      define: {
        'import.meta.url': url,
        'import.meta.filename': JSON.stringify(path),
        'import.meta.dirname': JSON.stringify(dirname(path)),
      },
      banner: { js: `const require = (await import('node:module')).createRequire(${url});` },
    });
    const source = `${outputFiles[0].text}\n//# sourceURL=${pathToFileURL(path).href}`;
    return await import(`data:text/javascript;base64,${Buffer.from(source).toString('base64')}`);
  } catch (error) {
    const problem = messageOf(error)
      .replace(/^Build failed with .*\n/, '')
      .replace(/data:text\/javascript\S*/g, file);
    throw badFile(`${file} could not be loaded: ${problem.split('\n')[0]}`);
  }
}
