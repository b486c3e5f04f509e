import type { TraceEvent } from '../format.js';
import { bodyOfValue, cellOf, TARGET_OFFSET } from './apply.js';
import { type Cells, NO_BODY } from './cells.js';
import type { State } from './state.js';

/** What the latest step touched, for a view to point at. */
export interface Focus {
  /** The chief one first. */
  readonly bodies: readonly number[];
  readonly cell: { readonly cells: Cells; readonly index: number } | undefined;
  readonly handles: readonly number[];
}

function handlesIn(event: TraceEvent): number[] {
  if (event.type === 'swap-handles') return [event.handle, event.other];
  if ('remembered' in event) return 'handle' in event.remembered ? [event.remembered.handle] : [];
  return 'handle' in event && event.handle !== undefined ? [event.handle] : [];
}

export function focusOf(state: State): Focus {
  const event = state.eventAt(state.at.step);
  if (event === undefined) return { bodies: [], cell: undefined, handles: [] };
  const handles = handlesIn(event);
  const bodies = handles.map((handle) => state.bodyOfHandle(handle));
  let cell: Focus['cell'];
  if ('place' in event) {
    cell = cellOf(state, event.place);
    if ('address' in event.place) bodies.push(state.bodyAt(event.place.address));
    if (cell !== undefined) bodies.push(state.targetOf(cell.cells, cell.index));
    else if ('value' in event) bodies.push(bodyOfValue(state, event.value));
  } else if ('remembered' in event && 'position' in event.remembered) {
    cell = { cells: state.arena, index: event.remembered.position };
    bodies.push(state.bodyAround(cell.index));
    if (event.type !== 'remember') bodies.push(state.targetOf(cell.cells, cell.index));
  } else if (event.type === 'pair') {
    bodies.push(bodyOfValue(state, event.first), bodyOfValue(state, event.second));
  } else if ('object' in event) {
    if (event.type === 'move' || event.type === 'copy' || event.type === 'exchange')
      bodies.push(state.bodyAt(event.to));
    if (event.type !== 'move') bodies.push(state.bodyAt(event.address));
    if (event.type === 'forwarder') cell = { cells: state.arena, index: event.address + TARGET_OFFSET };
  }
  return { bodies: bodies.filter((body) => body !== NO_BODY), cell, handles };
}
