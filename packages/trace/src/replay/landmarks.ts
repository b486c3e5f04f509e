import type { Trace, TraceEvent } from '../format.js';

/** Where the keys for the next or previous phase, and become or collection, stop. */
export const LANDMARKS = {
  phase: ({ type }: TraceEvent): boolean => ['phase', 'collect', 'become', 'end', 'note'].includes(type),
  operation: ({ type }: TraceEvent): boolean => type === 'collect' || type === 'become',
} as const;

const PROGRAM_EVENTS: ReadonlySet<string> = new Set([
  'alloc',
  'write',
  'unroot',
  'data',
  'id',
  'freeze',
  'pin',
  'unpin',
  'note',
  'stop',
]);

/**
 * The steps that one program has in common under every strategy: its own operations, and the phases of the collections
 * that it asks for. A collection that an allocation forces is not among them, since that depends on the strategy.
 */
export function commonSteps({ events }: Trace, first: number): number[] {
  const steps = [first];
  let open: 'asked' | 'forced' | undefined;
  for (let step = first + 1; step <= events.length; step++) {
    const event = events[step - 1];
    if (event.type === 'become') open = 'asked';
    if (event.type === 'collect') open = event.cause === 'explicit' || event.cause === 'instances' ? 'asked' : 'forced';
    const isStage = event.type === 'phase' ? event.phase !== 'sweep' : LANDMARKS.phase(event);
    if (open === undefined ? PROGRAM_EVENTS.has(event.type) : open === 'asked' && isStage) steps.push(step);
    if (event.type === 'end') open = undefined;
  }
  return steps;
}
