// The replayed heap as people read it: objects, their names and colours, and the roots.
import { printable } from '@swapheap/heap';
import type { EventOf, TracePlace, TraceRemembered, TraceValue } from '../format.js';
import { BYTES_PER_CELL, TARGET_OFFSET } from './apply.js';
import { Column, Flag } from './bodies.js';
import { type Cells, NO_BODY, Tag } from './cells.js';
import { contentCellsOf, partSlotName } from './containers.js';
import type { State } from './state.js';

const LONGEST_NAME = 24;
const LONGEST_TEXT = 24;

/** In a collection: white is not yet found, grey found but not scanned, black scanned, and freed given up. */
export type Color = 'plain' | 'white' | 'grey' | 'black' | 'freed';

export const GLYPHS: Readonly<Record<Color, string>> = { plain: '', white: '○', grey: '◐', black: '●', freed: '×' };

export const shorten = (text: string, longest: number): string =>
  printable(text.length > longest ? `${text.slice(0, longest - 1)}…` : text);

export const addressOf = (state: State, body: number): number => state.bodies.get(body, Column.ADDRESS);
export const sizeOf = (state: State, body: number): number => state.bodies.get(body, Column.SIZE);
export const labelOf = (state: State, body: number): number => state.birthOf(body)?.object ?? 0;
export const isOld = (state: State, body: number): boolean => addressOf(state, body) < state.at.boundary;
export const isHusk = (state: State, body: number): boolean => state.bodies.has(body, Flag.HUSK);

export function classOf(state: State, body: number): EventOf<'class'> | undefined {
  return state.classes.get(state.birthOf(body)?.class ?? -1);
}

export function idOf(state: State, body: number): number {
  return (state.eventAt(state.bodies.get(body, Column.ID_AT)) as EventOf<'id'> | undefined)?.id ?? 0;
}

export function nameOf(state: State, body: number): string {
  if (body === NO_BODY) return 'nothing';
  const cls = classOf(state, body);
  const name = cls === undefined ? 'object' : `${shorten(cls.name, LONGEST_NAME)}#${labelOf(state, body)}`;
  return isHusk(state, body) ? `ex-${name}` : name;
}

/** A freed body stays in view until the collection hands its space back. */
export function isPresent(state: State, body: number): boolean {
  const freedAt = state.bodies.get(body, Column.FREED_AT);
  return freedAt === 0 || freedAt > state.at.reclaimAt;
}

export function colorOf(state: State, body: number): Color {
  if (state.bodies.get(body, Column.FREED_AT) !== 0) return 'freed';
  if (state.open?.type !== 'collect' || state.at.reclaimAt > state.at.openAt || isOld(state, body)) return 'plain';
  if (state.bodies.get(body, Column.MARKED_AT) < state.at.openAt) return 'white';
  return state.bodies.has(body, Flag.SCANNED) ? 'black' : 'grey';
}

/** Where a body is about to move, if it is. */
export function destinationOf(state: State, body: number): number | undefined {
  const planned = state.bodies.get(body, Column.PLANNED);
  return colorOf(state, body) === 'black' && planned !== addressOf(state, body) ? planned : undefined;
}

/** Calls `visit` with each body in the arena, in address order. A freed one that has been moved over is left out. */
export function forEachBody(state: State, visit: (body: number, address: number, size: number) => void): void {
  const { arena } = state;
  for (let address = 0; address < arena.size; address++) {
    if (arena.tags[address] !== Tag.OBJECT) continue;
    const body = arena.bodies[address];
    if (!isPresent(state, body)) continue;
    const size = sizeOf(state, body);
    visit(body, address, size);
    if (state.bodies.get(body, Column.FREED_AT) === 0) address += size - 1;
  }
}

export function bodiesOf(state: State): number[] {
  const bodies: number[] = [];
  forEachBody(state, (body) => bodies.push(body));
  return bodies;
}

/** The grey objects, in the order that they were found. */
export function workListOf(state: State): number[] {
  const grey: number[] = [];
  if (state.phase === 'mark') forEachBody(state, (body) => colorOf(state, body) === 'grey' && grey.push(body));
  return grey.sort((a, b) => state.bodies.get(a, Column.MARKED_AT) - state.bodies.get(b, Column.MARKED_AT));
}

