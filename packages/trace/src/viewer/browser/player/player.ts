import { count } from '@swapheap/common';
import type { Trace } from '../../../format.js';
import { noteOf } from '../../../replay/explain/explain.js';
import { shorten } from '../../../replay/objects/objects.js';
import { isMostlyStackTraffic, type JumpTarget } from '../../../replay/timeline/jump-targets.js';
import type { Line, Lines } from '../../../replay/timeline/lines.js';
import type { StrategyFacts } from '../../document.js';
import { byId, html, keepingFocus, link, linked } from '../common/dom.js';
import { classView } from '../inspector/class-view.js';
import type { View } from '../inspector/details.js';
import { allocationStepOf, objectView } from '../inspector/object-view.js';
import { SyncedTraces } from '../synced-traces.js';
import { BarrierMeter } from './barrier-meter.js';
import { Chart } from './chart.js';
import { Pane } from './pane.js';

export const LEAST_PANE_WIDTH = 225;
/** Two panes fit beside the source from this width, whatever the host asks for all of them. */
const LEAST_WIDTH_FOR_TWO = 960;
const PLAY_INTERVAL_MS = 900;
const MOST_NAMES_OFFERED = 200;

/** A source line that the text of a failure names. */
export interface Mark extends Line {
  readonly role: string;
}

/** What differs between the viewer and the playground. */
export interface Host {
  readonly strategies: readonly StrategyFacts[];
  /** A window narrower than this shows one pane at a time. */
  leastWidthFor(panes: number): number;
  showSource(lines: Lines, place: Line | undefined, marks: readonly Mark[]): void;
  /** Shows what the program had printed by a step of one pane's trace. */
  showOutput?(pane: number, step: number): void;
  /** The address of a step, from its `#`. */
  linkTo(position: number): string;
}

/** The chosen entry of the menu may name the strategies to open with. A failure is never left out of view. */
function firstPanesOf(
  { traces, failures, hasBecome }: SyncedTraces,
  builtIn: readonly StrategyFacts[],
): number[] | undefined {
  const names = byId<HTMLSelectElement>('show').selectedOptions[0]?.dataset.strategies?.split(' ') ?? [];
  const named = names.map((name) => traces.findIndex(({ start }) => start.strategy === name)).filter((at) => at >= 0);
  const failed = failures.findIndex(Boolean);
  // The reader may have renamed a strategy of their own, so the menu's names do not apply then.
  const hasOwn = traces.some(({ start }) => !builtIn.some(({ name }) => name === start.strategy));
  if (!hasOwn && named.length > 0 && (failed < 0 || named.some((index) => failures[index]))) return named;
  return hasBecome ? undefined : [Math.max(0, failed)];
}

/** Keeps the viewer's position, and draws the page for it. The address bar always links to the step in view. */
export class Player {
  position = 0;
  synced: SyncedTraces | undefined = undefined;
  private panes: Pane[] = [];
  private readonly chart = new Chart(byId('plot'), (position) => this.go(position));
  private inspector: { readonly draw: View; readonly label: number | undefined } | undefined = undefined;
  private readonly meter = new BarrierMeter(byId('panes'));
  /** The panes asked for, if not all. */
  private only: readonly number[] | undefined = undefined;
  private timer: number | undefined = undefined;

  constructor(readonly host: Host) {}

  /** The pane that the source, the chart and the caption follow. */
  get mainPane(): number {
    return this.panes[0]?.index ?? 0;
  }

  /** With no position, it opens at the failure, if there is one. */
  open(traces: readonly Trace[], position: number | undefined): void {
    if (this.synced?.traces !== traces) {
      const synced = new SyncedTraces(traces);
      const [{ trace }] = synced.timelines;
      this.pause();
      this.synced = synced;
      this.inspector = undefined;
      this.only = firstPanesOf(synced, this.host.strategies);
      const warnings = [...new Set(traces.flatMap((each) => each.warnings))];
      Object.assign(byId('warnings'), { textContent: warnings.join(' '), hidden: warnings.length === 0 });
      byId('note').hidden = !trace.events.some(({ type }) => type === 'note');
      byId<HTMLInputElement>('scrub').max = String(synced.last);
      byId<HTMLInputElement>('skip').checked = isMostlyStackTraffic(trace);
      const names = new Set(Array.from(synced.timelines[0].seek(0).classes.values(), ({ name }) => name));
      byId('names').replaceChildren(
        ...[...names].slice(0, MOST_NAMES_OFFERED).map((value) => html('option', { value })),
      );
      Object.assign(document.body.dataset, {
        level: trace.start.level,
        source: synced.timelines[0].lines.files.size > 0,
      });
    }
    this.position = Math.max(
      0,
      Math.min(this.synced.last, position ?? (this.synced.failures.some(Boolean) ? this.synced.last : 0)),
    );
    this.arrange();
  }

