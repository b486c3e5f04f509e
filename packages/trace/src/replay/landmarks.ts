import type { Trace, TraceEvent } from '../format.js';
import type { Timeline } from './timeline.js';

const isStage = ({ type }: TraceEvent): boolean => ['phase', 'collect', 'become', 'end', 'note'].includes(type);

/** A push, pop or write of the stack: most of what an interpreter does, and little of what matters. */
const isStackTraffic = (event: TraceEvent | undefined): boolean =>
  (event?.type === 'write' || event?.type === 'unroot') && 'roots' in event.place && event.place.roots === 'stack';

/** Whether to pass over the stack's traffic, unless the reader says otherwise. */
export const isMostlyStackTraffic = ({ events }: Trace): boolean =>
  2 * events.filter(isStackTraffic).length > events.length;

type Test = (event: TraceEvent, step: number, timeline: Timeline) => boolean;

/** Where each kind of step stops. */
const LANDMARKS = {
  step: () => true,
  'step off the stack': (event) => !isStackTraffic(event),
  line: (_, step, { lines }) => lines.startsLine(step),
  allocation: ({ type }) => type === 'alloc',
  phase: isStage,
  operation: ({ type }) => type === 'collect' || type === 'become',
} satisfies Record<string, Test>;

export type Landmark = keyof typeof LANDMARKS;

/** The nearest step past `from`, in a direction, that is a landmark; or else one just off the timeline. */
export function landmarkFrom(timeline: Timeline, from: number, landmark: Landmark, direction: number): number {
  const { first, last, trace } = timeline;
  const test: Test = LANDMARKS[landmark];
  let step = from + direction;
  while (step > first && step <= last && !test(trace.events[step - 1], step, timeline)) step += direction;
  return step;
}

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
    const isShared = event.type === 'phase' ? event.phase !== 'sweep' : isStage(event);
    if (open === undefined ? PROGRAM_EVENTS.has(event.type) : open === 'asked' && isShared) steps.push(step);
    if (event.type === 'end') open = undefined;
  }
  return steps;
}
