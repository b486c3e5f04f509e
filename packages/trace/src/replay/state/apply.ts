// What each event does to the replayed heap.
import { fromBase64 } from '../../base64.js';
import { TraceError } from '../../errors.js';
import type { EventOf, ObjectEvent, RememberedEvent, TracePlace, TraceValue } from '../../format.js';
import { Column, Flag } from './blocks.js';
import { type Cells, NO_BLOCK, Tag } from './cells.js';
import { BYTES_PER_CELL, type State, TARGET_OFFSET } from './state.js';

function demand(holds: boolean, state: State, problem: string): void {
  if (!holds) throw new TraceError('BAD_FILE', `damaged at event ${state.at.step}: ${problem}`);
}

function blockAt(state: State, address: number): number {
  const block = state.blockAt(address);
  demand(block !== NO_BLOCK, state, 'no object starts at its address');
  return block;
}

/** The cell that a place names; none for a call's arguments, which are not replayed. */
export function cellOf(state: State, place: TracePlace): { cells: Cells; index: number } | undefined {
  if ('roots' in place)
    return place.roots === 'argument' ? undefined : { cells: state[place.roots], index: place.index };
  const allocation = state.allocationOf(blockAt(state, place.address));
  demand(allocation?.slots !== undefined && place.slot < allocation.length, state, 'the object has no such slot');
  return { cells: state.arena, index: place.address + (allocation?.body ?? 0) + place.slot };
}

function store(state: State, place: TracePlace, value: TraceValue, keepsBlock: boolean): void {
  const cell = cellOf(state, place);
  cell?.cells.setValue(cell.index, value, keepsBlock ? cell.cells.blocks[cell.index] : state.blockOfValue(value));
}

function addBlock(state: State, address: number, size: number, madeAt: number): number {
  demand(size > TARGET_OFFSET, state, 'the object is too small');
  const block = state.blocks.add(address, size, madeAt);
  state.arena.fill(address, address + size, Tag.RAW);
  state.arena.set(address, Tag.OBJECT, 0, block);
  state.at.top = Math.max(state.at.top, address + size);
  state.at.present++;
  return block;
}

function writeBytes(
  state: State,
  allocation: EventOf<'alloc'> | undefined,
  address: number,
  offset: number,
  base64: string,
): void {
  const bytes = fromBase64(base64);
  demand(
    allocation?.bytes !== undefined && offset + bytes.length <= allocation.length,
    state,
    'the bytes do not fit the object',
  );
  new Uint8Array(state.arena.values.buffer).set(bytes, (address + (allocation?.body ?? 0)) * BYTES_PER_CELL + offset);
}

function allocate(state: State, event: EventOf<'alloc'>): void {
  const { address, slots, size, length } = event;
  const kind = state.classes.get(event.class)?.kind;
  demand(kind !== undefined, state, 'its class was never announced');
  const words = slots === undefined ? Math.ceil(length / BYTES_PER_CELL) : length;
  demand(
    event.body > TARGET_OFFSET && event.body + words === size && (slots?.length ?? 0) <= length,
    state,
    'its sizes disagree',
  );
  const block = addBlock(state, address, size, state.at.step);
  state.blocks.flag(block, Flag.FROZEN, kind === 'symbol' || kind === 'float');
  state.at.newest = block;
  if (event.handle !== undefined) state.handles.set(event.handle, Tag.OBJECT, address, block);
  if (slots === undefined) {
    writeBytes(state, event, address, 0, event.bytes ?? '');
    return;
  }
  state.arena.fill(address + event.body, address + size, Tag.NIL);
  for (let slot = 0; slot < slots.length; slot++) {
    state.arena.setValue(address + event.body + slot, slots[slot], state.blockOfValue(slots[slot]));
  }
}

/** The objects that were there from the start may refer to ones announced after them. */
function link(state: State): void {
  for (const cells of state.allCells()) {
    for (let index = 0; index < cells.size; index++) {
      if (cells.tags[index] === Tag.REFERENCE) cells.blocks[index] = state.blockOfValue(cells.valueAt(index));
    }
  }
  state.at.newest = NO_BLOCK;
}

