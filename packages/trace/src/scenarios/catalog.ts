import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { compileFunction } from 'node:vm';
import { importUserModule, isModuleFile, suggest } from '@swapheap/common';
import { HeapError } from '@swapheap/heap';
import { rethrowAsTraceError, TraceError } from '../errors.js';
import { SCRIPTS_IN_MEMORY } from '../record/source-files.js';
import { PROGRAMS } from './programs.embed.js';
import { exportsOf, type Scenario, scenarioOf, type Wrapper } from './scenario.js';

/** What each built-in scenario exports, by its name. */
export const BUILT_IN_EXPORTS: Map<string, Readonly<Record<string, unknown>>> = new Map();

/** The captions of these built-in scenarios describe one strategy, so each runs under that strategy first. */
export const STRATEGY_TAUGHT: ReadonlyMap<string, string> = new Map([
  ['handle-table', 'handles'],
  ['forwarders', 'forwarding'],
  ['clean-up', 'adaptive'],
]);

/**
 * The built-in scenarios, easiest first. Pass the `name` of one to {@link openTraces} or {@link traceScenario} to run
 * it.
 *
 * @category Scenarios
 */
export const scenarios: readonly Scenario[] = Object.freeze(
  PROGRAMS.map(({ name, summary, text, code }) => {
    const filename = `swapheap:${name}.ts`;
    SCRIPTS_IN_MEMORY.set(filename, { name: `${name}.ts`, text });
    const exported = exportsOf(compileFunction(code, ['require', 'exports'], { filename }) as Wrapper);
    BUILT_IN_EXPORTS.set(name, exported);
    return scenarioOf(name, summary, exported);
  }),
);

/**
 * Imports the JavaScript or TypeScript module in `file`, and returns its exports. Scenarios, and the modules given to
 * `--module`, are loaded in this way. Collects only if the module's own code does.
 *
 * Node itself loads the module, so `import.meta`, CommonJS, dynamic imports, JSON and packages mean what they do in
 * Node. The first call turns on source maps and installs loader hooks. The hooks add these rules for the module and for
 * your own files that it imports:
 *
 * - An `import` or `require` of `swapheap`, `swapheap/trace`, `@swapheap/heap` or `@swapheap/gc` reaches the copy that
 *   is running, whether or not another is installed, so `instanceof HeapError` holds. This rule alone also applies to
 *   the packages that your files import.
 * - TypeScript and JSX are compiled file by file under the nearest `tsconfig.json`, with source maps. Types are not
 *   checked.
 * - A name that Node cannot find is looked for as TypeScript would. So `./helper.js` finds `helper.ts`, the extension
 *   may be left out, and a folder or the `paths` of `tsconfig.json` may be named.
 * - ES module syntax works in `.js` and `.ts` files, whatever `package.json` says. Such a file may also call `require`,
 *   and may import JSON with no attribute.
 *
 * Loading the same file again gives the same module. But if any of your files has changed since, or a load has failed,
 * all your files are loaded anew.
 *
 * Rejects with a {@link TraceError} of code `BAD_FILE` if the file is missing or cannot be loaded, in which case
 * `cause` holds the original error. The code is `USAGE` under Bun, Deno, or a version of Node that is too old.
 *
 * Two more rules hold when the `swapheap` command loads a module, but not when you call this function:
 *
 * - What the module prints with `console.log` or `process.stdout` goes to standard error. From the workers of `bench`,
 *   each distinct line is shown once, up to 200 lines. Standard output still gets what is written straight to file
 *   descriptor 1, and what a script that `NODE_OPTIONS` preloads prints before the command starts.
 * - If the module leaves a timer or a server running, the command ends a second after its own work is done.
 *
 * @category Scenarios
 */
export function loadModule(file: string): Promise<Readonly<Record<string, unknown>>> {
  return importUserModule(file).catch(rethrowAsTraceError);
}

const OWN_HEAP = 'A program that makes its own heap should call record from swapheap/trace, and be run with node.';

async function scenarioIn(file: string): Promise<Scenario> {
  const exported = await loadModule(file).catch((error: Error) => {
    // A scenario has no heap while it loads, so this error came from a heap that the program made.
    if (error.cause instanceof HeapError) error.message = `${error.message.replace(/\.$/, '')}. ${OWN_HEAP}`;
    throw error;
  });
  if (exported.default === undefined)
    throw new TraceError(
      'BAD_FILE',
      `${basename(file)}: its default export must be a function that takes a Heap. ${OWN_HEAP}`,
    );
  return scenarioOf(basename(file), '', exported);
}

/** The scenario that an argument names, built in or a module; undefined if it is some other file, such as a trace. */
export async function findScenario(source: string): Promise<Scenario | undefined> {
  const builtIn = scenarios.find(({ name }) => name === source);
  if (builtIn !== undefined) return builtIn;
  if (isModuleFile(source)) return scenarioIn(source);
  if (existsSync(source)) return undefined;
  if (/[./\\]/.test(source)) throw new TraceError('BAD_FILE', `${source}: no such file`);
  const names = scenarios.map(({ name }) => name);
  throw new TraceError('USAGE', `no scenario or file is called ${source}. ${suggest(source, names)}`);
}
