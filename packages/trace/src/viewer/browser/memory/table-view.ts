// The handle table. A row reads as a load does: from the references that hold a handle, through its entry, to the object.

import * as objects from '../../../replay/objects/objects.js';
import { NO_BLOCK, Tag } from '../../../replay/state/cells.js';
import type { State } from '../../../replay/state/state.js';
import { classes, html } from '../common/dom.js';
import { type Scene, titleOf } from '../common/scene.js';
import { amountOf } from '../common/text.js';

/** If a table is longer, only the entries around the one that the step touches are drawn. */
const MOST_ENTRIES = 64;
const MOST_HOLDERS = 6;

/** The entries that the step changes, or else the one that it goes through. */
function handlesTouched({ state, focus }: Scene): readonly number[] {
  if (focus.handles.length > 0) return focus.handles;
  const stored = focus.cell?.cells.valueAt(focus.cell.index);
  if (typeof stored === 'object' && stored !== null) return [stored.ref];
  const { handles } = state;
  const owner = handles.blocks
    .subarray(0, handles.size)
    .findIndex((block, handle) => block === focus.blocks[0] && handles.tags[handle] === Tag.OBJECT);
  return owner < 0 ? [] : [owner];
}

/** For each of these handles, the first few roots and slots that hold it. */
function holdersOf(state: State, handles: readonly number[]): Map<number, string[]> {
  const holders = new Map(handles.map((handle): [number, string[]] => [handle, []]));
  const add = (handle: number, name: () => string): void => {
    const names = holders.get(handle);
    if (names !== undefined && names.length <= MOST_HOLDERS) names.push(names.length < MOST_HOLDERS ? name() : '…');
  };
  for (const { name, cells, index } of objects.rootsOf(state))
    if (cells.tags[index] === Tag.REFERENCE) add(cells.values[index], () => name);
  objects.forEachBlock(state, (block) => {
    if (objects.colorOf(state, block) === 'freed') return;
    const { start, end } = state.linksOf(block);
    for (let index = start; index < end; index++) {
      if (state.arena.tags[index] !== Tag.REFERENCE) continue;
      add(
        state.arena.values[index],
        () => objects.nameOf(state, block) + objects.slotNameOf(state, block, index - start),
      );
    }
  });
  return holders;
}

/** What an entry held until this step swapped it with another. */
function formerText(state: State, handle: number): string | undefined {
  const event = state.eventAt(state.at.step);
  if (event?.type !== 'swap-handles' || state.open?.type !== 'become') return undefined;
  return objects.handleText(state, handle === event.handle ? event.other : event.handle);
}

function drawEntry(scene: Scene, handle: number, holders: readonly string[], isTouched: boolean): HTMLElement {
  const { state, focus } = scene;
  const tag = state.handles.tagAt(handle);
  const block = state.blockOfHandle(handle);
  const isChanged = focus.handles.includes(handle);
  const former = isChanged ? formerText(state, handle) : undefined;
  return html(
    'li',
    {
      class: classes(isTouched && 'touched', block !== NO_BLOCK && scene.isGarbage(block) && 'unused'),
      'data-label': block === NO_BLOCK ? undefined : objects.labelOf(state, block),
    },
    html('span', { class: 'holders', title: holders.join(', ') }, holders.join(', ')),
    html('span', { class: classes(holders.length > 0 && 'arrow') }),
    html(
      'span',
      {
        class: classes(
          'entry',
          tag === Tag.EMPTY ? 'freed' : tag === Tag.OBJECT ? 'plain' : 'forwarder',
          isChanged && 'changed',
          state.rememberedHandles.tagAt(handle) !== Tag.EMPTY && 'remembered',
        ),
      },
      html('b', {}, `h${handle} `),
      former !== undefined && html('del', {}, `${former} `),
      tag === Tag.EMPTY ? 'free' : objects.handleText(state, handle),
    ),
    html('span', { class: classes(block !== NO_BLOCK && 'arrow') }),
    html('span', {}, block !== NO_BLOCK && titleOf(scene, block)),
  );
}

/** `length` is the most entries that the table ever has, so that it keeps one size. */
export function drawEntries(scene: Scene, length: number): HTMLElement[] {
  const touched = handlesTouched(scene);
  const first = Math.max(0, Math.min((touched[0] ?? 0) - MOST_ENTRIES / 2, length - MOST_ENTRIES));
  const near = Array.from({ length: Math.min(length, MOST_ENTRIES) }, (_, index) => first + index);
  const shown = [...new Set([...near, ...touched])].sort((a, b) => a - b);
  const rows = Array.from(holdersOf(scene.state, shown), ([handle, holders]) =>
    drawEntry(scene, handle, holders, touched.includes(handle)),
  );
  const left = length - shown.length;
  if (left > 0) rows.push(html('li', {}, html('small', {}, `Not shown: ${amountOf(left, 'entry', 'entries')}`)));
  return rows;
}
