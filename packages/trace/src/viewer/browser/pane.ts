import { NO_BODY } from '../../replay/cells.js';
import { explain, stageOf } from '../../replay/explain.js';
import { focusOf } from '../../replay/focus.js';
import { frameAt } from '../../replay/frame.js';
import { bodyLabelled, nameOf, rememberedOf, shorten, workListOf } from '../../replay/objects.js';
import { type State, WORK } from '../../replay/state.js';
import type { Timeline } from '../../replay/timeline.js';
import { classes, html } from './dom.js';
import { type FixedLayout, layOut } from './graph-layout.js';
import { nearbyGraph, wholeGraph } from './graph-model.js';
import { drawGraph } from './graph-view.js';
import { drawMap } from './map-view.js';
import type { Scene } from './scene.js';
import { drawHandles, drawWords } from './words-view.js';

const MOST_WORDS = 160;
const MOST_GREY = 8;
const MOST_OBJECTS_FOR_WORK_LIST = 20_000;

type Count = keyof typeof WORK;

const STRATEGIES: ReadonlyMap<string, { readonly idea: string; readonly counts: readonly Count[] }> = new Map([
  ['sweep', { idea: 'become rewrites every reference', counts: ['swept', 'rewritten'] }],
  ['handles', { idea: 'become edits a table', counts: ['entries', 'followed'] }],
  ['forwarding', { idea: 'become leaves a forwarder', counts: ['forwarders', 'copied', 'followed'] }],
]);

export interface PaneInput {
  readonly timeline: Timeline;
  readonly index: number;
  readonly step: number;
  readonly waiting: boolean;
  readonly selected: number | undefined;
  readonly fixed: FixedLayout | undefined;
}

function drawCounts(state: State): HTMLElement {
  const all = Object.keys(WORK) as Count[];
  const own = STRATEGIES.get(state.trace.start.strategy)?.counts;
  const shown = own === undefined ? all : [...own, 'marked' as const, 'moved' as const];
  return html(
    'dl',
    { class: 'counts' },
    ...shown.map((name) =>
      html(
        'div',
        { class: classes(state.at[name] === 0 && 'zero'), 'data-count': name },
        html('dd', {}, state.at[name].toLocaleString('en-US')),
        html('dt', {}, WORK[name]),
      ),
    ),
  );
}

function drawGraphOf(scene: Scene, { fixed, index, selected }: PaneInput): HTMLElement {
  const { state, focus } = scene;
  if (fixed !== undefined)
    return html('div', { class: 'graph' }, drawGraph(scene, wholeGraph(state, fixed.keys[index]), fixed.layout));
  const model = nearbyGraph(state, [selected === undefined ? NO_BODY : bodyLabelled(state, selected), ...focus.bodies]);
  const caption = html('small', {}, 'Too many objects for one picture: these are the ones near this step.');
  return html('div', { class: 'graph' }, drawGraph(scene, model, layOut([model])), caption);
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

export function drawPane(input: PaneInput): HTMLElement {
  const { timeline, step, waiting, selected } = input;
  const frame = frameAt(timeline, step);
  const { state } = frame;
  const scene = { ...frame, focus: focusOf(state), selected };
  const { strategy, level } = timeline.trace.start;
  const { words, handles } = timeline.peak;
  const isNote = state.eventAt(step)?.type === 'note';
  const head = html(
    'h2',
    {},
    html(
      'button',
      { 'data-zoom': input.index, title: `Show only this, or all again (${input.index + 1})` },
      `${shorten(strategy, 40)}()`,
    ),
    html('small', {}, STRATEGIES.get(strategy)?.idea),
    html('span', { class: classes('stage', state.open?.type) }, waiting ? 'waiting' : stageOf(state)),
  );
  const sentence = html('p', { class: classes('sentence', waiting && 'waiting') }, isNote ? '' : explain(state));
  const pane = html('section', { class: 'pane', 'data-pane': input.index }, head, sentence);
  if (level !== 'steps') {
    pane.append(html('p', {}, `This trace was recorded at the level "${level}", so it holds no objects.`));
    return pane;
  }
  pane.append(
    drawGraphOf(scene, input),
    html(
      'div',
      {},
      html('h3', {}, 'Arena', html('span', {}, workListText(state))),
      words > MOST_WORDS ? drawMap(scene, words) : drawWords(scene, words),
      state.trace.start.generational && html('p', { class: 'generations' }, generationsText(state)),
    ),
    html('div', {}, !state.direct && html('h3', {}, 'Handle table'), !state.direct && drawHandles(scene, handles)),
    drawCounts(state),
  );
  return pane;
}
