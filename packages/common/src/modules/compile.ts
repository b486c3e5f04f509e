// Turns one file into JavaScript that Node can run. Plain JavaScript seldom needs this, so esbuild loads on demand.
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import type { BuildOptions, BuildResult } from 'esbuild';

export const TYPESCRIPT_OR_JSX = /\.([cm]?ts|[jt]sx)$/;
export const USES_REQUIRE = /(?<![\w$.])require\s*[(.]/;

export type Compilation = BuildOptions & { write: false };

export const esbuild = (): typeof import('esbuild') => createRequire(import.meta.url)('esbuild');

/** Whether a name on the command line is that of a module. */
export const isModuleFile = (file: string): boolean => /\.[cm]?[jt]sx?$/i.test(file);

export function parsesAsCommonJs(source: string): boolean {
  try {
    compileFunction(source.replace(/^\ufeff?#!/, '//'), ['exports', 'require', 'module', '__filename', '__dirname']);
    return true;
  } catch {
    return false;
  }
}

/** A build rather than a transform, because a build obeys the nearest tsconfig.json. */
function compilation(path: string, define: Readonly<Record<string, string>>): Compilation {
  return {
    entryPoints: [path],
    // Nothing is written. This makes the source map name the file from its own folder.
    outfile: `${path}.js`,
    write: false,
    platform: 'node',
    target: `node${process.versions.node}`,
    sourcemap: 'inline',
    sourcesContent: false,
    logLevel: 'silent',
    // The URL of a file that is loaded anew has a query, which the file itself must not see.
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(path).href), ...define },
  };
}

/** Leaves imports and exports as they are. `define` replaces only free names, so a file's own `require` stays its own. */
export function forImport(path: string): Compilation {
  if (!isModuleFile(path)) return { ...compilation(path, {}), format: 'esm' };
  const names = { __filename: JSON.stringify(path), __dirname: JSON.stringify(dirname(path)) };
  const url = JSON.stringify(pathToFileURL(path).href);
  return {
    ...compilation(path, { require: '__swapheapRequire', ...(path.endsWith('.cts') ? names : {}) }),
    banner: { js: `const __swapheapRequire = process.getBuiltinModule('module').createRequire(${url});` },
  };
}

export function forRequire(path: string): Compilation {
  const define = { 'import.meta.filename': '__filename', 'import.meta.dirname': '__dirname' };
  return { ...compilation(path, define), format: 'cjs' };
}

export const codeOf = ({ outputFiles }: BuildResult<Compilation>): string => outputFiles[0].text;

/** Node's own SyntaxError does not say where it is. Throws one that does, if esbuild finds it too. */
export async function locateSyntaxError(path: string): Promise<void> {
  await esbuild().build({ ...compilation(path, {}), bundle: true, format: 'esm', packages: 'external' });
}
