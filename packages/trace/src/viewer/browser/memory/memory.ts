import { count } from '@swapheap/common';
import type { Trace } from '../../../format.js';
import * as objects from '../../../replay/objects/objects.js';
import { NO_BLOCK } from '../../../replay/state/cells.js';
import type { State } from '../../../replay/state/state.js';
import { html, linked } from '../common/dom.js';
import type { Scene } from '../common/scene.js';
import { cornerOf, type Grid, gridFor, LANE_HEIGHT, MOST_WORDS, ROW_HEIGHT, stretchAround } from './arena-grid.js';
import { drawArena } from './arena-view.js';
import { drawMap } from './map-view.js';
import { type Move, movesOf } from './moves.js';
import { drawEntries } from './table-view.js';

const MOST_NAMED = 8;
const MOST_OBJECTS_FOR_WORK_LIST = 20_000;
const KEY = '@3 is the address of word 3';

const andMore = (total: number): string => (total > MOST_NAMED ? ` and ${count(total - MOST_NAMED)} more` : '');

/** What the collector has in hand: its work list, or its moves. */
function statusOf(state: State, moves: readonly Move[]): string {
  if (state.phase === 'mark' && state.at.present <= MOST_OBJECTS_FOR_WORK_LIST) {
    const grey = objects.workListOf(state);
    const names = grey.slice(0, MOST_NAMED).map((block) => objects.nameOf(state, block));
    return `Work list: ${names.join(' ') || 'empty'}${andMore(grey.length)}`;
  }
  if (moves.length === 0) return KEY;
  const done = moves.filter(({ isDone }) => isDone).length;
  if (state.open?.type !== 'collect') return 'An arrow shows where words were copied';
  return `Moves: ${count(moves.length - done)} planned (dashed), ${count(done)} made`;
}

function generationsText(state: State): string {
  const { boundary, remembered } = state.at;
  const ages = boundary === 0 ? 'Nothing is old.' : `Old below @${boundary}.`;
  return `${ages} Remembered: ${objects.rememberedOf(state, MOST_NAMED).join(', ') || 'nothing'}${andMore(remembered)}.`;
}

/** The word that the step is about, or else the start of the object that the user picked. */
function addressInFocus({ state, focus, selected }: Scene): number | undefined {
  if (focus.cell?.cells === state.arena) return focus.cell.index;
  const block = focus.blocks[0] ?? (selected === undefined ? NO_BLOCK : objects.blockLabelled(state, selected));
  return block === NO_BLOCK ? undefined : objects.addressOf(state, block);
}

/** Scrolls no further than it must to bring a band of a box's contents into view. */
function reveal(box: HTMLElement, top: number, height: number): void {
  box.scrollTop = Math.min(top, Math.max(box.scrollTop, top + height - box.clientHeight));
}

/** One pane's arena and handle table. Each keeps its size, and scrolls to follow the step if it does not fit. */
export class Memory {
  readonly arena: HTMLElement;
  /** Undefined if references are addresses. */
  readonly table: HTMLElement | undefined;
  private readonly status = html('span');
  private readonly overview = html('div');
  private readonly words = html('div', { class: 'words', tabindex: 0, role: 'group', 'aria-label': 'Arena' });
  private readonly generations = html('p', { class: 'generations' });
  private readonly entries = html('ul', { class: 'entries', tabindex: 0, 'aria-label': 'Handle table' });
  private readonly tableLength: number;
  private grid: Grid = gridFor(0, 1, 0);

  constructor(
    { start, events }: Trace,
    private readonly peakWords: number,
  ) {
    this.tableLength = events.reduce(
      (most, event) => Math.max(most, 'handle' in event ? (event.handle ?? 0) + 1 : 0),
      0,
    );
    const heading = html('h3', {}, 'Arena', this.status);
    this.arena = html(
      'div',
      { class: 'memory' },
      heading,
      this.overview,
      this.words,
      start.generational && this.generations,
    );
    const key = html('h3', {}, 'Handle table', html('span', {}, 'references → entry → object'));
    this.table = start.references === 'handle' ? html('div', { class: 'table' }, key, this.entries) : undefined;
  }

  /** The words are enlarged only if they then fit this height. */
  fit(height: number): void {
    // `clientWidth` may be rounded up, and a picture that is too wide would be scaled down, text and all.
    this.grid = gridFor(this.peakWords, this.words.clientWidth - 1, height);
    this.arena.style.setProperty('--row', `${ROW_HEIGHT * this.grid.scale}px`);
    this.arena.classList.toggle('large', this.peakWords > MOST_WORDS);
  }

  draw(scene: Scene): void {
    const { state } = scene;
    const { grid, words, entries } = this;
    const moves = movesOf(state);
    const address = addressInFocus(scene);
    const stretch = stretchAround(grid, address ?? 0);
    this.status.replaceChildren(...linked(statusOf(state, moves)));
    if (this.peakWords > MOST_WORDS)
      this.overview.replaceChildren(drawMap(scene, this.peakWords, this.arena.clientWidth));
    if (state.trace.start.generational) this.generations.replaceChildren(...linked(generationsText(state)));
    words.replaceChildren(drawArena(scene, stretch, moves));
    const current = moves.find(({ isCurrent }) => isCurrent);
    // Both ends of a move are shown, if they fit.
    for (const each of [current?.from, current?.to, address])
      if (each !== undefined)
        reveal(words, (cornerOf(stretch, each).y - LANE_HEIGHT) * grid.scale, ROW_HEIGHT * grid.scale);
    if (this.table === undefined) return;
    entries.replaceChildren(...drawEntries(scene, this.tableLength));
    const touched = [...entries.children].findIndex((row) => row.classList.contains('touched'));
    const rowHeight = entries.firstElementChild?.clientHeight ?? 0;
    if (touched >= 0) reveal(entries, touched * rowHeight, 2 * rowHeight);
  }
}
