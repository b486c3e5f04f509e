// What the roots reach in a replayed heap. The walk itself is the one that dumps use.
import { chainTo, pathText, type Reach, reachOf } from '@swapheap/dump';
import { NO_BODY, Tag } from './cells.js';
import { addressOf, classOf, forEachBody, isHusk, isPresent, linksOf, nameOf, rootsOf, slotNameOf } from './objects.js';
import type { State } from './state.js';

const isEphemeron = (state: State, body: number): boolean =>
  !isHusk(state, body) && classOf(state, body)?.kind === 'ephemeron';

/** Objects are numbered as their bodies are. A forwarder counts as an object, so that it too can be seen to be garbage. */
export function reachIn(state: State): Reach {
  const { arena, bodies } = state;
  const firstEdge = new Uint32Array(bodies.count + 1);
  const edges: number[] = [];
  const ephemerons: number[] = [];
  for (let body = 0; body < bodies.count; firstEdge[++body] = edges.length) {
    if (!isPresent(state, body) || (!isHusk(state, body) && classOf(state, body)?.kind === 'weak')) continue;
    const { start, end } = linksOf(state, body);
    const key = start < end && isEphemeron(state, body) ? pastForwarders(state, state.targetOf(arena, start)) : NO_BODY;
    for (let index = start + Number(isEphemeron(state, body)); index < end; index++) {
      const target = state.targetOf(arena, index);
      if (target === NO_BODY) continue;
      if (key === NO_BODY) edges.push(target);
      else ephemerons.push(body, key, target);
    }
  }
  const roots = Array.from(rootsOf(state), ({ cells, index }) => state.targetOf(cells, index));
  const graph = {
    firstEdge,
    edges: new Uint32Array(edges),
    ephemerons: new Uint32Array(ephemerons),
    roots: new Uint32Array(roots.filter((body) => body !== NO_BODY)),
  };
  return reachOf(graph, true);
}

/** The shortest path to a live body, such as `north → House#3.own → Egg#2`. */
export function pathTo(state: State, goal: number): string {
  const chain = chainTo(reachIn(state), goal);
  const root = [...rootsOf(state)].find(({ cells, index }) => state.targetOf(cells, index) === chain[0]);
  const steps = chain.slice(0, -1).map((holder, at) => {
    let index = linksOf(state, holder).start + Number(isEphemeron(state, holder));
    while (state.targetOf(state.arena, index) !== chain[at + 1]) index++;
    return linkText(state, holder, index);
  });
  return pathText(root?.name ?? 'a root', steps, nameOf(state, goal));
}

export function pastForwarders(state: State, start: number): number {
  let body = start;
  for (let hops = state.bodies.count; hops > 0 && body !== NO_BODY && isHusk(state, body); hops--) {
    body = state.targetOf(state.arena, linksOf(state, body).start);
  }
  return body;
}

function linkText(state: State, holder: number, index: number): string {
  if (isHusk(state, holder)) return `forwarder @${addressOf(state, holder)}`;
  return nameOf(state, holder) + slotNameOf(state, holder, index - linksOf(state, holder).start);
}

/** The first `most` roots and slots that refer to a body, strongly or not. */
export function referrersOf(state: State, body: number, most: number): string[] {
  const found: string[] = [];
  for (const { name, cells, index } of rootsOf(state)) {
    if (found.length < most && state.targetOf(cells, index) === body) found.push(`root ${name}`);
  }
  forEachBody(state, (holder) => {
    const { start, end } = linksOf(state, holder);
    for (let index = start; index < end && found.length < most; index++) {
      if (state.arena.tags[index] !== Tag.REFERENCE || state.targetOf(state.arena, index) !== body) continue;
      found.push(linkText(state, holder, index));
    }
  });
  return found;
}
