import { explain, stageOf } from '../../replay/explain.js';
import { focusOf } from '../../replay/focus.js';
import { frameAt } from '../../replay/frame.js';
import { nameOf, rememberedOf, shorten, workListOf } from '../../replay/objects.js';
import { type State, WORK } from '../../replay/state.js';
import { totalsOf } from './chart.js';
import { classes, html, linked } from './dom.js';
import { drawMap } from './map-view.js';
import { Picture } from './picture.js';
import type { Scene } from './scene.js';
import type { Show } from './show.js';
import { drawHandles, drawWords, wordsPerRow } from './words-view.js';

const MOST_WORDS = 160;
const MOST_GREY = 8;
const MOST_COUNTS = 4;
const KEY = '@ counts 4-byte words; – is no id';
const MOST_OBJECTS_FOR_WORK_LIST = 20_000;

type Count = keyof typeof WORK;

const STRATEGIES: ReadonlyMap<string, { readonly idea: string; readonly counts: readonly Count[] }> = new Map([
  ['sweep', { idea: 'become rewrites every reference', counts: ['swept', 'rewritten'] }],
  ['handles', { idea: 'become edits a table', counts: ['entries', 'followed'] }],
  ['forwarding', { idea: 'become leaves a forwarder', counts: ['forwarders', 'copied', 'followed'] }],
]);

function drawCounts(state: State): HTMLElement {
  const all = Object.keys(WORK) as Count[];
  const own = STRATEGIES.get(state.trace.start.strategy)?.counts;
  const shown = own === undefined ? all : [...own, 'moved' as const, 'marked' as const].slice(0, MOST_COUNTS);
  return html(
    'dl',
    { class: 'counts' },
    ...shown.map((name) =>
      html(
        'div',
        { class: classes(state.at[name] === 0 && 'zero'), 'data-count': name },
        html('dt', {}, state.at[name] === 1 ? WORK[name].replace('ies ', 'y ').replace('s ', ' ') : WORK[name]),
        html('dd', {}, state.at[name].toLocaleString('en-US')),
      ),
    ),
  );
}

function workListText(state: State): string {
  if (state.phase !== 'mark' || state.at.present > MOST_OBJECTS_FOR_WORK_LIST) return '';
  const grey = workListOf(state);
  const names = grey.slice(0, MOST_GREY).map((body) => nameOf(state, body));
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
  private readonly picture: Picture;
  private readonly memory = html('div', { class: 'memory' });

  constructor(
    private readonly show: Show,
    readonly index: number,
  ) {
    const trace = show.traces[index];
    const { strategy, level } = trace.start;
    const head = html(
      'h2',
      {},
      html('span', {}, `${shorten(strategy, 40)}()`),
      html('small', {}, STRATEGIES.get(strategy)?.idea),
      this.stage,
    );
    this.picture = new Picture(show, index);
    const rest = level === 'steps' ? [this.picture.element, this.memory] : [html('p', {}, totalsOf(trace))];
    this.element = html('section', { class: 'pane', 'data-pane': index }, head, this.caption, ...rest);
  }

  draw(position: number, selected: number | undefined): void {
    const { show, index } = this;
    const [timeline, step] = [show.timelines[index], show.stepAt(position, index)];
    const frame = frameAt(timeline, step);
    const { state } = frame;
    const scene = { ...frame, focus: focusOf(state), selected };
    const waiting = show.isWaiting(position, index) && document.body.dataset.panes !== '1';
    const hasFailed = step === timeline.last && show.failures[index] !== undefined;
    this.sentence = state.eventAt(step)?.type === 'note' ? '' : hasFailed ? 'The program has failed.' : explain(state);
    Object.assign(this.stage, {
      className: classes('stage', state.open?.type),
      textContent: waiting ? 'waiting' : stageOf(state),
    });
    this.caption.className = classes('sentence', waiting && 'waiting');
    this.caption.replaceChildren(...linked(this.sentence).filter(Boolean));
    if (timeline.trace.start.level !== 'steps') return;
    this.drawMemory(scene, timeline.peak.words);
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
      drawCounts(state),
    );
  }
}
