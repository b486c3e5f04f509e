// A young collection or a young sweep does not look through the old objects. It visits the remembered set instead.

import { type Address, layout, type Space, type Word } from '@swapheap/heap';
import type { Marker } from './kernels.js';
import type { LiveMap } from './live-map.js';
import type { Rewrite } from './rewrite.js';

const { ID_OFFSET, isReference, sizeOf } = layout;
const { addressIn, isObjectEntry } = layout.handleTable;

/** Treats each remembered slot as a root, even a weak one: only a full collection knows whether its holder lives. */
export function markRemembered(space: Space, live: LiveMap, marker: Marker): void {
  const { generations, words, onStep } = space;
  const shade = (word: Word): void => {
    if (isReference(word)) marker.shade(space.addressOf(word), undefined);
  };
  for (
    let position = generations.nextRemembered(0);
    position >= 0;
    position = generations.nextRemembered(position + 1)
  ) {
    const stored = words[position];
    onStep?.({ type: 'visit-remembered', position });
    if (!generations.isEntry(position)) {
      shade(resolveAt(space, position));
    } else if (isObjectEntry(stored)) {
      marker.shade(stored as Address, undefined);
    } else if (addressIn(stored) >= live.boundary && addressIn(stored) < space.top) {
      // Old objects may hold this alias, so its young forwarder must stay, to say where it leads.
      const forwarder = addressIn(stored) as Address;
      live.setLive(forwarder, forwarder + sizeOf(words, forwarder));
      shade(resolveAt(space, forwarder + ID_OFFSET));
    }
  }
}

/** Passes each reference in a remembered slot through `rewrite`, and returns how many it changed. */
export function rewriteRemembered(space: Space, rewrite: Rewrite): number {
  const { generations, words } = space;
  let changed = 0;
  for (
    let position = generations.nextRemembered(0);
    position >= 0;
    position = generations.nextRemembered(position + 1)
  ) {
    const stored = words[position];
    if (isReference(stored) && store(space, position, rewrite(stored))) changed++;
  }
  return changed;
}

function resolveAt(space: Space, position: number): Word {
  const stored = space.words[position] as Word;
  if (space.redirects > 0 && isReference(stored)) store(space, position, space.collector.resolve(stored));
  return space.words[position] as Word;
}

function store(space: Space, position: number, word: Word): boolean {
  if (space.words[position] === word) return false;
  space.words[position] = word;
  space.onStep?.({ type: 'rewrite-remembered', position, word });
  return true;
}
