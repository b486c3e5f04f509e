import { isReached } from '@swapheap/dump';
import { type Focus, focusOf } from '../objects/focus.js';
import { colorOf } from '../objects/objects.js';
import { reachIn } from '../objects/reachability.js';
import type { State } from '../state/state.js';
import type { Timeline } from './timeline.js';

/** Past this many objects, finding the garbage at every step would make stepping slow. */
const MOST_OBJECTS = 20_000;

/** One step of a trace, ready to draw. */
export interface Frame {
  readonly state: State;
  readonly focus: Focus;
  /** Whether a block is unreachable, whether or not the collector knows yet. Always false in a large heap. */
  isGarbage(block: number): boolean;
}

export function frameAt(timeline: Timeline, step: number): Frame {
  const now = timeline.seek(step);
  if (now.at.present > MOST_OBJECTS) return { state: now, focus: focusOf(now), isGarbage: () => false };
  // During a become, a live object may have no reference for a moment. So garbage is judged as of the step before it.
  const isMidBecome = now.open?.type === 'become' && now.eventAt(step)?.type !== 'end';
  const judged = isMidBecome ? timeline.seek(now.at.openAt - 1) : now;
  const { newest } = judged.at;
  const { count } = judged.blocks;
  const reach = reachIn(judged);
  const state = timeline.seek(step);
  const isGarbage = (block: number): boolean =>
    block < count && block !== newest && !isReached(reach, block) && !['grey', 'black'].includes(colorOf(state, block));
  return { state, focus: focusOf(state), isGarbage };
}
