import type { Comparison } from './comparison.js';
import { CORE_OPERATIONS } from './operations.js';

const OPERATIONS = { ...CORE_OPERATIONS };
const FREQUENT = ['alloc', 'alloc', 'array', 'array', 'set', 'set', 'set', 'become', 'become', 'becomeAll'];

/** The operations to draw from. Repeats keep the graph connected and the becomes many. */
export const OPERATION_NAMES: readonly string[] = [...Object.keys(OPERATIONS), ...FREQUENT];

export function runStep(on: Comparison, name: string, numbers: readonly number[]): void {
  on.perform(name, OPERATIONS[name](on, numbers));
}
