// The arena and the handle table, a cell for each word. A word's place on the page is its address.
import { TARGET_OFFSET } from '../../replay/apply.js';
import { Tag } from '../../replay/cells.js';
import * as objects from '../../replay/objects.js';
import { classes, html } from './dom.js';
import { glyphOf, looksOf, type Scene } from './scene.js';

const WORDS_PER_ROW = 10;
const MOST_HANDLES = 40;

function textOf(scene: Scene, body: number, offset: number): string {
  const { state } = scene;
  const address = objects.addressOf(state, body) + offset;
  const { body: first = 0, length = 0 } = state.birthOf(body) ?? {};
  if (offset === 0) return `${glyphOf(scene, body)}#${objects.labelOf(state, body)}`;
  if (objects.isHusk(state, body)) {
    return offset === TARGET_OFFSET && state.direct ? objects.wordText(state, state.arena.valueAt(address)) : '';
  }
  if (offset === TARGET_OFFSET) return objects.idOf(state, body) === 0 ? '–' : `id ${objects.idOf(state, body)}`;
  if (offset < first) return `×${length}`;
  if (state.arena.tagAt(address) !== Tag.RAW) return objects.wordText(state, state.arena.valueAt(address));
  return offset === first ? (objects.dataTextOf(state, body) ?? '') : '…';
}

export function drawWords(scene: Scene, peakWords: number): HTMLElement {
  const { state, focus } = scene;
  const total = Math.max(1, Math.ceil((peakWords + 1) / WORDS_PER_ROW)) * WORDS_PER_ROW;
  const cells = Array.from({ length: total }, (_, address) =>
    address === state.at.top
      ? html('span', { class: 'word top', title: 'The next object goes here' }, 'free')
      : html('span', { class: 'word' }),
  );
  objects.forEachBody(state, (body, address, size) => {
    const looks = looksOf(scene, body);
    for (let offset = 0; offset < size; offset++) {
      const changed = focus.cell?.cells === state.arena && focus.cell.index === address + offset;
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
          'data-label': objects.labelOf(state, body),
        },
        textOf(scene, body, offset),
      );
    }
  });
  if (state.at.boundary > 0) cells[state.at.boundary]?.classList.add('boundary');
  const withAddresses = cells.flatMap((cell, address) =>
    address % WORDS_PER_ROW === 0 ? [html('span', { class: 'address' }, `@${address}`), cell] : [cell],
  );
  return html('div', { class: 'words' }, ...withAddresses);
}

export function drawHandles({ state, focus }: Scene, peakHandles: number): HTMLElement {
  const [touched = 0] = focus.handles;
  const first = touched - (touched % MOST_HANDLES);
  const entries = Array.from({ length: Math.min(MOST_HANDLES, peakHandles - first) }, (_, offset) => {
    const handle = first + offset;
    const isAlias = ![Tag.OBJECT, Tag.EMPTY].some((tag) => tag === state.handles.tagAt(handle));
    const looks = classes(
      'entry',
      isAlias && 'husk',
      focus.handles.includes(handle) && 'changed',
      state.rememberedHandles.tagAt(handle) !== Tag.EMPTY && 'remembered',
    );
    return html('span', { class: looks }, html('small', {}, `h${handle}`), objects.handleText(state, handle));
  });
  return html('div', { class: 'entries' }, ...entries);
}
