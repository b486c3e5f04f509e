import type { State } from '../../../replay/state/state.js';

/** An object's journey from one address to another. */
export interface Move {
  readonly from: number;
  readonly to: number;
  readonly isDone: boolean;
  /** Whether the step in view planned it or made it. */
  readonly isCurrent: boolean;
}

/** What the collection or become in progress has moved, copied or planned to move so far. */
export function movesOf(state: State): Move[] {
  const { openAt, step: now } = state.at;
  const moves = new Map<number, Move>();
  for (let step = openAt; openAt !== 0 && step <= now; step++) {
    const event = state.eventAt(step);
    if (event === undefined || !('to' in event) || event.to === event.address) continue;
    const { address: from, to, type } = event;
    const move = { from, to, isDone: type !== 'plan', isCurrent: step === now };
    moves.set(from, move);
    if (type === 'exchange') moves.set(to, { ...move, from: to, to: from });
  }
  return [...moves.values()];
}