  /** Shows no trace, and says why. */
  close(note: string, failure?: string): void {
    this.pause();
    this.synced = undefined;
    this.inspector = undefined;
    this.panes = [];
    this.position = 0;
    for (const id of ['tabs', 'panes', 'plot', 'names']) byId(id).replaceChildren();
    for (const id of ['warnings', 'inspector']) byId(id).hidden = true;
    Object.assign(byId('note'), { textContent: note, hidden: false });
    Object.assign(byId('failure'), { textContent: failure ?? '', hidden: failure === undefined });
    byId('spoken').textContent = note;
    Object.assign(document.body.dataset, { level: 'steps', at: 'nothing' });
    this.meter.follow([]);
    this.updateLink();
  }

  /** Makes the panes afresh, for the room that there now is. */
  arrange(): void {
    const { synced } = this;
    if (synced === undefined) return;
    const all = [...synced.timelines.keys()];
    const isNarrow = window.innerWidth < this.host.leastWidthFor(all.length);
    const hasSteps = synced.timelines[0].trace.start.level === 'steps';
    const room = !hasSteps ? 1 : !isNarrow ? all.length : window.innerWidth >= LEAST_WIDTH_FOR_TWO ? 2 : 1;
    const shown = (this.only ?? all).slice(0, room);
    this.meter.follow(shown.map((index) => synced.traces[index]));
    this.panes = shown.map((index) => new Pane(synced, index, this.host.strategies));
    document.body.dataset.panes = String(shown.length);
    document.body.classList.toggle('crowded', shown.length > 2);
    const tab = (zoom: number | 'all', text: string): HTMLElement =>
      html(
        'button',
        {
          'data-zoom': zoom,
          'aria-pressed': String(shown.length === all.length ? zoom === 'all' : shown.some((index) => index === zoom)),
        },
        text,
      );
    const tabs = all.map((index) => tab(index, shorten(synced.traces[index].start.strategy, 16)));
    keepingFocus(() => {
      byId('tabs').replaceChildren(...(all.length === 1 ? [] : isNarrow ? tabs : [tab('all', 'all'), ...tabs]));
      if (room > 1 && shown.length < all.length) byId('tabs').append(this.besideMenu(synced, shown));
      byId('panes').replaceChildren(...this.panes.map(({ element }) => element));
      const failed = shown.find((index) => synced.failures[index]) ?? synced.failures.findIndex(Boolean);
      const failure = synced.failures[failed];
      const lead =
        failure &&
        link({ 'data-position': synced.last }, `Failed under ${shorten(synced.traces[failed].start.strategy, 40)}().`);
      byId('failure').hidden = failure === undefined;
      byId('failure').dataset.pane = String(failed);
      byId('failure').replaceChildren(...(failure && lead ? [lead, ' ', ...linked(failure.text)] : []));
      byId('inspector').hidden = this.inspector === undefined;
    });
    // The panes first, since the chart may have the room that they leave.
    this.draw();
    this.chart.draw(synced, shown);
    this.chart.pointAt(this.position);
  }

  go(position: number): void {
    const last = this.synced?.last ?? 0;
    this.position = Math.max(0, Math.min(last, position));
    if (this.position === last) this.pause();
    this.draw();
  }

  step(direction: number): void {
    this.jump(byId<HTMLInputElement>('skip').checked ? 'step off the stack' : 'step', direction);
  }

  jump(target: JumpTarget, direction: number): void {
    const panes = this.panes.map(({ index }) => index);
    this.go(this.synced?.jumpFrom(this.position, target, direction, panes) ?? 0);
  }

  /** Goes to the next time that the program is at a line, or else the first. */
  goToLine(place: Line): void {
    const { synced, mainPane } = this;
    const step = synced?.timelines[mainPane].lines.nextAt(place, synced.stepAt(this.position, mainPane));
    if (synced !== undefined && step !== undefined) this.go(synced.positionOf(step, mainPane));
  }

  togglePlay(): void {
    if (this.timer !== undefined) {
      this.pause();
      return;
    }
    if (this.synced === undefined) return;
    this.timer = window.setInterval(() => this.step(1), PLAY_INTERVAL_MS);
    byId('play').textContent = 'Pause';
    if (this.position === this.synced?.last) this.go(0);
    else this.step(1);
  }