function applyToObject(state: State, event: Exclude<ObjectEvent, { type: 'alloc' }>): void {
  const { arena, blocks, at } = state;
  const block = blockAt(state, event.address);
  const size = blocks.get(block, Column.SIZE);
  switch (event.type) {
    case 'data':
      writeBytes(state, state.allocationOf(block), event.address, event.offset, event.bytes);
      break;
    case 'id':
      blocks.set(block, Column.ID_AT, at.step);
      break;
    case 'freeze':
      blocks.flag(block, Flag.FROZEN, true);
      break;
    case 'pin':
    case 'unpin':
      blocks.flag(block, Flag.PINNED, event.type === 'pin');
      break;
    case 'mark':
      blocks.set(block, Column.MARKED_AT, at.step);
      blocks.set(block, Column.PLANNED, event.address);
      blocks.flag(block, Flag.SCANNED, false);
      at.objectsMarked++;
      break;
    case 'scan':
      blocks.flag(block, Flag.SCANNED, true);
      break;
    case 'free':
      blocks.set(block, Column.FREED_AT, at.step);
      at.present--;
      break;
    case 'plan':
      blocks.set(block, Column.PLANNED, event.to);
      break;
    case 'move':
      demand(event.to < event.address, state, 'the object moves up');
      arena.copy(event.address, event.to, size);
      arena.fill(Math.max(event.address, event.to + size), event.address + size, Tag.EMPTY);
      blocks.set(block, Column.ADDRESS, event.to);
      at.objectsMoved++;
      break;
    case 'copy': {
      const copy = addBlock(state, event.to, size, blocks.get(block, Column.MADE_AT));
      arena.copy(event.address + 1, event.to + 1, size - 1);
      for (const column of [Column.ID_AT, Column.FLAGS]) blocks.exchange(block, copy, column);
      at.wordsCopied += size;
      break;
    }
    case 'exchange': {
      const other = blockAt(state, event.to);
      demand(blocks.get(other, Column.SIZE) === size, state, 'the sizes differ');
      arena.exchange(event.address + 1, event.to + 1, size - 1);
      for (const column of [Column.MADE_AT, Column.ID_AT, Column.FLAGS]) blocks.exchange(block, other, column);
      at.wordsCopied += 2 * size;
      break;
    }
    case 'forwarder':
      if (!blocks.has(block, Flag.FORWARDER)) at.forwardersInstalled++;
      blocks.flag(block, Flag.FORWARDER, true);
      arena.setValue(event.address + TARGET_OFFSET, event.value, state.blockOfValue(event.value));
      break;
    case 'retire':
      demand(state.isForwarder(block), state, 'the object is not a forwarder');
      blocks.flag(block, Flag.RETIRED, true);
      arena.setValue(event.address + TARGET_OFFSET, null, NO_BLOCK);
      break;
    default:
      event satisfies never;
  }
}

function applyToRemembered(state: State, event: RememberedEvent): void {
  const { remembered } = event;
  const [set, index] =
    'handle' in remembered
      ? [state.rememberedHandles, remembered.handle]
      : [state.rememberedWords, remembered.position];
  switch (event.type) {
    case 'rewrite-remembered': {
      const { arena } = state;
      demand(index < arena.size && arena.tagAt(index) !== Tag.OBJECT, state, 'the word is not a slot');
      const isMove = state.phase === 'update';
      arena.setValue(index, event.value, isMove ? arena.blocks[index] : state.blockOfValue(event.value));
      if (!isMove) state.at[state.isReplacing ? 'referencesRewritten' : 'redirectsFollowed']++;
      break;
    }
    case 'remember':
    case 'forget': {
      const isAdded = event.type === 'remember';
      state.at.remembered += Number(isAdded) - Number(set.tagAt(index) !== Tag.EMPTY);
      set.set(index, isAdded ? Tag.TRUE : Tag.EMPTY, 0, NO_BLOCK);
      break;
    }
    case 'visit-remembered':
      break;
    default:
      event satisfies never;
  }
}

