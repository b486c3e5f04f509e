// All about one object, for the inspector.

import type { Trace } from '../../format.js';
import { Flag } from '../../replay/bodies.js';
import { NO_BODY } from '../../replay/cells.js';
import { explain } from '../../replay/explain.js';
import { fateOf, stepsTouching } from '../../replay/fate.js';
import * as objects from '../../replay/objects.js';
import { referrersOf } from '../../replay/reachability.js';
import type { State } from '../../replay/state.js';
import { classLink, type Details, part, type Row } from './details.js';
import { classes, link } from './dom.js';
import type { Show } from './show.js';

const MOST_ROWS = 24;
const MOST_HISTORY = 60;

/** The step that made the object with a label, or 0. */
export const birthOf = ({ events }: Trace, label: number): number =>
  events.findIndex((event) => event.type === 'alloc' && event.object === label) + 1;

function slotRows(state: State, body: number): string[] {
  const { start, end } = objects.linksOf(state, body);
  const rows = Array.from({ length: Math.min(MOST_ROWS, end - start) }, (_, slot) => {
    const name = objects.isHusk(state, body) ? 'forwards to' : `${objects.slotNameOf(state, body, slot)} =`;
    return `${name} ${objects.meaningOf(state, state.arena, start + slot)}`;
  });
  const contents = objects.contentsTextOf(state, body);
  return [
    ...(contents === undefined ? [] : [contents]),
    ...rows,
    ...(end - start > MOST_ROWS ? [`… ${end - start - MOST_ROWS} more`] : []),
  ];
}

/** Its history covers the whole trace, and so is worked out once. */
export function objectView(show: Show, pane: number, label: number): (position: number) => Details {
  const timeline = show.timelines[pane];
  const born = birthOf(timeline.trace, label);
  const history: { position: number; text: string }[] = [];
  for (const step of born === 0 ? [] : stepsTouching(timeline, label, Math.max(timeline.first, born - 1))) {
    if (history.push({ position: show.positionOf(step, pane), text: explain(timeline.seek(step)) }) === MOST_HISTORY)
      break;
  }
  return (position) => {
    const step = show.stepAt(position, pane);
    const fate = fateOf(timeline, step, label, (each) => show.positionOf(each, pane));
    const state = timeline.seek(step);
    const body = objects.bodyLabelled(state, label);
    const isThere = body !== NO_BODY && objects.isPresent(state, body);
    const cls = body === NO_BODY ? undefined : objects.classOf(state, body);
    const facts = [
      `under ${objects.shorten(timeline.trace.start.strategy, 40)}()`,
      isThere && `at @${objects.addressOf(state, body)}, ${objects.sizeOf(state, body)} words`,
      isThere && objects.idOf(state, body) !== 0 && `id ${objects.idOf(state, body)}`,
      isThere && state.bodies.has(body, Flag.FROZEN) && 'frozen',
      isThere && state.bodies.has(body, Flag.PINNED) && 'pinned',
    ];
    const links = history.map(
      (each): Row => [
        link(
          { 'data-position': each.position, class: classes(each.position > position && 'future') },
          `${each.position}. ${each.text}`,
        ),
      ],
    );
    return {
      title: body === NO_BODY ? `#${label}` : objects.nameOf(state, body),
      facts: [
        facts.filter(Boolean).join(', '),
        ...(cls === undefined ? [] : [' · ', classLink(cls.name, 'all of its class')]),
      ],
      parts: [
        part('Slots', isThere ? slotRows(state, body) : [], 'none'),
        part('Referrers', isThere ? referrersOf(state, body, MOST_ROWS) : [], 'none'),
        part('Path to a root', fate, ''),
        part(
          'History',
          history.length === MOST_HISTORY ? [...links, `(the first ${MOST_HISTORY} steps)`] : links,
          'nothing touches it',
        ),
      ],
    };
  };
}
