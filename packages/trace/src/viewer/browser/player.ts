import type { Trace } from '../../format.js';
import { noteOf } from '../../replay/explain.js';
import type { LANDMARKS } from '../../replay/landmarks.js';
import { byId, html } from './dom.js';
import { type FixedLayout, fixedLayoutFor } from './graph-layout.js';
import { drawInspector, type Selection, select } from './inspector.js';
import { drawPane } from './pane.js';
import { Show } from './show.js';

const BEAT_MS = 900;
const MOST_TICKS = 60;

/** Where the viewer stands, and the drawing of it. The address bar always links to the step in view. */
export class Player {
  position = 0;
  private show!: Show;
  private showIndex = -1;
  private fixed: FixedLayout | undefined = undefined;
  private selection: Selection | undefined = undefined;
  /** The one pane to show, if not all. */
  private zoomed: number | undefined = undefined;
  private timer: number | undefined = undefined;

  constructor(private readonly shows: readonly (readonly Trace[])[]) {}

  followLink(): void {
    const link = new URLSearchParams(location.hash.slice(1));
    const index = Math.trunc(Number(link.get('show'))) || 0;
    this.open(index in this.shows ? index : 0);
    this.go(Math.trunc(Number(link.get('step'))) || 0);
  }

  open(index: number): void {
    if (index === this.showIndex) return;
    this.showIndex = index;
    this.show = new Show(this.shows[index]);
    this.fixed = fixedLayoutFor(this.show.timelines);
    this.selection = undefined;
    this.zoomed = undefined;
    const warnings = [...new Set(this.shows[index].flatMap((trace) => trace.warnings))];
    Object.assign(byId('warnings'), { textContent: warnings.join(' '), hidden: warnings.length === 0 });
    byId<HTMLSelectElement>('show').selectedIndex = index;
    byId<HTMLInputElement>('scrub').max = String(this.show.last);
    const ticks = [this.show.landmarkFrom(0, 'operation', 1)];
    while (ticks.length <= MOST_TICKS && ticks[0] < this.show.last)
      ticks.unshift(this.show.landmarkFrom(ticks[0], 'operation', 1));
    byId('marks').replaceChildren(
      ...(ticks.length > MOST_TICKS ? [] : ticks.slice(1)).map((value) => html('option', { value })),
    );
  }

  go(position: number): void {
    this.position = Math.max(0, Math.min(this.show.last, position));
    if (this.position === this.show.last) this.pause();
    this.draw();
  }

  jump(landmark: keyof typeof LANDMARKS, direction: number): void {
    this.go(this.show.landmarkFrom(this.position, landmark, direction));
  }

  togglePlay(): void {
    if (this.timer !== undefined) {
      this.pause();
      return;
    }
    this.timer = window.setInterval(() => this.go(this.position + 1), BEAT_MS);
    byId('play').textContent = 'Pause';
    this.go(this.position === this.show.last ? 0 : this.position + 1);
  }

  select(pane: number, label: number | undefined): void {
    this.selection = label === undefined ? undefined : select(this.show, pane, label);
    this.draw();
  }

  toggleZoom(pane: number): void {
    this.zoomed = this.zoomed === pane || !(pane in this.show.timelines) ? undefined : pane;
    this.draw();
  }

  draw(): void {
    const { show, position, selection, fixed } = this;
    const panes = show.timelines.map((timeline, index) =>
      drawPane({
        timeline,
        index,
        step: show.stepAt(position, index),
        waiting: show.isWaiting(position, index),
        selected: selection?.label,
        fixed,
      }),
    );
    byId('panes').replaceChildren(...(this.zoomed === undefined ? panes : [panes[this.zoomed]]));
    const opening = position === 0 ? 'Press → to take one step, or Play.' : '';
    byId('note').textContent = noteOf(show.timelines[0].seek(show.stepAt(position, 0))) || opening;
    byId('inspector').hidden = selection === undefined;
    byId('inspector').replaceChildren(...(selection === undefined ? [] : drawInspector(show, selection, position)));
    byId<HTMLInputElement>('scrub').value = String(position);
    const link = `#${this.shows.length > 1 ? `show=${this.showIndex}&` : ''}step=${position}`;
    Object.assign(byId('position'), { textContent: `step ${position} of ${show.last}`, href: link });
    try {
      history.replaceState(null, '', link);
    } catch {
      // Some browsers limit how often the address may change. The link in the footer is still right.
    }
  }

  private pause(): void {
    window.clearInterval(this.timer);
    this.timer = undefined;
    byId('play').textContent = 'Play';
  }
}
