// What `import` does differently in a user's module. Node does all the rest.
import { readFileSync } from 'node:fs';
import type { LoadFnOutput, ResolveFnOutput } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type Compilation, forImport, parsesAsCommonJs, TYPESCRIPT_OR_JSX, USES_REQUIRE } from './compile.js';
import { findSource } from './find-source.js';
import type { OwnModules } from './own-modules.js';
import type { UserFiles } from './user-files.js';

const ENTRY_MARK = '/* swapheap entry */';

const moduleOf = (source: string): string => `data:text/javascript,${encodeURIComponent(source)}`;
const pathOf = (url: string | undefined): string => (url?.startsWith('file:') ? fileURLToPath(url) : '');

/** If the program itself runs under tsx, that has taken the file for CommonJS, and has put a query into its path. */
function undisguised(found: ResolveFnOutput): ResolveFnOutput {
  const at = found.url.indexOf('%3Ftsx-');
  return at < 0 ? found : { ...found, url: found.url.slice(0, at) };
}

/** A module whose `namespace` is that of the file. It tells the hooks that the file is a user's. */
export function entryFor(path: string, generation: number): string {
  return moduleOf(`${ENTRY_MARK} export * as namespace from ${JSON.stringify(pathToFileURL(path))}; // ${generation}`);
}

/** The steps of the two hooks, apart from waiting, which one kind of hook must do and the other cannot. */
export class ImportRules {
  constructor(
    private readonly files: UserFiles,
    private readonly own: OwnModules,
  ) {}

  resolveOwn(specifier: string, parentUrl: string | undefined): ResolveFnOutput | undefined {
    const urls = this.own.get(specifier);
    if (urls === undefined || !this.files.isReached(pathOf(parentUrl))) return undefined;
    const both = urls.map((url) => `export * from ${JSON.stringify(url)};`).join('');
    return { url: urls.length === 1 ? urls[0] : moduleOf(both), shortCircuit: true };
  }

  /** Takes over when Node has found nothing, and throws its `error` if there is indeed nothing. */
  resolveMissing(specifier: string, parentUrl: string | undefined, error: unknown): ResolveFnOutput {
    const parent = pathOf(parentUrl);
    const path = this.files.isUsers(parent) ? findSource(specifier, parent) : undefined;
    if (path === undefined) throw error;
    return { url: pathToFileURL(path).href, shortCircuit: true };
  }

  /** Notes a file that a user's module has reached, and gives it a new URL if Node holds an older version. */
  adopt(resolved: ResolveFnOutput, specifier: string, parentUrl: string | undefined): ResolveFnOutput {
    const found = undisguised(resolved);
    const [path, parent] = [pathOf(found.url), pathOf(parentUrl)];
    const isEntry = parentUrl?.startsWith(moduleOf(ENTRY_MARK));
    if (path === '' || !(isEntry || this.files.isReached(parent))) return resolved;
    this.files.add(path, specifier, isEntry ? undefined : parent);
    if (!this.files.isReloaded(path)) return found;
    const url = new URL(found.url);
    url.searchParams.set('swapheap', String(this.files.generation));
    return { ...found, url: url.href };
  }

  /** How to load a file: as it is given here, by compiling it, or, if undefined, as Node does. */
  plan(
    url: string,
    format: string | null | undefined,
    type: string | undefined,
  ): LoadFnOutput | Compilation | undefined {
    const path = pathOf(url);
    if (type !== undefined || !this.files.isUsers(path)) return undefined;
    if (TYPESCRIPT_OR_JSX.test(path) || /\.(json|txt)$/.test(path)) return forImport(path);
    if (!/\.m?js$/.test(path)) return undefined;
    const source = readFileSync(path, 'utf8');
    if (format !== 'module' && path.endsWith('.js') && parsesAsCommonJs(source)) return undefined;
    const seesItsQuery = this.files.isReloaded(path) && source.includes('import.meta');
    return seesItsQuery || USES_REQUIRE.test(source)
      ? forImport(path)
      : { format: 'module', source, shortCircuit: true };
  }

  /** TypeScript is CommonJS if it exports in that way. With no source, Node hands it to `require`. */
  loadCompiled(url: string, code: string): LoadFnOutput {
    const path = pathOf(url);
    const exportsAsCommonJs = path.endsWith('.cts') || /^(module\.exports|exports\.[\w$]+)\b.* = /m.test(code);
    const isCommonJs = /\.(c?ts|[jt]sx)$/.test(path) && exportsAsCommonJs && !/^export\b/m.test(code);
    return isCommonJs
      ? { format: 'commonjs', shortCircuit: true }
      : { format: 'module', source: code, shortCircuit: true };
  }
}
