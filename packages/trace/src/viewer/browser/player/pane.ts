import { count } from '@swapheap/common';
import { explain, stageOf } from '../../../replay/explain/explain.js';
import { nameOf, rememberedOf, shorten, workListOf } from '../../../replay/objects/objects.js';
import { type State, WORK } from '../../../replay/state/state.js';
import { frameAt } from '../../../replay/timeline/frame.js';
import type { StrategyFacts } from '../../document.js';
import { classes, html, linked } from '../common/dom.js';
import type { Scene } from '../common/scene.js';
import { Picture } from '../graph/picture.js';
import { drawMap } from '../memory/map-view.js';
import { drawHandles, drawWords, wordsPerRow } from '../memory/words-view.js';
import type { SyncedTraces } from '../synced-traces.js';
import { totalsOf } from './chart.js';

const MOST_WORDS = 160;
const MOST_GREY = 8;
const MOST_COUNTS = 4;
const KEY = '@ counts 4-byte words; – is no id';
const MOST_OBJECTS_FOR_WORK_LIST = 20_000;

type Count = keyof typeof WORK;

/** A built-in strategy shows the counts that its becomes cost, and then the collector's. Any other shows them all. */
function drawCounts(state: State, strategy: StrategyFacts | undefined): HTMLElement {
  const wanted = strategy === undefined ? Object.keys(WORK) : [...strategy.costs, 'objectsMoved', 'objectsMarked'];
  const shown = wanted.filter((name): name is Count => name in WORK).slice(0, strategy && MOST_COUNTS);
  return html(
    'dl',
    { class: 'counts' },
    ...shown.map((name) =>
      html(
        'div',
        { class: classes(state.at[name] === 0 && 'zero'), 'data-count': name },
        html('dt', {}, state.at[name] === 1 ? WORK[name].replace('ies ', 'y ').replace('s ', ' ') : WORK[name]),
        html('dd', {}, count(state.at[name])),
      ),
    ),
  );
}

function workListText(state: State): string {
  if (state.phase !== 'mark' || state.at.present > MOST_OBJECTS_FOR_WORK_LIST) return '';
  const grey = workListOf(state);
  const names = grey.slice(0, MOST_GREY).map((block) => nameOf(state, block));
  return `Work list: ${names.join(' ') || 'empty'}${grey.length > MOST_GREY ? ` and ${grey.length - MOST_GREY} more` : ''}`;
}

function generationsText(state: State): string {
  const { boundary, remembered } = state.at;
  const more = remembered > MOST_GREY ? ` and ${remembered - MOST_GREY} more` : '';
  const ages = boundary === 0 ? 'Nothing is old.' : `Old below @${boundary}.`;
  return `${ages} Remembered: ${rememberedOf(state, MOST_GREY).join(', ') || 'nothing'}${more}.`;
}

/** One strategy's heap. Its parts keep their size from step to step, so that nothing in the picture shifts. */
export class Pane {
  readonly element: HTMLElement;
  /** What the step in view did. */
  sentence = '';
  private readonly stage = html('span');
  private readonly caption = html('p', { tabindex: 0 });
  private readonly strategy: StrategyFacts | undefined;
  private readonly picture: Picture;
  private readonly memory = html('div', { class: 'memory' });

  constructor(
    private readonly synced: SyncedTraces,
    readonly index: number,
    strategies: readonly StrategyFacts[],
  ) {
    const trace = synced.traces[index];
    const { strategy, level } = trace.start;
    this.strategy = strategies.find(({ name }) => name === strategy);
    const head = html(
      'h2',
      {},
      html('span', {}, `${shorten(strategy, 40)}()`),
      html('small', {}, this.strategy?.caption),
      this.stage,
    );
    this.picture = new Picture(synced.fixedLayout, index);
    const rest = level === 'steps' ? [this.picture.element, this.memory] : [html('p', {}, totalsOf(trace))];
    this.element = html('section', { class: 'pane', 'data-pane': index }, head, this.caption, ...rest);
  }

  draw(position: number, selected: number | undefined): void {
    const { synced, index } = this;
    const [timeline, step] = [synced.timelines[index], synced.stepAt(position, index)];
    const frame = frameAt(timeline, step);
    const { state } = frame;
    const scene = { ...frame, selected };
    const waiting = synced.isWaiting(position, index) && document.body.dataset.panes !== '1';
    const hasFailed = step === timeline.last && synced.failures[index] !== undefined;
    this.sentence = state.eventAt(step)?.type === 'note' ? '' : hasFailed ? 'The program has failed.' : explain(state);
    Object.assign(this.stage, {
      className: classes('stage', state.open?.type),
      textContent: waiting ? 'waiting' : stageOf(state),
    });
    this.caption.className = classes('sentence', waiting && 'waiting');
    this.caption.replaceChildren(...linked(this.sentence).filter(Boolean));
    if (timeline.trace.start.level !== 'steps') return;
    this.drawMemory(scene, timeline.peakWords);
    this.picture.draw(scene);
  }

  private drawMemory(scene: Scene, words: number): void {
    const { state } = scene;
    const width = this.memory.clientWidth;
    const rows = Number(getComputedStyle(this.memory).getPropertyValue('--rows')) || 1;
    // Beside a pane that has handles, the others leave the same room.
    const hasHandles = !state.direct || document.body.dataset.panes !== '1';
    this.memory.replaceChildren(
      html('h3', {}, 'Arena', html('span', {}, ...linked(workListText(state) || KEY))),
      words > MOST_WORDS ? drawMap(scene, words, width) : drawWords(scene, words, wordsPerRow(width), rows),
      ...(state.trace.start.generational
        ? [html('p', { class: 'generations' }, ...linked(generationsText(state)))]
        : []),
      ...(hasHandles ? [state.direct ? html('div', { class: 'entries' }) : drawHandles(scene)] : []),
      drawCounts(state, this.strategy),
    );
  }
}