  /** Opens the inspector on an object or a class, or on all classes if `subject` names neither. No subject closes it. */
  inspect(subject: { readonly pane: number; readonly label?: number; readonly className?: string } | undefined): void {
    const { pane = 0, label, className } = subject ?? {};
    const wasOpen = this.inspector !== undefined;
    const synced = subject && this.synced;
    const draw = synced && (label === undefined ? classView(synced, pane, className) : objectView(synced, pane, label));
    this.inspector = draw && { draw, label };
    byId('inspector').dataset.pane = String(pane);
    if (wasOpen === (this.inspector !== undefined)) this.draw();
    else this.arrange();
  }

  /** Opens an object, going to its allocation if that is still to come; or else a class. */
  search(text: string): void {
    const { synced, mainPane: pane } = this;
    if (synced === undefined) return;
    const [, number] = /^(?:.*#)?(\d+)$/.exec(text) ?? [];
    const madeAt = number === undefined ? 0 : allocationStepOf(synced.traces[pane], Number(number));
    if (madeAt > synced.stepAt(this.position, pane)) this.position = synced.positionOf(madeAt, pane);
    this.inspect(number === undefined ? { pane, ...(text && { className: text }) } : { pane, label: Number(number) });
  }

  showOnly(pane: number | undefined): void {
    this.only = pane === undefined ? undefined : [pane];
    this.arrange();
  }

  toggleOnly(pane: number): void {
    this.showOnly(
      (this.only?.length === 1 && this.only[0] === pane) || this.synced?.traces[pane] === undefined ? undefined : pane,
    );
  }

  draw(): void {
    const { synced, position, mainPane, inspector } = this;
    if (synced === undefined) return;
    // The source follows a pane that is taking a step, since one that waits may still be at an earlier line.
    const leader = this.panes.find(({ index }) => !synced.isWaiting(position, index))?.index ?? mainPane;
    const followed = position === synced.last ? mainPane : leader;
    const timeline = synced.timelines[followed];
    const step = synced.stepAt(position, followed);
    const note = noteOf(timeline.seek(step));
    // The styles show or hide a lesson's text by this attribute, so it is set before the panes measure their room.
    document.body.dataset.at = position === 0 ? 'start' : position === synced.last ? 'end' : 'middle';
    this.meter.draw((trace) => synced.stepAt(position, synced.traces.indexOf(trace)));
    keepingFocus(() => {
      byId('note').textContent = note || (position === 0 ? 'Press → to take one step, or Play.' : '');
      for (const pane of this.panes) pane.draw(position, inspector?.label);
      byId('inspector').replaceChildren(...(inspector?.draw(position) ?? []));
    });
    const spoken = new Set(this.panes.map(({ sentence }) => sentence || note));
    byId('spoken').textContent = `Step ${position}. ${[...spoken].join(' ')}`;
    const marks = (position === synced.last ? synced.failures[mainPane]?.marks : undefined) ?? [];
    const { lines } = timeline;
    this.host.showSource(
      lines,
      lines.at(step),
      marks.flatMap(({ step: at, role }) => (lines.at(at) ? { ...(lines.at(at) as Line), role } : [])),
    );
    this.host.showOutput?.(mainPane, synced.stepAt(position, mainPane));
    this.chart.pointAt(position);
    byId<HTMLInputElement>('scrub').value = String(position);
    this.updateLink();
  }

  updateLink(): void {
    const address = this.host.linkTo(this.position);
    byId<HTMLAnchorElement>('position').href = address;
    byId('position').replaceChildren(
      html('span', {}, 'step '),
      `${count(this.position)} of ${count(this.synced?.last ?? 0)}`,
    );
    try {
      history.replaceState(null, '', address);
    } catch {
      // Some browsers limit how often the address may change. The link in the footer is still right.
    }
  }

  /** Chooses the strategy to show beside the first. */
  private besideMenu({ traces }: SyncedTraces, [first, second]: readonly number[]): HTMLElement {
    const options = traces.map(
      ({ start }, value) => value !== first && html('option', { value }, `+ ${shorten(start.strategy, 16)}`),
    );
    const alone = html('option', { value: '' }, 'alone');
    const menu = html('select', { id: 'beside', 'aria-label': 'Strategy to compare with' }, alone, ...options);
    menu.value = String(second ?? '');
    menu.addEventListener('change', () => {
      this.only = menu.value === '' ? [first] : [first, Number(menu.value)];
      this.arrange();
    });
    return menu;
  }

  private pause(): void {
    window.clearInterval(this.timer);
    this.timer = undefined;
    byId('play').textContent = 'Play';
  }
}
