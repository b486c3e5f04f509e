import { isProgramEvent, isStageEvent, startsOperation } from '../../event-roles.js';
import type { EventOf, Trace, TraceEvent } from '../../format.js';
import type { Timeline } from './timeline.js';

/** Whether an event is a push, a pop or a write of the stack. Most of an interpreter's events are, and they say little. */
const isStackTraffic = (event: TraceEvent | undefined): boolean =>
  (event?.type === 'write' || event?.type === 'unroot') && 'roots' in event.place && event.place.roots === 'stack';

/** Whether to pass over the stack's traffic, unless the reader says otherwise. */
export const isMostlyStackTraffic = ({ events }: Trace): boolean =>
  2 * events.filter(isStackTraffic).length > events.length;

type Test = (event: TraceEvent, step: number, timeline: Timeline) => boolean;

/** For each kind of jump, whether it stops at a step. */
const TESTS = {
  step: () => true,
  'step off the stack': (event) => !isStackTraffic(event),
  line: (_, step, { lines }) => lines.startsLine(step),
  allocation: ({ type }) => type === 'alloc',
  phase: (event) => isStageEvent(event) || event.type === 'note',
  // A summary has only the ends.
  operation: (event, _, { trace }) => (trace.start.level === 'summary' ? event.type === 'end' : startsOperation(event)),
} satisfies Record<string, Test>;

export type JumpTarget = keyof typeof TESTS;

/** The key for each jump, in the stepper and in the viewer. Its capital jumps back. */
export const JUMP_KEYS: ReadonlyMap<string, JumpTarget> = new Map([
  ['s', 'line'],
  ['a', 'allocation'],
  ['p', 'phase'],
  ['b', 'operation'],
]);

/** The step at which a jump from `from` stops. If no step in that direction matches, it stops just off the timeline. */
export function jumpFrom(timeline: Timeline, from: number, target: JumpTarget, direction: number): number {
  const { first, last, trace } = timeline;
  const test: Test = TESTS[target];
  let step = from + direction;
  while (step > first && step <= last && !test(trace.events[step - 1], step, timeline)) step += direction;
  return step;
}

/** Whether every strategy has a phase. */
const IS_COMMON: Readonly<Record<EventOf<'phase'>['phase'], boolean>> = {
  mark: true,
  weak: true,
  plan: true,
  update: true,
  move: true,
  sweep: false,
};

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
    const isShared = event.type === 'phase' ? IS_COMMON[event.phase] : TESTS.phase(event);
    if (open === undefined ? isProgramEvent(event) : open === 'asked' && isShared) steps.push(step);
    if (event.type === 'end') open = undefined;
  }
  return steps;
}
