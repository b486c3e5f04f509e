import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { badFile, messageOf } from '../errors.js';
import { checkHost } from '../host.js';
import { locateSyntaxError } from './compile.js';
import { hookImport } from './import-hooks.js';
import { entryFor } from './import-rules.js';
import { ownModules } from './own-modules.js';
import { hookRequire } from './require-hooks.js';
import type { UserFiles } from './user-files.js';

type Exports = Readonly<Record<string, unknown>>;

let userFiles: UserFiles | undefined;
/** Node remembers a failure, though its cause may be gone: a missing file may be there now. */
let hasFailed = false;

function installHooks(): UserFiles {
  const own = ownModules();
  const files = hookImport(own);
  hookRequire(files, own);
  process.setSourceMapsEnabled(true);
  return files;
}

/** Node guesses a CommonJS module's names from its text, and misses some. These are the ones that it really has. */
function commonJsExports(exported: unknown): Exports {
  return { default: exported, ...(typeof exported === 'string' ? {} : (exported as object)) };
}

async function load(path: string): Promise<Exports> {
  userFiles ??= installHooks();
  const { cache } = createRequire(path);
  if (hasFailed || userFiles.hasChanged()) for (const file of userFiles.renew()) delete cache[file];
  hasFailed = false;
  const { namespace }: { namespace: Exports } = await import(entryFor(path, userFiles.generation));
  const isCommonJs = path in cache && cache[path]?.exports === namespace.default;
  return isCommonJs ? commonJsExports(namespace.default) : namespace;
}

/** The paths of the users' modules that have been loaded, and of their own files that they import. */
export const loadedUserFiles = (): string[] => userFiles?.paths() ?? [];

/**
 * Imports a user's JavaScript or TypeScript module. Its imports of swapheap reach the running copy, whether or not one
 * is installed beside it, so `instanceof HeapError` holds. Collects only if the module does.
 */
export async function importUserModule(file: string): Promise<Exports> {
  if (!existsSync(file)) throw badFile(`${file}: no such file`);
  checkHost(`loading ${file}`, ['Bun', 'Deno']);
  const path = realpathSync(file);
  try {
    return await load(path);
  } catch (cause) {
    hasFailed = true;
    const located = cause instanceof SyntaxError ? await locateSyntaxError(path).catch((error) => error) : undefined;
    const problem = messageOf(located ?? cause)
      .replace(/^Build failed with .*\n/, '')
      .replace(/ imported from data:\S*/, '');
    throw Object.assign(badFile(`${file} could not be loaded: ${problem.split('\n')[0]}`), { cause });
  }
}
