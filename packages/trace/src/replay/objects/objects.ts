// The replayed heap as people read it: objects, their names and colours, and the roots.
import { printable } from '@swapheap/heap';
import type { EventOf, TracePlace, TraceRemembered, TraceValue } from '../../format.js';
import { Column, Flag } from '../state/blocks.js';
import { type Cells, NO_BLOCK, Tag } from '../state/cells.js';
import { BYTES_PER_CELL, type State } from '../state/state.js';
import { containerSlotName, contentCellsOf } from './containers.js';

const LONGEST_NAME = 24;
const LONGEST_TEXT = 24;

/** In a collection: white is not yet found, grey found but not scanned, black scanned, and freed given up. */
export type Color = 'plain' | 'white' | 'grey' | 'black' | 'freed';

export const GLYPHS: Readonly<Record<Color, string>> = { plain: '', white: '○', grey: '◐', black: '●', freed: '×' };

export const shorten = (text: string, longest: number): string =>
  printable(text.length > longest ? `${text.slice(0, longest - 1)}…` : text);

export const addressOf = (state: State, block: number): number => state.blocks.get(block, Column.ADDRESS);
export const sizeOf = (state: State, block: number): number => state.blocks.get(block, Column.SIZE);
export const labelOf = (state: State, block: number): number => state.allocationOf(block)?.object ?? 0;
export const isOld = (state: State, block: number): boolean => addressOf(state, block) < state.at.boundary;

export function idOf(state: State, block: number): number {
  return (state.eventAt(state.blocks.get(block, Column.ID_AT)) as EventOf<'id'> | undefined)?.id ?? 0;
}

export function nameOf(state: State, block: number): string {
  if (block === NO_BLOCK) return 'nothing';
  const cls = state.classOf(block);
  const name = cls === undefined ? 'object' : `${shorten(cls.name, LONGEST_NAME)}#${labelOf(state, block)}`;
  return state.isForwarder(block) ? `ex-${name}` : name;
}

export function colorOf(state: State, block: number): Color {
  if (state.blocks.get(block, Column.FREED_AT) !== 0) return 'freed';
  if (state.open?.type !== 'collect' || state.at.reclaimAt > state.at.openAt || isOld(state, block)) return 'plain';
  if (state.blocks.get(block, Column.MARKED_AT) < state.at.openAt) return 'white';
  return state.blocks.has(block, Flag.SCANNED) ? 'black' : 'grey';
}

/** Where a block is about to move, if it is. */
export function destinationOf(state: State, block: number): number | undefined {
  const planned = state.blocks.get(block, Column.PLANNED);
  return colorOf(state, block) === 'black' && planned !== addressOf(state, block) ? planned : undefined;
}

/** Calls `visit` with each block in the arena, in address order. A freed one that has been moved over is left out. */
export function forEachBlock(state: State, visit: (block: number, address: number, size: number) => void): void {
  const { arena } = state;
  for (let address = 0; address < arena.size; address++) {
    if (arena.tags[address] !== Tag.OBJECT) continue;
    const block = arena.blocks[address];
    if (!state.isPresent(block)) continue;
    const size = sizeOf(state, block);
    visit(block, address, size);
    if (state.blocks.get(block, Column.FREED_AT) === 0) address += size - 1;
  }
}

export function blocksOf(state: State): number[] {
  const blocks: number[] = [];
  forEachBlock(state, (block) => blocks.push(block));
  return blocks;
}

/** The grey objects, in the order that they were found. */
export function workListOf(state: State): number[] {
  const grey: number[] = [];
  if (state.phase === 'mark') forEachBlock(state, (block) => colorOf(state, block) === 'grey' && grey.push(block));
  return grey.sort((a, b) => state.blocks.get(a, Column.MARKED_AT) - state.blocks.get(b, Column.MARKED_AT));
}

/** The block that holds the contents with this label now, or else the last that did. */
export function blockLabelled(state: State, label: number): number {
  for (let block = state.blocks.count - 1; block >= 0; block--) {
    if (labelOf(state, block) === label && !state.isForwarder(block)) return block;
  }
  for (let block = state.blocks.count - 1; block >= 0; block--) if (labelOf(state, block) === label) return block;
  return NO_BLOCK;
}

export function slotNameOf(state: State, block: number, slot: number): string {
  const field = state.classOf(block)?.fields[slot];
  return (
    containerSlotName(state, block, slot) ?? (field === undefined ? `[${slot}]` : `.${shorten(field, LONGEST_NAME)}`)
  );
}

/** A word as it is stored: `@12` is an address, and `h3` a handle. */
export function wordText(state: State, value: TraceValue): string {
  if (value === null) return 'nil';
  return typeof value === 'object' ? `${state.direct ? '@' : 'h'}${value.ref}` : String(value);
}

