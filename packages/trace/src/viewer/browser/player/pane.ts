import { count } from '@swapheap/common';
import { explain, stageOf } from '../../../replay/explain/explain.js';
import { shorten } from '../../../replay/objects/objects.js';
import { type State, WORK } from '../../../replay/state/state.js';
import { frameAt } from '../../../replay/timeline/frame.js';
import type { StrategyFacts } from '../../document.js';
import { classes, html, linked } from '../common/dom.js';
import type { Scene } from '../common/scene.js';
import { Picture } from '../graph/picture.js';
import { Memory } from '../memory/memory.js';
import type { SyncedTraces } from '../synced-traces.js';
import { totalsOf } from './chart.js';

const MOST_COUNTS = 4;
/** The arena is enlarged for as long as it takes no more than this share of the pictures' height. */
const ARENA_SHARE = 0.46;
/** With less height than this, the graph takes turns with the arena. */
const LEAST_GRAPH_HEIGHT = 90;

type Count = keyof typeof WORK;

/**
 * A built-in strategy shows the work that its becomes cost, and then the collector's work. Nothing is known of a user's
 * own strategy, so it shows each count that is above zero.
 */
function drawCounts(state: State, strategy: StrategyFacts | undefined): HTMLElement[] {
  const counted = (Object.keys(WORK) as Count[]).filter((name) => name === 'objectsMarked' || state.at[name] > 0);
  const wanted = strategy === undefined ? counted : [...strategy.costs, 'objectsMoved', 'objectsMarked'];
  const shown = wanted.filter((name): name is Count => name in WORK).slice(0, strategy && MOST_COUNTS);
  return shown.map((name) =>
    html(
      'div',
      { class: classes(state.at[name] === 0 && 'zero'), 'data-count': name },
      html('dt', {}, state.at[name] === 1 ? WORK[name].replace('ies ', 'y ').replace('s ', ' ') : WORK[name]),
      html('dd', {}, count(state.at[name])),
    ),
  );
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
  private readonly memory: Memory;
  private readonly pictures: HTMLElement;
  private readonly counts = html('dl', { class: 'counts' });
  private readonly turn = html('button', { class: 'turn', hidden: '' });
  private isFitted = false;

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
    // Panes side by side have one ruler, so that an address is at the same place in each.
    const peakWords = Math.max(...synced.timelines.map((each) => each.peakWords));
    this.memory = new Memory(trace, peakWords);
    this.pictures = html(
      'div',
      { class: 'pictures' },
      this.memory.arena,
      this.memory.table,
      this.picture.element,
      this.turn,
    );
    const rest = level === 'steps' ? [this.pictures, this.counts] : [html('p', {}, totalsOf(trace))];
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
    this.counts.replaceChildren(...drawCounts(state, this.strategy));
    if (!this.isFitted) this.fit(scene);
    const { shows } = this.pictures.dataset;
    if (shows !== 'graph') this.memory.draw(scene);
    if (shows !== 'memory') this.picture.draw(scene);
    this.turn.onclick = (): void => {
      this.show(this.pictures.dataset.shows === 'graph' ? 'memory' : 'graph');
      this.draw(position, selected);
    };
  }

  /** The arena and the table have the first claim on the room, and the graph gets what is left. */
  private fit(scene: Scene): void {
    this.isFitted = true;
    this.memory.fit(this.pictures.clientHeight * ARENA_SHARE);
    this.memory.draw(scene);
    if (this.picture.element.clientHeight >= LEAST_GRAPH_HEIGHT) return;
    // An object that is being inspected is easier to follow in the graph.
    this.show(scene.selected === undefined ? 'memory' : 'graph');
  }

  private show(shows: 'memory' | 'graph'): void {
    this.pictures.dataset.shows = shows;
    Object.assign(this.turn, { hidden: false, textContent: shows === 'graph' ? 'Show arena' : 'Show graph' });
  }
}
