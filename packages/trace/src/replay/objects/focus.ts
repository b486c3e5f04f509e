import type { ObjectEvent, TracePlace, TraceValue } from '../../format.js';
import { cellOf } from '../state/apply.js';
import { type Cells, NO_BLOCK } from '../state/cells.js';
import { type State, TARGET_OFFSET } from '../state/state.js';

/** What the latest step touched, for a view to point at. */
export interface Focus {
  /** The block that the step is mainly about comes first. */
  readonly blocks: readonly number[];
  readonly cell: { readonly cells: Cells; readonly index: number } | undefined;
  readonly handles: readonly number[];
}

export const isTouched = ({ cell }: Focus, { cells, index }: NonNullable<Focus['cell']>): boolean =>
  cell?.cells === cells && cell.index === index;

export function focusOf(state: State): Focus {
  const event = state.eventAt(state.at.step);
  const on = (blocks: number[], cell?: Focus['cell'], handles: number[] = []): Focus => ({
    blocks: [...handles.map((handle) => state.blockOfHandle(handle)), ...blocks].filter((block) => block !== NO_BLOCK),
    cell,
    handles,
  });
  if (event === undefined) return on([]);
  const onPlace = (place: TracePlace, value: TraceValue): Focus => {
    const cell = cellOf(state, place);
    const holder = 'address' in place ? state.blockAt(place.address) : NO_BLOCK;
    return cell ? on([holder, state.targetOf(cell.cells, cell.index)], cell) : on([state.blockOfValue(value)]);
  };
  if ('place' in event) return onPlace(event.place, 'value' in event ? event.value : null);
  if (event.type === 'stop' && event.missed) return onPlace(event.missed.place, event.missed.found);
  if ('remembered' in event) {
    if ('handle' in event.remembered) return on([], undefined, [event.remembered.handle]);
    const cell = { cells: state.arena, index: event.remembered.position };
    const target = event.type === 'remember' ? NO_BLOCK : state.targetOf(cell.cells, cell.index);
    return on([state.blockAround(cell.index), target], cell);
  }
  switch (event.type) {
    case 'alloc':
      return on([state.blockAt(event.address)], undefined, event.handle === undefined ? [] : [event.handle]);
    case 'move':
      return on([state.blockAt(event.to)]);
    case 'copy':
    case 'exchange':
      return on([state.blockAt(event.to), state.blockAt(event.address)]);
    case 'forwarder':
      return on([state.blockAt(event.address)], { cells: state.arena, index: event.address + TARGET_OFFSET });
    case 'pair':
      return on([state.blockOfValue(event.first), state.blockOfValue(event.second)]);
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
    case 'clean-up':
    case 'barrier':
    case 'phase':
    case 'end':
    case 'grow':
    case 'swept':
    case 'reclaim':
    case 'promote':
      return on([]);
    default:
      // Every event that is left must be about one object, or this does not compile.
      return on([state.blockAt((event satisfies ObjectEvent).address)]);
  }
}
