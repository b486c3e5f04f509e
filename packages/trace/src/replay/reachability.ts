import { type Cells, NO_BODY, Tag } from './cells.js';
import { addressOf, classOf, forEachBody, isHusk, linksOf, nameOf, rootsOf, slotNameOf } from './objects.js';
import type { State } from './state.js';

const UNREACHED = -2;
const FROM_ROOT = -1;
const MOST_LINKS_SHOWN = 12;

/** What the roots reach at one step, found breadth first so that each path is a shortest one. */
export class Reachability {
  private readonly holders: Int32Array;
  /** The cell through which each body was reached. */
  private readonly links: Int32Array;
  private readonly rootNames = new Map<number, string>();

  constructor(private readonly state: State) {
    this.holders = new Int32Array(state.bodies.count).fill(UNREACHED);
    this.links = new Int32Array(state.bodies.count);
    const queue: number[] = [];
    const reach = (cells: Cells, index: number, holder: number): boolean => {
      const body = state.targetOf(cells, index);
      if (body === NO_BODY || this.has(body)) return false;
      this.holders[body] = holder;
      this.links[body] = index;
      return queue.push(body) > 0;
    };
    for (const { name, cells, index } of rootsOf(state)) {
      if (reach(cells, index, FROM_ROOT)) this.rootNames.set(queue[queue.length - 1], name);
    }
    const waiting = new Map<number, number[]>();
    for (const body of queue) {
      for (const ephemeron of waiting.get(body) ?? [])
        reach(state.arena, linksOf(state, ephemeron).start + 1, ephemeron);
      const { start, end } = linksOf(state, body);
      const kind = isHusk(state, body) ? undefined : classOf(state, body)?.kind;
      if (kind === 'ephemeron') {
        const key = pastForwarders(state, state.targetOf(state.arena, start));
        if (key === NO_BODY || this.has(key)) reach(state.arena, start + 1, body);
        else if (waiting.get(key)?.push(body) === undefined) waiting.set(key, [body]);
      } else if (kind !== 'weak') {
        for (let index = start; index < end; index++) reach(state.arena, index, body);
      }
    }
  }

  has(body: number): boolean {
    return this.holders[body] > UNREACHED;
  }

  /** From a root to the body, such as `house`, `Array#3[0]`, `Hen#6`. The middle of a long path is left out. */
  pathTo(body: number): string[] {
    const { state } = this;
    const path = [body];
    while (this.holders[path[path.length - 1]] !== FROM_ROOT) path.push(this.holders[path[path.length - 1]]);
    path.reverse();
    const text = (index: number): string =>
      index === path.length - 1 ? nameOf(state, body) : linkText(state, path[index], this.links[path[index + 1]]);
    const hidden = Math.max(0, path.length - MOST_LINKS_SHOWN);
    const shown = Array.from({ length: path.length - hidden }, (_, index) =>
      text(index < MOST_LINKS_SHOWN / 2 ? index : index + hidden),
    );
    if (hidden > 0) shown.splice(MOST_LINKS_SHOWN / 2, 0, `(${hidden} more)`);
    return [this.rootNames.get(path[0]) ?? 'a root', ...shown];
  }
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
