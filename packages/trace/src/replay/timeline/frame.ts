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

/** The newest object does not count, since the program has had no chance to store it yet. */
function unreachedIn(state: State): (block: number) => boolean {
  const { newest } = state.at;
  const { count } = state.blocks;
  const reach = reachIn(state);
  return (block) => block < count && block !== newest && !isReached(reach, block);
}

export function frameAt(timeline: Timeline, step: number): Frame {
  const now = timeline.seek(step);
  if (now.at.present > MOST_OBJECTS) return { state: now, focus: focusOf(now), isGarbage: () => false };
  const isUnreached = unreachedIn(now);
  // During a become, a live object may have no reference for a moment. So it must also have been garbage before the become.
  const isMidBecome = now.open?.type === 'become' && now.eventAt(step)?.type !== 'end';
  const wasUnreached = isMidBecome ? unreachedIn(timeline.seek(now.at.openAt - 1)) : isUnreached;
  const state = timeline.seek(step);
  const isGarbage = (block: number): boolean =>
    isUnreached(block) && wasUnreached(block) && !['grey', 'black'].includes(colorOf(state, block));
  return { state, focus: focusOf(state), isGarbage };
}
