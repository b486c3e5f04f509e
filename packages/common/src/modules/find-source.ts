import { realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { esbuild } from './compile.js';

const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.json'];

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The usual cases, which are not worth starting esbuild for. */
function findBeside(path: string): string | undefined {
  const found = [path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'), ...EXTENSIONS.map((each) => path + each)].find(isFile);
  return found && realpathSync(found);
}

/** Folders, the `paths` of tsconfig.json, and a package's `imports` that lead to TypeScript. */
function askEsbuild(specifier: string, folder: string): string | undefined {
  try {
    const { metafile } = esbuild().buildSync({
      stdin: { contents: `import ${JSON.stringify(specifier)};`, resolveDir: folder },
      absWorkingDir: folder,
      outfile: join(folder, 'unwritten.js'),
      bundle: true,
      write: false,
      metafile: true,
      platform: 'node',
      logLevel: 'silent',
      // Only the file's name is wanted, and not what it imports in turn.
      loader: Object.fromEntries([...EXTENSIONS, '.mts', '.cts', '.mjs', '.cjs'].map((each) => [each, 'empty'])),
    });
    const [{ path, external }] = metafile.inputs['<stdin>'].imports;
    return external ? undefined : resolve(folder, path);
  } catch {
    return undefined;
  }
}

/** The file that TypeScript would take `specifier` to mean. It is asked only when Node finds nothing. */
export function findSource(specifier: string, parent: string): string | undefined {
  const folder = dirname(parent);
  const beside = specifier.startsWith('.') ? findBeside(resolve(folder, specifier)) : undefined;
  return beside ?? askEsbuild(specifier, folder);
}
