import type { ObjectEvent } from '../format.js';
import { bodyOfValue, cellOf, TARGET_OFFSET } from './apply.js';
import { type Cells, NO_BODY } from './cells.js';
import type { State } from './state.js';

/** What the latest step touched, for a view to point at. */
export interface Focus {
  /** The body that the step is mainly about comes first. */
  readonly bodies: readonly number[];
  readonly cell: { readonly cells: Cells; readonly index: number } | undefined;
  readonly handles: readonly number[];
}

export const isTouched = ({ cell }: Focus, { cells, index }: NonNullable<Focus['cell']>): boolean =>
  cell?.cells === cells && cell.index === index;

export function focusOf(state: State): Focus {
  const event = state.eventAt(state.at.step);
  const on = (bodies: number[], cell?: Focus['cell'], handles: number[] = []): Focus => ({
    bodies: [...handles.map((handle) => state.bodyOfHandle(handle)), ...bodies].filter((body) => body !== NO_BODY),
    cell,
    handles,
  });
  if (event === undefined) return on([]);
  if ('place' in event) {
    const cell = cellOf(state, event.place);
    const holder = 'address' in event.place ? state.bodyAt(event.place.address) : NO_BODY;
    if (cell !== undefined) return on([holder, state.targetOf(cell.cells, cell.index)], cell);
    return on('value' in event ? [bodyOfValue(state, event.value)] : []);
  }
  if ('remembered' in event) {
    if ('handle' in event.remembered) return on([], undefined, [event.remembered.handle]);
    const cell = { cells: state.arena, index: event.remembered.position };
    const target = event.type === 'remember' ? NO_BODY : state.targetOf(cell.cells, cell.index);
    return on([state.bodyAround(cell.index), target], cell);
  }
  switch (event.type) {
    case 'alloc':
      return on([state.bodyAt(event.address)], undefined, event.handle === undefined ? [] : [event.handle]);
    case 'move':
      return on([state.bodyAt(event.to)]);
    case 'copy':
    case 'exchange':
      return on([state.bodyAt(event.to), state.bodyAt(event.address)]);
    case 'forwarder':
      return on([state.bodyAt(event.address)], { cells: state.arena, index: event.address + TARGET_OFFSET });
    case 'pair':
      return on([bodyOfValue(state, event.first), bodyOfValue(state, event.second)]);
    case 'swap-handles':
      return on([], undefined, [event.handle, event.other]);
    case 'handle':
    case 'alias':
      return on([], undefined, [event.handle]);
    case 'start':
    case 'ready':
    case 'stop':
    case 'note':
    case 'class':
    case 'husk':
    case 'collect':
    case 'become':
    case 'phase':
    case 'end':
    case 'grow':
    case 'swept':
    case 'reclaim':
    case 'promote':
      return on([]);
    default:
      // Every event that is left must be about one object, or this does not compile.
      return on([state.bodyAt((event satisfies ObjectEvent).address)]);
  }
}
