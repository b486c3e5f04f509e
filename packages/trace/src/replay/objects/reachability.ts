// What the roots reach in a replayed heap. The walk itself is the one that dumps use.
import { chainTo, pathText, type Reach, reachOf } from '@swapheap/dump';
import { NO_BLOCK, Tag } from '../state/cells.js';
import type { State } from '../state/state.js';
import { addressOf, forEachBlock, nameOf, rootsOf, slotNameOf } from './objects.js';

const isEphemeron = (state: State, block: number): boolean =>
  !state.isForwarder(block) && state.classOf(block)?.kind === 'ephemeron';

/** Objects are numbered as their blocks are. A forwarder counts as an object, so that it too can be seen to be garbage. */
export function reachIn(state: State): Reach {
  const { arena, blocks } = state;
  const firstEdge = new Uint32Array(blocks.count + 1);
  const edges: number[] = [];
  const ephemerons: number[] = [];
  for (let block = 0; block < blocks.count; firstEdge[++block] = edges.length) {
    if (!state.isPresent(block) || (!state.isForwarder(block) && state.classOf(block)?.kind === 'weak')) continue;
    const { start, end } = state.linksOf(block);
    const key =
      start < end && isEphemeron(state, block) ? pastForwarders(state, state.targetOf(arena, start)) : NO_BLOCK;
    for (let index = start + Number(isEphemeron(state, block)); index < end; index++) {
      const target = state.targetOf(arena, index);
      if (target === NO_BLOCK) continue;
      if (key === NO_BLOCK) edges.push(target);
      else ephemerons.push(block, key, target);
    }
  }
  const roots = Array.from(rootsOf(state), ({ cells, index }) => state.targetOf(cells, index));
  const graph = {
    firstEdge,
    edges: new Uint32Array(edges),
    ephemerons: new Uint32Array(ephemerons),
    roots: new Uint32Array(roots.filter((block) => block !== NO_BLOCK)),
  };
  return reachOf(graph, true);
}

/** The shortest path to a live block, such as `north → House#3.own → Egg#2`. */
export function pathTo(state: State, goal: number): string {
  const chain = chainTo(reachIn(state), goal);
  const root = [...rootsOf(state)].find(({ cells, index }) => state.targetOf(cells, index) === chain[0]);
  const steps = chain.slice(0, -1).map((holder, at) => {
    let index = state.linksOf(holder).start + Number(isEphemeron(state, holder));
    while (state.targetOf(state.arena, index) !== chain[at + 1]) index++;
    return linkText(state, holder, index);
  });
  return pathText(root?.name ?? 'a root', steps, nameOf(state, goal));
}

export function pastForwarders(state: State, start: number): number {
  let block = start;
  for (let hops = state.blocks.count; hops > 0 && block !== NO_BLOCK && state.isForwarder(block); hops--) {
    block = state.targetOf(state.arena, state.linksOf(block).start);
  }
  return block;
}

function linkText(state: State, holder: number, index: number): string {
  if (state.isForwarder(holder)) return `forwarder @${addressOf(state, holder)}`;
  return nameOf(state, holder) + slotNameOf(state, holder, index - state.linksOf(holder).start);
}

/** The first `most` roots and slots that refer to a block, strongly or not. */
export function referrersOf(state: State, block: number, most: number): string[] {
  const found: string[] = [];
  for (const { name, cells, index } of rootsOf(state)) {
    if (found.length < most && state.targetOf(cells, index) === block) found.push(`root ${name}`);
  }
  forEachBlock(state, (holder) => {
    const { start, end } = state.linksOf(holder);
    for (let index = start; index < end && found.length < most; index++) {
      if (state.arena.tags[index] !== Tag.REFERENCE || state.targetOf(state.arena, index) !== block) continue;
      found.push(linkText(state, holder, index));
    }
  });
  return found;
}
