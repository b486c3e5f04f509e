// All about one object, for the inspector.

import type { Trace } from '../../../format.js';
import { explain } from '../../../replay/explain/explain.js';
import { stepsTouching, whyAlive } from '../../../replay/explain/why-alive.js';
import * as objects from '../../../replay/objects/objects.js';
import { referrersOf } from '../../../replay/objects/reachability.js';
import { Flag } from '../../../replay/state/blocks.js';
import { NO_BLOCK } from '../../../replay/state/cells.js';
import type { State } from '../../../replay/state/state.js';
import { classes, link } from '../common/dom.js';
import { valueText } from '../common/text.js';
import type { SyncedTraces } from '../synced-traces.js';
import { classLink, details, part, type Row, type View } from './details.js';

const MOST_ROWS = 24;
const MOST_HISTORY = 60;

/** The step that made the object with a label, or 0. */
export const allocationStepOf = ({ events }: Trace, label: number): number =>
  events.findIndex((event) => event.type === 'alloc' && event.object === label) + 1;

function slotRows(state: State, block: number): string[] {
  const { start, end } = state.linksOf(block);
  const rows = Array.from({ length: Math.min(MOST_ROWS, end - start) }, (_, slot) => {
    const name = state.isForwarder(block) ? 'forwards to' : `${objects.slotNameOf(state, block, slot)} =`;
    const value = state.arena.valueAt(start + slot);
    return `${name} ${typeof value === 'number' ? valueText(state, value) : objects.meaningOf(state, state.arena, start + slot)}`;
  });
  const contents = objects.contentsTextOf(state, block);
  return [
    ...(contents === undefined ? [] : [contents]),
    ...rows,
    ...(end - start > MOST_ROWS ? [`… ${end - start - MOST_ROWS} more`] : []),
  ];
}

/** An object's history covers the whole trace, so it is worked out once, and not at each step. */
export function objectView(synced: SyncedTraces, pane: number, label: number): View {
  const timeline = synced.timelines[pane];
  const madeAt = allocationStepOf(timeline.trace, label);
  const history: { position: number; text: string }[] = [];
  for (const step of madeAt === 0 ? [] : stepsTouching(timeline, label, Math.max(timeline.first, madeAt - 1))) {
    if (history.push({ position: synced.positionOf(step, pane), text: explain(timeline.seek(step)) }) === MOST_HISTORY)
      break;
  }
  return (position) => {
    const step = synced.stepAt(position, pane);
    const why = whyAlive(timeline, step, label, (each) => synced.positionOf(each, pane));
    const state = timeline.seek(step);
    const block = objects.blockLabelled(state, label);
    const isThere = block !== NO_BLOCK && state.isPresent(block);
    const cls = block === NO_BLOCK ? undefined : state.classOf(block);
    const facts = [
      `under ${objects.shorten(timeline.trace.start.strategy, 40)}()`,
      isThere && `at address @${objects.addressOf(state, block)}, ${objects.sizeOf(state, block)} words long`,
      isThere && objects.idOf(state, block) !== 0 && `id ${objects.idOf(state, block)}`,
      isThere && state.blocks.has(block, Flag.FROZEN) && 'frozen',
      isThere && state.blocks.has(block, Flag.PINNED) && 'pinned',
    ];
    const links = history.map(
      (each): Row => [
        link(
          { 'data-position': each.position, class: classes(each.position > position && 'future') },
          `Step ${each.position}: ${each.text}`,
        ),
      ],
    );
    return details(
      block === NO_BLOCK ? `#${label}` : objects.nameOf(state, block),
      [
        facts.filter(Boolean).join(', '),
        ...(cls === undefined ? [] : [' · ', classLink(cls.name, 'all of its class')]),
      ],
      part('Slots', isThere ? slotRows(state, block) : [], 'none'),
      part('Referrers', isThere ? referrersOf(state, block, MOST_ROWS) : [], 'none'),
      part('Path to a root', why, ''),
      part(
        'History',
        history.length === MOST_HISTORY ? [...links, `(the first ${MOST_HISTORY} steps)`] : links,
        'nothing touches it',
      ),
    );
  };
}
