import { colorOf } from './objects.js';
import { Reachability } from './reachability.js';
import type { State } from './state.js';
import type { Timeline } from './timeline.js';

/** Past this many objects, finding the garbage at every step would make stepping slow. */
const MOST_OBJECTS = 20_000;

/** One step of a trace, ready to draw. */
export interface Frame {
  readonly state: State;
  /** Whether a body is unreachable, whether or not the collector knows yet. Always false in a large heap. */
  isGarbage(body: number): boolean;
}

export function frameAt(timeline: Timeline, step: number): Frame {
  const now = timeline.seek(step);
  if (now.at.present > MOST_OBJECTS) return { state: now, isGarbage: () => false };
  // In mid-become an object may be between references, so garbage is judged as it was beforehand.
  const isMidBecome = now.open?.type === 'become' && now.eventAt(step)?.type !== 'end';
  const judged = isMidBecome ? timeline.seek(now.at.openAt - 1) : now;
  const { newest } = judged.at;
  const { count } = judged.bodies;
  const reachability = new Reachability(judged);
  const state = timeline.seek(step);
  const isMarked = (body: number): boolean => ['grey', 'black'].includes(colorOf(state, body));
  return { state, isGarbage: (body) => body < count && body !== newest && !reachability.has(body) && !isMarked(body) };
}