/** Advances the state by one step. */
export function applyNext(state: State): void {
  const { at, handles } = state;
  const event = state.trace.events[at.step++];
  // The end of an operation is still part of it.
  if (at.openAt !== 0 && state.eventAt(at.step - 1)?.type === 'end')
    Object.assign(at, { openAt: 0, phaseAt: 0, sweptTo: 0 });
  switch (event.type) {
    case 'class':
      state.classes.set(event.class, event);
      break;
    case 'ready':
      link(state);
      break;
    case 'note':
      at.noteAt = at.step;
      at.newest = NO_BLOCK;
      break;
    case 'collect':
    case 'become':
    case 'clean-up':
      at.openAt = at.step;
      if (event.type === 'collect') at.newest = NO_BLOCK;
      if (event.type === 'collect' && !event.young) at.boundary = 0;
      break;
    case 'promote':
      at.boundary = event.boundary;
      break;
    case 'end':
    case 'stop':
      // A clean-up makes no Value stale, so a variable may still hold the newest object.
      if (state.open?.type !== 'clean-up') at.newest = NO_BLOCK;
      break;
    case 'phase':
      at.phaseAt = at.step;
      break;
    case 'alloc':
      allocate(state, event);
      break;
    case 'husk':
      state.blocks.flag(addBlock(state, event.address, event.size, 0), Flag.FORWARDER, true);
      break;
    case 'write':
      if ('roots' in event.place && event.place.roots === 'root' && state.root.tagAt(event.place.index) === Tag.EMPTY)
        state.rootNames.setValue(event.place.index, at.step, NO_BLOCK);
      store(state, event.place, event.value, false);
      if (state.blockOfValue(event.value) === at.newest) at.newest = NO_BLOCK;
      break;
    case 'follow':
      store(state, event.place, event.value, false);
      at.redirectsFollowed++;
      break;
    case 'rewrite':
      store(state, event.place, event.value, state.open?.type === 'collect');
      if (state.isReplacing) at.referencesRewritten++;
      break;
    case 'clear':
      store(state, event.place, null, false);
      break;
    case 'visit':
    case 'unroot': {
      const cell = cellOf(state, event.place);
      if (event.type === 'unroot') cell?.cells.set(cell.index, Tag.EMPTY, 0, NO_BLOCK);
      break;
    }
    case 'swept':
      at.wordsSwept += event.end - event.start;
      at.sweptTo = event.end;
      break;
    case 'handle':
      if (event.address === undefined) handles.set(event.handle, Tag.EMPTY, 0, NO_BLOCK);
      else {
        demand(handles.tagAt(event.handle) === Tag.OBJECT, state, 'the handle is not in use');
        handles.values[event.handle] = event.address;
        // In a collection the entry goes ahead of its object. In a become it changes to another object.
        if (state.isReplacing) handles.blocks[event.handle] = state.blockAt(event.address);
      }
      break;
    case 'swap-handles':
      handles.exchange(event.handle, event.other, 1);
      if (state.open?.type === 'become') at.handlesWritten += 2;
      break;
    case 'alias':
      if (handles.tagAt(event.handle) === Tag.OBJECT) {
        state.blocks.flag(handles.blocks[event.handle], Flag.FORWARDER, true);
        at.handlesWritten++;
      }
      handles.setValue(event.handle, event.value, NO_BLOCK);
      break;
    case 'reclaim':
      demand(event.top <= state.arena.size, state, 'the top rises');
      at.top = event.top;
      at.reclaimAt = at.step;
      state.arena.size = event.top;
      break;
    case 'start':
    case 'barrier':
    case 'grow':
    case 'pair':
      break;
    default:
      if ('object' in event) applyToObject(state, event);
      else applyToRemembered(state, event);
  }
}