/** The body that holds the contents with this label now, or else the last that did. */
export function bodyLabelled(state: State, label: number): number {
  for (let body = state.bodies.count - 1; body >= 0; body--) {
    if (labelOf(state, body) === label && !isHusk(state, body)) return body;
  }
  for (let body = state.bodies.count - 1; body >= 0; body--) if (labelOf(state, body) === label) return body;
  return NO_BODY;
}

/** The arena cells of a body that may hold references: its slots, or a forwarder's target. */
export function linksOf(state: State, body: number): { start: number; end: number } {
  const address = addressOf(state, body);
  if (state.bodyAt(address) !== body) return { start: 0, end: 0 };
  if (isHusk(state, body))
    return { start: address + TARGET_OFFSET, end: address + TARGET_OFFSET + Number(state.direct) };
  const birth = state.birthOf(body);
  return birth?.slots === undefined ? { start: 0, end: 0 } : { start: address + birth.body, end: address + birth.size };
}

export function slotNameOf(state: State, body: number, slot: number): string {
  const cls = classOf(state, body);
  const ofPart = partSlotName(cls, state.birthOf(body)?.length ?? 0, slot);
  if (ofPart !== undefined) return ofPart;
  return cls?.fields[slot] === undefined ? `[${slot}]` : `.${shorten(cls.fields[slot], LONGEST_NAME)}`;
}

/** A word as it is stored: `@12` is an address, and `h3` a handle. */
export function wordText(state: State, value: TraceValue): string {
  if (value === null) return 'nil';
  return typeof value === 'object' ? `${state.direct ? '@' : 'h'}${value.ref}` : String(value);
}

/** What a cell means: an immediate, or the name of what it reaches. */
export function meaningOf(state: State, cells: Cells, index: number): string {
  const target = state.targetOf(cells, index);
  return target === NO_BODY ? wordText(state, cells.valueAt(index)) : nameOf(state, target);
}

export function bytesOf(state: State, body: number): Uint8Array {
  const { body: offset = 0, length = 0 } = state.birthOf(body) ?? {};
  if (state.bodyAt(addressOf(state, body)) !== body) return new Uint8Array(0);
  return new Uint8Array(state.arena.values.buffer, (addressOf(state, body) + offset) * BYTES_PER_CELL, length);
}

/** The start of what a body holds, as text, if it is raw data, a table or a list. */
export function contentsTextOf(state: State, body: number): string | undefined {
  const kind = classOf(state, body)?.kind;
  if ((kind !== 'table' && kind !== 'list') || isHusk(state, body)) return dataTextOf(state, body);
  const { cells, more } = contentCellsOf(state, body, kind);
  const parts = cells.map((cell, index) => {
    const target = state.targetOf(state.arena, cell);
    const text = (target === NO_BODY ? undefined : dataTextOf(state, target)) ?? meaningOf(state, state.arena, cell);
    return (index === 0 ? '' : kind === 'table' && index % 2 === 1 ? ' => ' : ', ') + text;
  });
  const text = parts.join('') + (more ? ', …' : '');
  return kind === 'table' ? `{${text}}` : `[${text}]`;
}

/** The start of a body's raw data as text; undefined if it has slots. */
export function dataTextOf(state: State, body: number): string | undefined {
  if (state.birthOf(body)?.bytes === undefined || isHusk(state, body)) return undefined;
  const bytes = bytesOf(state, body).slice(0, 2 * LONGEST_TEXT + 2);
  const kind = classOf(state, body)?.kind;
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

export function rootNameOf(place: Extract<TracePlace, { roots: string }>): string {
  if (place.roots === 'argument') return 'an argument';
  return place.name === undefined ? `${place.roots}[${place.index}]` : shorten(place.name, LONGEST_NAME);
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
  const body = state.bodyAround(position);
  if (body === NO_BODY || isHusk(state, body) || position < linksOf(state, body).start) return `the word @${position}`;
  return nameOf(state, body) + slotNameOf(state, body, position - linksOf(state, body).start);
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
