import { COLLECTION_OPERATIONS } from './collection-operations.js';
import type { Comparison } from './comparison.js';
import { faultFor } from './faults.js';
import { lookAt } from './looking.js';
import { CORE_OPERATIONS, type Operation } from './operations.js';
import { REPLACING_OPERATIONS } from './replacing-operations.js';

const look: Operation = (on, [which, choice]) => ({
  real: () => lookAt(on.heap, on.pick(choice).real, which),
  model: () => undefined,
});

const OPERATIONS: Readonly<Record<string, Operation>> = {
  ...CORE_OPERATIONS,
  ...REPLACING_OPERATIONS,
  ...COLLECTION_OPERATIONS,
  look,
};
const FREQUENT = [
  'alloc',
  'alloc',
  'array',
  'array',
  'set',
  'set',
  'set',
  'become',
  'become',
  'becomeAll',
  'unpin',
  'collectYoung',
  'collectYoung',
  'setEntry',
  'setEntry',
  'setEntry',
  'pushItem',
  'becomeForward',
  'readOften',
  'look',
];

/** The operations to draw from. Repeats keep the graph connected and the becomes many. */
export const OPERATION_NAMES: readonly string[] = [...Object.keys(OPERATIONS), ...FREQUENT];

export function runStep(on: Comparison, name: string, numbers: readonly number[], withFaults = false): void {
  const choice = numbers.reduce((sum, number) => sum + number, 0);
  on.perform(name, OPERATIONS[name](on, numbers), withFaults ? faultFor(name, choice) : undefined);
}
