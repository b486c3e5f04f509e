// What part each type of event plays in a trace.
import type { OpeningEvent, TraceEvent } from './format.js';

/**
 * A `program` event is one that the program causes under every strategy. `start`, `phase` and `end` divide a collection,
 * a become or a clean-up into stages. All else is `detail`.
 */
const ROLES: Readonly<Record<TraceEvent['type'], 'program' | 'start' | 'phase' | 'end' | 'detail'>> = {
  ...each(['alloc', 'write', 'unroot', 'data', 'id', 'freeze', 'pin', 'unpin', 'note', 'stop'], 'program'),
  ...each(['collect', 'become', 'clean-up'], 'start'),
  phase: 'phase',
  end: 'end',
  ...each(['start', 'ready', 'class', 'husk', 'grow', 'reclaim', 'rewrite', 'follow', 'handle'], 'detail'),
  ...each(['visit', 'mark', 'scan', 'clear', 'free', 'plan', 'move'], 'detail'),
  ...each(['pair', 'swept', 'swap-handles', 'alias', 'forwarder', 'copy', 'exchange', 'barrier', 'retire'], 'detail'),
  ...each(['remember', 'forget', 'visit-remembered', 'rewrite-remembered', 'promote'], 'detail'),
};

function each<Type extends string, Role extends string>(types: readonly Type[], role: Role): Record<Type, Role> {
  return Object.fromEntries(types.map((type) => [type, role])) as Record<Type, Role>;
}

export const isProgramEvent = ({ type }: TraceEvent): boolean => ROLES[type] === 'program';
export const isStageEvent = ({ type }: TraceEvent): boolean => ROLES[type] !== 'program' && ROLES[type] !== 'detail';

/** Whether an event starts a collection, a become or a clean-up. */
export const startsOperation = (event: TraceEvent): event is OpeningEvent => ROLES[event.type] === 'start';

/** Whether such an operation is in progress after an event. */
export const isInsideAfter = (event: TraceEvent, wasInside: boolean): boolean =>
  startsOperation(event) || (wasInside && event.type !== 'end');
