import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { isModuleFile, suggest } from '@swapheap/common';
import type { HeapOptions } from '@swapheap/heap';
import { TraceError } from '../errors.js';
import { cyclicParse, henhouse, immediates, lazyLoad, swap, swapAndDrop, tour } from './becoming.js';
import { generations } from './generations.js';
import { loadModule } from './load-module.js';
import { boundMethod, convert, fileHandle, retain, rollback, sameClass, sideTable } from './replacing.js';
import type { Scenario } from './scenario.js';

/** The built-in scenarios, easiest first. */
export const scenarios: readonly Scenario[] = Object.freeze([
  ...[tour, henhouse, swap, swapAndDrop, immediates, cyclicParse, lazyLoad],
  ...[retain, sameClass, convert, boundMethod, fileHandle, rollback, sideTable, generations],
]);

/** The scenario that an argument names, built in or a module; undefined if it is some other file, such as a trace. */
export async function findScenario(source: string): Promise<Scenario | undefined> {
  const builtIn = scenarios.find(({ name }) => name === source);
  if (builtIn !== undefined) return builtIn;
  if (isModuleFile(source)) {
    const { default: run, options } = await loadModule(source);
    if (typeof run !== 'function') {
      throw new TraceError('BAD_FILE', `${source}: its default export must be a function that takes a Heap`);
    }
    return {
      name: basename(source),
      summary: '',
      options: options as HeapOptions | undefined,
      run: run as Scenario['run'],
    };
  }
  if (existsSync(source)) return undefined;
  if (/[./\\]/.test(source)) throw new TraceError('BAD_FILE', `${source}: no such file`);
  throw new TraceError(
    'USAGE',
    `no scenario or file is called ${source}. ${suggest(
      source,
      scenarios.map(({ name }) => name),
    )}`,
  );
}
