// The parts of the stepper's screen that show the heap. Every line is exactly as wide as asked.
import type { createColors } from 'picocolors';
import { isTouched } from '../replay/objects/focus.js';
import * as objects from '../replay/objects/objects.js';
import { Flag } from '../replay/state/blocks.js';
import { Tag } from '../replay/state/cells.js';
import type { State } from '../replay/state/state.js';
import type { Frame } from '../replay/timeline/frame.js';
import { box, fit, pageStart, wrap } from './text.js';

export interface Scene extends Frame {
  readonly colors: ReturnType<typeof createColors>;
}

const MOST_SLOTS = 12;
const MOST_LISTED = 12;
const HANDLE_WIDTH = 10;
const NAME_WIDTH = 14;

function contentsOf(state: State, block: number): string {
  const { start, end } = state.linksOf(block);
  const shown = Array.from({ length: Math.min(end - start, MOST_SLOTS) }, (_, slot) =>
    objects.wordText(state, state.arena.valueAt(start + slot)),
  ).join(' ');
  if (state.isRetired(block)) return 'retired';
  if (state.isForwarder(block)) return state.direct ? `forwards to ${shown}` : '';
  return objects.contentsTextOf(state, block) ?? `[${shown}${end - start > MOST_SLOTS ? ' …' : ''}]`;
}

function remarksOn({ state, isGarbage }: Scene, block: number): string {
  const destination = objects.destinationOf(state, block);
  const id = state.isForwarder(block) ? 0 : objects.idOf(state, block);
  const dead = objects.colorOf(state, block) === 'freed' ? 'freed' : isGarbage(block) && 'garbage';
  const pinned = state.blocks.has(block, Flag.PINNED) && 'pinned';
  const age = state.trace.start.generational && (objects.isOld(state, block) ? 'old' : 'young');
  return [id !== 0 && `id ${id}`, age, pinned, destination !== undefined && `to @${destination}`, dead]
    .filter(Boolean)
    .join(' ');
}

export function arenaPanel(scene: Scene, width: number, height: number, scroll: number): string[] {
  const { state, focus, colors } = scene;
  const blocks = objects.blocksOf(state);
  const rows = height - 1;
  const natural = pageStart(blocks.indexOf(focus.blocks[0]), blocks.length, rows);
  const start = Math.max(0, Math.min(natural + scroll * rows, blocks.length - rows));
  const addressWidth = String(state.arena.size).length + 1;
  const lines = blocks.slice(start, start + rows).map((block) => {
    const touched = focus.blocks.includes(block);
    const glyph = objects.GLYPHS[objects.colorOf(state, block)] || ' ';
    const address = `@${objects.addressOf(state, block)}`.padStart(addressWidth);
    const remarks = remarksOn(scene, block);
    const text = `${touched ? '▶' : ' '}${address} ${glyph} ${fit(objects.nameOf(state, block), NAME_WIDTH)} ${contentsOf(state, block)}`;
    const line = fit(`${fit(text, Math.max(0, width - remarks.length - 1))} ${remarks}`, width);
    if (touched) return colors.bold(colors.cyan(line));
    if (scene.isGarbage(block)) return colors.dim(line);
    return state.isForwarder(block) ? colors.yellow(line) : line;
  });
  const range = blocks.length > rows ? `, objects ${start + 1}-${start + lines.length} of ${blocks.length}` : '';
  const boundary = state.at.boundary > 0 ? `, young from @${state.at.boundary}` : '';
  const title =
    state.trace.start.level === 'steps'
      ? `Arena, ${state.at.top} words${boundary}${range}`
      : 'Arena: not recorded at this level';
  return [colors.bold(fit(title, width)), ...lines, ...box([], width, rows - lines.length)];
}

function rootLines({ state, focus, colors }: Scene, width: number, height: number): string[] {
  const roots = [...objects.rootsOf(state)];
  const touched = roots.findIndex((root) => isTouched(focus, root));
  const start = pageStart(touched, roots.length, height - 1);
  const lines = roots.slice(start, start + height - 1).map(({ name, cells, index }, row) => {
    const word = objects.wordText(state, cells.valueAt(index));
    const meaning = cells.tags[index] === Tag.REFERENCE ? objects.meaningOf(state, cells, index) : '';
    const line = fit(`${start + row === touched ? '▶' : ' '}${fit(name, 9)} ${word.padEnd(3)} ${meaning}`, width);
    return start + row === touched ? colors.bold(colors.cyan(line)) : line;
  });
  const title = lines.length < roots.length ? `Roots, ${lines.length} of ${roots.length}` : 'Roots';
  return [colors.bold(fit(title, width)), ...lines, ...box([], width, height - 1 - lines.length)];
}

function handleLines({ state, focus, colors }: Scene, width: number, height: number): string[] {
  const across = Math.max(1, Math.floor(width / HANDLE_WIDTH));
  const { size } = state.handles;
  const first = pageStart(Math.floor((focus.handles[0] ?? -1) / across), Math.ceil(size / across), height - 1);
  const lines = Array.from({ length: height - 1 }, (_, row) => {
    const entries = Array.from({ length: across }, (_, column) => {
      const handle = (first + row) * across + column;
      const touched = focus.handles.includes(handle);
      const text = handle < size ? `${touched ? '▶' : ' '}h${handle} ${objects.handleText(state, handle)}` : '';
      return touched ? colors.bold(colors.cyan(fit(text, HANDLE_WIDTH))) : fit(text, HANDLE_WIDTH);
    });
    return entries.join('') + ' '.repeat(width - across * HANDLE_WIDTH);
  });
  return [colors.bold(fit('Handle table', width)), ...lines];
}

function listLines({ colors }: Scene, title: string, items: readonly string[], width: number): string[] {
  const lines = wrap(items.join(', ') || 'empty', width - 1).map((line) => ` ${line}`);
  return [colors.bold(fit(title, width)), ...box(lines, width, 2)];
}

export function sidePanel(scene: Scene, width: number, height: number): string[] {
  const { state } = scene;
  const grey = objects.workListOf(state);
  const names = grey.slice(0, MOST_LISTED).map((block) => objects.nameOf(state, block));
  const remembered = objects.rememberedOf(state, MOST_LISTED);
  const work = [
    ...listLines(scene, `Work list${grey.length > 0 ? `, ${grey.length} grey` : ''}`, names, width),
    ...(state.trace.start.generational
      ? listLines(scene, `Remembered set, ${state.at.remembered}`, remembered, width)
      : []),
  ];
  const table = state.direct ? [] : handleLines(scene, width, Math.max(2, Math.floor((height - work.length) * 0.4)));
  return [...rootLines(scene, width, height - work.length - table.length), ...work, ...table];
}
