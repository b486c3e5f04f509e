import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { compileFunction } from 'node:vm';
import { importUserModule, isModuleFile, suggest } from '@swapheap/common';
import { rethrowAsTraceError, TraceError } from '../errors.js';
import { SCRIPTS_IN_MEMORY } from '../record/source-files.js';
import { PROGRAMS } from './programs.embed.js';
import { exportsOf, type Scenario, scenarioOf, type Wrapper } from './scenario.js';

/** What each built-in scenario exports, by its name. */
export const BUILT_IN_EXPORTS: Map<string, Readonly<Record<string, unknown>>> = new Map();

/** The built-in scenarios, easiest first. */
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
 * Imports a user's JavaScript or TypeScript module. Its imports of swapheap reach the running copy, whether or not one
 * is installed beside it, so `instanceof HeapError` holds. Collects only if the module does.
 */
export function loadModule(file: string): Promise<Readonly<Record<string, unknown>>> {
  return importUserModule(file).catch(rethrowAsTraceError);
}

/** The scenario that an argument names, built in or a module; undefined if it is some other file, such as a trace. */
export async function findScenario(source: string): Promise<Scenario | undefined> {
  const builtIn = scenarios.find(({ name }) => name === source);
  if (builtIn !== undefined) return builtIn;
  if (isModuleFile(source)) return scenarioOf(basename(source), '', await loadModule(source));
  if (existsSync(source)) return undefined;
  if (/[./\\]/.test(source)) throw new TraceError('BAD_FILE', `${source}: no such file`);
  const names = scenarios.map(({ name }) => name);
  throw new TraceError('USAGE', `no scenario or file is called ${source}. ${suggest(source, names)}`);
}
