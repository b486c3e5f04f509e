// What `require` does differently in a user's module. Node 20 has no hooks for it, so this wraps the three functions
// that every CommonJS loader wraps.
import Module, { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { codeOf, esbuild, forRequire, parsesAsCommonJs, TYPESCRIPT_OR_JSX, USES_REQUIRE } from './compile.js';
import { findSource } from './find-source.js';
import type { OwnModules } from './own-modules.js';
import type { UserFiles } from './user-files.js';

type Parent = { readonly filename?: string | null } | null | undefined;

interface CommonJsLoader {
  _load(request: string, parent: Parent, ...rest: unknown[]): unknown;
  _resolveFilename(request: string, parent: Parent, ...rest: unknown[]): string;
  readonly prototype: { _compile(source: string, path: string, format?: string, ...rest: unknown[]): unknown };
}

const loader = Module as unknown as CommonJsLoader;

/** Node gives these before it runs any of an ES module. */
const LINKING_ERRORS = /^ERR_(MODULE_NOT_FOUND|UNSUPPORTED_DIR_IMPORT|UNKNOWN_FILE_EXTENSION|REQUIRE_ESM)$/;

function supplyOwnModules(files: UserFiles, own: OwnModules): void {
  const { _load: load } = loader;
  const require = createRequire(import.meta.url);
  loader._load = (request, parent, ...rest): unknown => {
    const urls = own.get(request);
    if (urls === undefined || !files.isReached(parent?.filename ?? ''))
      return load.call(loader, request, parent, ...rest);
    return Object.assign({}, ...urls.map((url) => require(fileURLToPath(url))));
  };
}

function findSources(files: UserFiles): void {
  const { _resolveFilename: resolve } = loader;
  loader._resolveFilename = (request, parent, ...rest): string => {
    const from = parent?.filename ?? '';
    let path: string | undefined;
    try {
      path = resolve.call(loader, request, parent, ...rest);
    } catch (error) {
      path = files.isUsers(from) ? findSource(request, from) : undefined;
      if (path === undefined) throw error;
    }
    if (isAbsolute(path) && files.isReached(from)) files.add(path, request, from);
    return path;
  };
}

function compileSources(files: UserFiles): void {
  const { _compile: run } = loader.prototype;
  loader.prototype._compile = function (source, path, format, ...rest): unknown {
    const asItIs = (): unknown => run.call(this, source, path, format, ...rest);
    const compiled = (): unknown => run.call(this, codeOf(esbuild().buildSync(forRequire(path))), path, 'commonjs');
    if (!files.isUsers(path)) return asItIs();
    if (TYPESCRIPT_OR_JSX.test(path)) return compiled();
    if (path.endsWith('.cjs') || parsesAsCommonJs(source)) return asItIs();
    // Node can require an ES module, but keeps it for good, and on a hooks thread its imports pass the hooks by.
    const needsHooks = /['"]@?swapheap['"/]/.test(source) || USES_REQUIRE.test(source) || files.isReloaded(path);
    if (needsHooks || format === 'commonjs') return compiled();
    try {
      return asItIs();
    } catch (error) {
      if (!LINKING_ERRORS.test(String((error as NodeJS.ErrnoException | undefined)?.code))) throw error;
      return compiled();
    }
  };
}

export function hookRequire(files: UserFiles, own: OwnModules): void {
  supplyOwnModules(files, own);
  findSources(files);
  compileSources(files);
}
