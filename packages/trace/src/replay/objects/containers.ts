// How tables, lists, ephemerons and externals lay out their slots, so that a replay can name those slots.
import type { EventOf } from '../../format.js';
import { Column } from '../state/blocks.js';
import { NO_BLOCK, Tag } from '../state/cells.js';
import type { State } from '../state/state.js';

const OWN_SLOTS: Partial<Record<EventOf<'class'>['kind'], readonly string[]>> = {
  table: ['entries'],
  list: ['items', 'size'],
  external: ['thing'],
  ephemeron: ['key', 'value', 'alive'],
};
const ENTRIES_HEAD = ['count', 'used', 'read', 'read', 'purged'];
const ENTRY = ['key', 'value', 'hash', 'next'];
const MOST_SHOWN = 6;

const isEntries = (cls: EventOf<'class'> | undefined): boolean => cls?.kind === 'array' && cls.name === 'Entries';
const capacityOf = (length: number): number => (length - ENTRIES_HEAD.length) / (ENTRY.length + 1);

/** The length word of such an object counts its own few slots, and not the items that it holds. */
export const isContainer = (state: State, block: number): boolean => (state.classOf(block)?.kind ?? '') in OWN_SLOTS;

/** A slot's name, such as `.size` or `[2].key`. It is undefined unless the object is a container or a part of one. */
export function containerSlotName(state: State, block: number, slot: number): string | undefined {
  const cls = state.classOf(block);
  const own = cls && OWN_SLOTS[cls.kind];
  if (own) return `.${own[slot]}`;
  if (!isEntries(cls)) return undefined;
  const offset = slot - ENTRIES_HEAD.length;
  const bucket = offset - ENTRY.length * capacityOf(state.allocationOf(block)?.length ?? 0);
  if (offset < 0) return `.${ENTRIES_HEAD[slot]}`;
  return bucket < 0 ? `[${Math.floor(offset / ENTRY.length)}].${ENTRY[offset % ENTRY.length]}` : `.buckets[${bucket}]`;
}

/** Whether a slot holds only what a table needs to find its entries. */
export function isBookkeeping(state: State, block: number, slot: number): boolean {
  return isEntries(state.classOf(block)) && !/\.(key|value)$/.test(containerSlotName(state, block, slot) ?? '');
}

/** The arena cells of a list's first items, or of a table's first keys and values by turns; and whether there are more. */
export function contentCellsOf(
  state: State,
  block: number,
  kind: 'table' | 'list',
): { cells: number[]; more: boolean } {
  const { arena } = state;
  const slotsOf = (each: number): number =>
    each === NO_BLOCK ? arena.size : state.blocks.get(each, Column.ADDRESS) + (state.allocationOf(each)?.body ?? 0);
  const own = slotsOf(block);
  const part = slotsOf(state.targetOf(arena, own));
  const intAt = (cell: number): number => (arena.tagAt(cell) === Tag.INTEGER ? arena.values[cell] : 0);
  if (kind === 'list') {
    const size = intAt(own + 1);
    return {
      cells: Array.from({ length: Math.max(0, Math.min(size, MOST_SHOWN)) }, (_, index) => part + index),
      more: size > MOST_SHOWN,
    };
  }
  const cells: number[] = [];
  const end = Math.min(arena.size, part + ENTRIES_HEAD.length + ENTRY.length * intAt(part + 1));
  for (let entry = part + ENTRIES_HEAD.length; entry < end && cells.length <= 2 * MOST_SHOWN; entry += ENTRY.length) {
    const first = state.targetOf(arena, entry);
    const isWeak = first !== NO_BLOCK && state.classOf(first)?.name === 'WeakEntry';
    const pair = isWeak ? slotsOf(first) : entry;
    if (arena.tagAt(entry + 2) === Tag.INTEGER && arena.tagAt(pair + 2) !== Tag.NIL) cells.push(pair, pair + 1);
  }
  return { cells: cells.slice(0, 2 * MOST_SHOWN), more: cells.length > 2 * MOST_SHOWN };
}
