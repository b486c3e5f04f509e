// Why an object is alive, or why it died. Finding that out moves the timeline.
import { isReached } from '@swapheap/dump';
import type { TraceEvent } from '../format.js';
import { Column } from './bodies.js';
import { NO_BODY } from './cells.js';
import { explain } from './explain.js';
import { focusOf } from './focus.js';
import { bodyLabelled, isHusk, labelOf, nameOf } from './objects.js';
import { pathTo, reachIn } from './reachability.js';
import type { State } from './state.js';
import type { Timeline } from './timeline.js';

/** Up to this many steps are searched one by one; a longer life is sampled, then bisected. */
const MOST_PROBES = 64;

function isAliveAt(timeline: Timeline, step: number, label: number): boolean {
  const state = timeline.seek(step);
  const body = bodyLabelled(state, label);
  return body !== NO_BODY && !isHusk(state, body) && isReached(reachIn(state), body);
}

/** The last step from `born` to `dead` at which a root reached the object. */
function lastReached(timeline: Timeline, label: number, born: number, dead: number): number | undefined {
  const probes = new Set<number>();
  for (let offset = 0; offset < dead - born; offset = dead - born <= MOST_PROBES ? offset + 1 : 2 * offset + 1) {
    probes.add(born + offset).add(dead - 1 - offset);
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
export function fateOf(
  timeline: Timeline,
  step: number,
  label: number,
  shown: (step: number) => number = (each) => each - timeline.first,
): string[] {
  const state = timeline.seek(step);
  const body = bodyLabelled(state, label);
  if (body === NO_BODY) return [`There is no object #${label} at this step.`];
  const name = nameOf(state, body).replace(/^ex-/, '');
  const born = Math.max(timeline.first, state.bodies.get(body, Column.MADE_AT));
  const freedAt = state.bodies.get(body, Column.FREED_AT);
  const isNewest = body === state.at.newest;
  const place = timeline.lines.nameAt(state.bodies.get(body, Column.MADE_AT));
  const made = place === undefined ? [] : [`It was made at ${place}.`];
  if (isAliveAt(timeline, step, label)) return [`${name} is alive: a root reaches it.`, pathTo(state, body), ...made];
  if (isNewest)
    return [`${name} is new, and only a JavaScript variable holds it. It must be stored before the next allocation.`];

  const sentences = [
    freedAt === 0 ? `${name} is garbage: no root reaches it.` : `${name} was freed at step ${shown(freedAt)}.`,
  ];
  const last = lastReached(timeline, label, born, freedAt === 0 ? step : freedAt);
  if (last === undefined) {
    sentences.push(
      `No root was found to reach it since step ${shown(born)}. If it should have lived, it needed a Root.`,
    );
  } else {
    const then = timeline.seek(last);
    sentences.push(`It was last reached by ${pathTo(then, bodyLabelled(then, label))}.`);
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
  const touches = (state: State): boolean => focusOf(state).bodies.some((body) => labelOf(state, body) === label);
  for (let step = from + 1; step <= timeline.last; step++) {
    if (mayTouch(timeline.trace.events[step - 1], label) && touches(timeline.seek(step))) yield step;
  }
}