/** What a cell means: an immediate, or the name of what it reaches. */
export function meaningOf(state: State, cells: Cells, index: number): string {
  const target = state.targetOf(cells, index);
  return target === NO_BLOCK ? wordText(state, cells.valueAt(index)) : nameOf(state, target);
}

export function bytesOf(state: State, block: number): Uint8Array {
  const { body: offset = 0, length = 0 } = state.allocationOf(block) ?? {};
  if (state.blockAt(addressOf(state, block)) !== block) return new Uint8Array(0);
  return new Uint8Array(state.arena.values.buffer, (addressOf(state, block) + offset) * BYTES_PER_CELL, length);
}

/** The start of what a block holds, as text, if it is raw data, a table or a list. */
export function contentsTextOf(state: State, block: number): string | undefined {
  const kind = state.classOf(block)?.kind;
  if ((kind !== 'table' && kind !== 'list') || state.isForwarder(block)) return dataTextOf(state, block);
  const { cells, more } = contentCellsOf(state, block, kind);
  const parts = cells.map((cell, index) => {
    const target = state.targetOf(state.arena, cell);
    const text = (target === NO_BLOCK ? undefined : dataTextOf(state, target)) ?? meaningOf(state, state.arena, cell);
    return (index === 0 ? '' : kind === 'table' && index % 2 === 1 ? ' => ' : ', ') + text;
  });
  const text = parts.join('') + (more ? ', …' : '');
  return kind === 'table' ? `{${text}}` : `[${text}]`;
}

/** The start of a block's raw data as text; undefined if it has slots. */
export function dataTextOf(state: State, block: number): string | undefined {
  if (state.allocationOf(block)?.bytes === undefined || state.isForwarder(block)) return undefined;
  const bytes = bytesOf(state, block).slice(0, 2 * LONGEST_TEXT + 2);
  const kind = state.classOf(block)?.kind;
  if (kind === 'float' && bytes.length === 8) return String(new DataView(bytes.buffer).getFloat64(0, true));
  if (kind === 'bytes')
    return shorten(Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' '), LONGEST_TEXT);
  const text = shorten(new TextDecoder('utf-16le').decode(bytes), LONGEST_TEXT);
  return kind === 'symbol' ? `#${text}` : `"${text}"`;
}

export interface RootView {
  readonly name: string;
  readonly cells: Cells;
  readonly index: number;
}

function rootNameOf(place: Extract<TracePlace, { roots: string }>): string {
  if (place.roots === 'argument') return 'an argument';
  return place.name === undefined ? `${place.roots}[${place.index}]` : shorten(place.name, LONGEST_NAME);
}

/** A root or a slot, such as `the root nest`, `stack[2]` or `House#3.own`. */
export function placeText(state: State, place: TracePlace): string {
  if ('roots' in place) return place.name === undefined ? rootNameOf(place) : `the root ${rootNameOf(place)}`;
  const block = state.blockAt(place.address);
  return nameOf(state, block) + slotNameOf(state, block, place.slot);
}

export function* rootsOf(state: State): Generator<RootView> {
  for (const roots of ['root', 'stack'] as const) {
    const cells = state[roots];
    for (let index = 0; index < cells.size; index++) {
      if (cells.tags[index] === Tag.EMPTY) continue;
      const named =
        roots === 'root' ? (state.eventAt(state.rootNames.values[index]) as EventOf<'write'> | undefined) : undefined;
      yield {
        name: rootNameOf(named !== undefined && 'roots' in named.place ? named.place : { roots, index }),
        cells,
        index,
      };
    }
  }
}

/** A member of the remembered set, such as `Cache#1.entry` or `the entry h3`. */
export function rememberedText(state: State, remembered: TraceRemembered): string {
  if ('handle' in remembered) return `the entry h${remembered.handle}`;
  const { position } = remembered;
  const block = state.blockAround(position);
  if (block === NO_BLOCK || state.isForwarder(block) || position < state.linksOf(block).start)
    return `the word @${position}`;
  return nameOf(state, block) + slotNameOf(state, block, position - state.linksOf(block).start);
}

/** The first `most` members of the remembered set. */
export function rememberedOf(state: State, most: number): string[] {
  const found: string[] = [];
  for (const cells of [state.rememberedWords, state.rememberedHandles]) {
    for (let index = 0; index < cells.size && found.length < Math.min(most, state.at.remembered); index++) {
      if (cells.tags[index] === Tag.EMPTY) continue;
      found.push(rememberedText(state, cells === state.rememberedWords ? { position: index } : { handle: index }));
    }
  }
  return found;
}

/** An entry of the handle table as it is stored. */
export function handleText(state: State, handle: number): string {
  const tag = state.handles.tagAt(handle);
  if (tag === Tag.EMPTY) return '·';
  return tag === Tag.OBJECT ? `@${state.handles.values[handle]}` : `=${wordText(state, state.handles.valueAt(handle))}`;
}
