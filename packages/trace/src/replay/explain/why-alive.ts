// Why an object is alive, or why it died. Finding that out moves the timeline.
import { isReached } from '@swapheap/dump';
import type { TraceEvent } from '../../format.js';
import { focusOf } from '../objects/focus.js';
import { blockLabelled, labelOf, nameOf } from '../objects/objects.js';
import { pathTo, reachIn } from '../objects/reachability.js';
import { Column } from '../state/blocks.js';
import { NO_BLOCK } from '../state/cells.js';
import type { State } from '../state/state.js';
import type { Timeline } from '../timeline/timeline.js';
import { explain } from './explain.js';

/** Up to this many steps are searched one by one; a longer life is sampled, then bisected. */
const MOST_PROBES = 64;

function isAliveAt(timeline: Timeline, step: number, label: number): boolean {
  const state = timeline.seek(step);
  const block = blockLabelled(state, label);
  return block !== NO_BLOCK && !state.isForwarder(block) && isReached(reachIn(state), block);
}

/** The last step from `madeAt` to `dead` at which a root reached the object. */
function lastReached(timeline: Timeline, label: number, madeAt: number, dead: number): number | undefined {
  const probes = new Set<number>();
  for (let offset = 0; offset < dead - madeAt; offset = dead - madeAt <= MOST_PROBES ? offset + 1 : 2 * offset + 1) {
    probes.add(madeAt + offset).add(dead - 1 - offset);
  }
  let after = dead;
  for (let reached of [...probes].sort((a, b) => b - a)) {
    if (!isAliveAt(timeline, reached, label)) {
      after = reached;
      continue;
    }
    while (after - reached > 1) {
      const middle = (reached + after) >> 1;
      if (isAliveAt(timeline, middle, label)) reached = middle;
      else after = middle;
    }
    return reached;
  }
  return undefined;
}

/** Sentences on the object with this label, as of a step. `shown` gives the number that the reader knows a step by. */
export function whyAlive(
  timeline: Timeline,
  step: number,
  label: number,
  shown: (step: number) => number = (each) => each - timeline.first,
): string[] {
  const state = timeline.seek(step);
  const block = blockLabelled(state, label);
  if (block === NO_BLOCK) return [`There is no object #${label} at this step.`];
  const name = nameOf(state, block).replace(/^ex-/, '');
  const madeAt = Math.max(timeline.first, state.blocks.get(block, Column.MADE_AT));
  const freedAt = state.blocks.get(block, Column.FREED_AT);
  const isNewest = block === state.at.newest;
  const place = timeline.lines.nameAt(state.blocks.get(block, Column.MADE_AT));
  const made = place === undefined ? [] : [`It was made at ${place}.`];
  if (isAliveAt(timeline, step, label)) return [`${name} is alive: a root reaches it.`, pathTo(state, block), ...made];
  if (isNewest)
    return [`${name} is new, and only a JavaScript variable holds it. It must be stored before the next allocation.`];

  const sentences = [
    freedAt === 0 ? `${name} is garbage: no root reaches it.` : `${name} was freed at step ${shown(freedAt)}.`,
  ];
  const last = lastReached(timeline, label, madeAt, freedAt === 0 ? step : freedAt);
  if (last === undefined) {
    sentences.push(
      `No root was found to reach it since step ${shown(madeAt)}. If it should have lived, it needed a Root.`,
    );
  } else {
    const then = timeline.seek(last);
    sentences.push(`It was last reached by ${pathTo(then, blockLabelled(then, label))}.`);
    sentences.push(
      `That ended at step ${shown(last + 1)}${timeline.lines.at(last + 1) ? `, ${timeline.lines.nameAt(last + 1)}` : ''}: ${explain(timeline.seek(last + 1))}`,
    );
  }
  timeline.seek(step);
  return [...sentences, ...made];
}

/** A quick test that rules out most steps without looking at the heap. */
function mayTouch(event: TraceEvent, label: number): boolean {
  return 'object' in event && event.type !== 'exchange' ? event.object === label : true;
}

/** The steps after `from` that touch an object. The timeline stands at each as it is yielded. */
export function* stepsTouching(timeline: Timeline, label: number, from: number): Generator<number> {
  const touches = (state: State): boolean => focusOf(state).blocks.some((block) => labelOf(state, block) === label);
  for (let step = from + 1; step <= timeline.last; step++) {
    if (mayTouch(timeline.trace.events[step - 1], label) && touches(timeline.seek(step))) yield step;
  }
}
