import { Flag } from '../../replay/bodies.js';
import { NO_BODY } from '../../replay/cells.js';
import { explain } from '../../replay/explain.js';
import { fateOf, stepsTouching } from '../../replay/fate.js';
import * as objects from '../../replay/objects.js';
import { referrersOf } from '../../replay/reachability.js';
import type { State } from '../../replay/state.js';
import { html } from './dom.js';
import type { Show } from './show.js';

const MOST_ROWS = 24;
const MOST_HISTORY = 60;

/** The object that the user clicked, and the pane that it was in. */
export interface Selection {
  readonly pane: number;
  readonly label: number;
  /** It covers the whole trace, so it is worked out once. */
  readonly history: readonly { readonly position: number; readonly text: string }[];
}

export function select(show: Show, pane: number, label: number): Selection {
  const timeline = show.timelines[pane];
  const born = timeline.trace.events.findIndex((event) => event.type === 'alloc' && event.object === label);
  const history = [];
  for (const step of stepsTouching(timeline, label, Math.max(timeline.first, born))) {
    const state = timeline.seek(step);
    history.push({ position: show.positionOf(step, pane), text: explain(state) });
    if (history.length === MOST_HISTORY) break;
  }
  return { pane, label, history };
}

function part(title: string, rows: readonly (string | HTMLElement)[], empty: string): HTMLElement {
  const list = html('ul', {}, ...(rows.length === 0 ? [empty] : rows).map((row) => html('li', {}, row)));
  return html('section', { 'data-part': title }, html('h3', {}, title), list);
}

function slotRows(state: State, body: number): string[] {
  const data = objects.contentsTextOf(state, body);
  if (data !== undefined) return [data];
  const { start, end } = objects.linksOf(state, body);
  const rows = Array.from({ length: Math.min(MOST_ROWS, end - start) }, (_, slot) => {
    const name = objects.isHusk(state, body) ? 'forwards to' : `${objects.slotNameOf(state, body, slot)} =`;
    return `${name} ${objects.meaningOf(state, state.arena, start + slot)}`;
  });
  return end - start > MOST_ROWS ? [...rows, `… ${end - start - MOST_ROWS} more`] : rows;
}

export function drawInspector(show: Show, { pane, label, history }: Selection, position: number): HTMLElement[] {
  const timeline = show.timelines[pane];
  const step = show.stepAt(position, pane);
  const fate = fateOf(timeline, step, label, (each) => show.positionOf(each, pane));
  const state = timeline.seek(step);
  const body = objects.bodyLabelled(state, label);
  const isThere = body !== NO_BODY && objects.isPresent(state, body);
  const facts = [
    `under ${objects.shorten(timeline.trace.start.strategy, 40)}()`,
    isThere && `at @${objects.addressOf(state, body)}, ${objects.sizeOf(state, body)} words`,
    isThere && objects.idOf(state, body) !== 0 && `id ${objects.idOf(state, body)}`,
    isThere && state.bodies.has(body, Flag.FROZEN) && 'frozen',
    isThere && state.bodies.has(body, Flag.PINNED) && 'pinned',
  ];
  const links = history.map((each) =>
    html(
      'button',
      { 'data-position': each.position, class: each.position > position ? 'future' : undefined },
      `${each.position}. ${each.text}`,
    ),
  );
  return [
    html(
      'h2',
      {},
      body === NO_BODY ? `#${label}` : objects.nameOf(state, body),
      html('small', {}, facts.filter(Boolean).join(', ')),
      html('button', { id: 'close', title: 'Close (Esc)' }, 'Close'),
    ),
    part('Slots', isThere ? slotRows(state, body) : [], 'none'),
    part('Referrers', isThere ? referrersOf(state, body, MOST_ROWS) : [], 'none'),
    part('Path to a root', fate, ''),
    part(
      'History',
      history.length === MOST_HISTORY ? [...links, `(the first ${MOST_HISTORY} steps)`] : links,
      'nothing touches it',
    ),
  ];
}
