// The arena and the handle table, a cell for each word. A word's place on the page is its address.
import { TARGET_OFFSET } from '../../replay/apply.js';
import { NO_BODY, Tag } from '../../replay/cells.js';
import { isTouched } from '../../replay/focus.js';
import * as objects from '../../replay/objects.js';
import { classes, html } from './dom.js';
import { glyphOf, looksOf, type Scene } from './scene.js';

const LEAST_WORD_PIXELS = 33;
const ADDRESS_PIXELS = 36;
const MOST_HANDLES = 4;

/** A round number, so that addresses are easy to count off. */
export const wordsPerRow = (width: number): number => {
  const most = Math.max(4, Math.floor((width - ADDRESS_PIXELS) / LEAST_WORD_PIXELS));
  return most < 10 ? most : Math.min(20, most - (most % 5));
};

function textOf(scene: Scene, body: number, offset: number): string {
  const { state } = scene;
  const address = objects.addressOf(state, body) + offset;
  const { body: first = 0, length = 0 } = state.birthOf(body) ?? {};
  if (offset === 0) return `${glyphOf(scene, body)}#${objects.labelOf(state, body)}`;
  if (objects.isHusk(state, body)) {
    return offset === TARGET_OFFSET && state.direct ? objects.wordText(state, state.arena.valueAt(address)) : '';
  }
  if (offset === TARGET_OFFSET) return objects.idOf(state, body) === 0 ? '–' : `id${objects.idOf(state, body)}`;
  if (offset < first) return `×${length}`;
  if (state.arena.tagAt(address) !== Tag.RAW) return objects.wordText(state, state.arena.valueAt(address));
  return offset === first ? objects.shorten(objects.dataTextOf(state, body) ?? '', 4) : '…';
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
  objects.forEachBody(state, (body, address, size) => {
    const looks = looksOf(scene, body);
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
          title: `@${address + offset}, in ${objects.nameOf(state, body)}`,
          // A reference is a link to what it refers to.
          'data-label': objects.labelOf(state, target === NO_BODY ? body : target),
        },
        textOf(scene, body, offset),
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
      : focus.bodies.length > 0
        ? objects.addressOf(state, focus.bodies[0])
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
  const owned = focus.bodies
    .map((body) => handles.bodies.subarray(0, handles.size).indexOf(body))
    .filter((handle) => handle >= 0);
  const entries = [...new Set([...focus.handles, ...held, ...owned])].slice(0, MOST_HANDLES).map((handle) => {
    const isAlias = ![Tag.OBJECT, Tag.EMPTY].some((tag) => tag === handles.tagAt(handle));
    const isRemembered = state.rememberedHandles.tagAt(handle) !== Tag.EMPTY;
    const body = state.bodyOfHandle(handle);
    return html(
      'span',
      {
        class: classes(
          'entry',
          isAlias && 'husk',
          focus.handles.includes(handle) && 'changed',
          isRemembered && 'remembered',
        ),
        'data-label': body === NO_BODY ? undefined : objects.labelOf(state, body),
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
