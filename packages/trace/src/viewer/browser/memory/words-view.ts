// The arena and the handle table, a cell for each word. A word's place on the page is its address.

import { isTouched } from '../../../replay/objects/focus.js';
import * as objects from '../../../replay/objects/objects.js';
import { NO_BLOCK, Tag } from '../../../replay/state/cells.js';
import { TARGET_OFFSET } from '../../../replay/state/state.js';
import { classes, html } from '../common/dom.js';
import { glyphOf, looksOf, type Scene } from '../common/scene.js';

const LEAST_WORD_PIXELS = 33;
const ADDRESS_PIXELS = 36;
const MOST_HANDLES = 4;

/** A round number, so that addresses are easy to count off. */
export const wordsPerRow = (width: number): number => {
  const most = Math.max(4, Math.floor((width - ADDRESS_PIXELS) / LEAST_WORD_PIXELS));
  return most < 10 ? most : Math.min(20, most - (most % 5));
};

function textOf(scene: Scene, block: number, offset: number): string {
  const { state } = scene;
  const address = objects.addressOf(state, block) + offset;
  const { body: first = 0, length = 0 } = state.allocationOf(block) ?? {};
  if (offset === 0) return `${glyphOf(scene, block)}#${objects.labelOf(state, block)}`;
  if (state.isForwarder(block)) {
    return address < state.linksOf(block).end ? objects.wordText(state, state.arena.valueAt(address)) : '';
  }
  if (offset === TARGET_OFFSET) return objects.idOf(state, block) === 0 ? '–' : `id${objects.idOf(state, block)}`;
  if (offset < first) return `×${length}`;
  if (state.arena.tagAt(address) !== Tag.RAW) return objects.wordText(state, state.arena.valueAt(address));
  return offset === first ? objects.shorten(objects.dataTextOf(state, block) ?? '', 4) : '…';
}

/** As many rows as there is room for: those around the word that the step touches. */
export function drawWords(scene: Scene, peakWords: number, across: number, rows: number): HTMLElement {
  const { state, focus } = scene;
  const total = Math.max(1, Math.ceil((peakWords + 1) / across)) * across;
  const cells = Array.from({ length: total }, (_, address) =>
    address === state.at.top
      ? html('span', { class: 'word top', title: 'The next object goes here' }, 'free')
      : html('span', { class: 'word' }),
  );
  objects.forEachBlock(state, (block, address, size) => {
    const looks = looksOf(scene, block);
    for (let offset = 0; offset < size; offset++) {
      const target = state.targetOf(state.arena, address + offset);
      const changed = isTouched(focus, { cells: state.arena, index: address + offset });
      const position = classes(
        offset === 0 && 'first',
        offset === size - 1 && 'last',
        offset <= TARGET_OFFSET && 'head',
      );
      cells[address + offset] = html(
        'span',
        {
          class: classes(
            'word used',
            looks,
            position,
            changed && 'changed',
            state.rememberedWords.tagAt(address + offset) !== Tag.EMPTY && 'remembered',
            address + offset < state.at.sweptTo && 'swept',
          ),
          title: `@${address + offset}, in ${objects.nameOf(state, block)}`,
          // A reference is a link to what it refers to.
          'data-label': objects.labelOf(state, target === NO_BLOCK ? block : target),
        },
        textOf(scene, block, offset),
      );
    }
  });
  if (state.at.boundary > 0) cells[state.at.boundary]?.classList.add('boundary');
  const withAddresses = cells.flatMap((cell, address) =>
    address % across === 0 ? [html('span', { class: 'address' }, `@${address}`), cell] : [cell],
  );
  const touched =
    focus.cell?.cells === state.arena
      ? focus.cell.index
      : focus.blocks.length > 0
        ? objects.addressOf(state, focus.blocks[0])
        : 0;
  const row = Math.floor(touched / across);
  const first = Math.max(0, Math.min(row - (row % rows), total / across - rows));
  const shown = withAddresses.slice(first * (across + 1), (first + rows) * (across + 1));
  return html('div', { class: 'words', style: `--across:${across}` }, ...shown);
}

/** The entries that the step changes, and those of the objects that it touches. */
export function drawHandles({ state, focus }: Scene): HTMLElement {
  const { handles } = state;
  const stored = focus.cell?.cells.valueAt(focus.cell.index);
  const held = typeof stored === 'object' && stored !== null ? [stored.ref] : [];
  const owned = focus.blocks
    .map((block) => handles.blocks.subarray(0, handles.size).indexOf(block))
    .filter((handle) => handle >= 0);
  const entries = [...new Set([...focus.handles, ...held, ...owned])].slice(0, MOST_HANDLES).map((handle) => {
    const isAlias = ![Tag.OBJECT, Tag.EMPTY].some((tag) => tag === handles.tagAt(handle));
    const isRemembered = state.rememberedHandles.tagAt(handle) !== Tag.EMPTY;
    const block = state.blockOfHandle(handle);
    return html(
      'span',
      {
        class: classes(
          'entry',
          isAlias && 'forwarder',
          focus.handles.includes(handle) && 'changed',
          isRemembered && 'remembered',
        ),
        'data-label': block === NO_BLOCK ? undefined : objects.labelOf(state, block),
      },
      `h${handle} ${objects.handleText(state, handle)}`,
    );
  });
  return html(
    'div',
    { class: 'entries' },
    html('h3', {}, 'Handles'),
    ...(entries.length > 0 ? entries : [html('small', {}, 'h3 is entry 3; none is touched')]),
  );
}
