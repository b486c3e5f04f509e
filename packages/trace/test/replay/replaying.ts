// What the tests of replay share: a recording in memory, its sentences, and a real and a replayed heap in one form.
import { deepStrictEqual } from 'node:assert';
import { layout } from 'swapheap';
import { record, traceEventSchema } from 'swapheap/trace';
import { explain } from '../../src/replay/explain/explain.js';
import * as objects from '../../src/replay/objects/objects.js';
import { Flag } from '../../src/replay/state/blocks.js';
import { Tag } from '../../src/replay/state/cells.js';

/** Records through JSON and the schema, as a file would. */
export function recordTo(heap) {
  const all = [];
  record(heap, {
    source: false,
    logger: { info: (line) => all.push(traceEventSchema.parse(JSON.parse(JSON.stringify(line)).swapheap)) },
  });
  return { start: all.shift(), events: all, warnings: [] };
}

/** The sentences of all the steps, one on each line. */
export const storyOf = (timeline) =>
  timeline.trace.events.map((_, step) => explain(timeline.seek(step + 1))).join('\n');

const decode = (word) => {
  if (layout.isReference(word)) return { ref: layout.indexOf(word) };
  return word % 2 === 0 ? [null, true, false][word / 4] : word >> 1;
};

export function realHeap(space) {
  const {
    words,
    collector,
    rootSets: [roots, stack],
  } = space;
  const arena = [...space.objects()].map((address) => {
    const [header, size] = [words[address], layout.sizeOf(words, address)];
    if (layout.isForwarder(header)) return { address, size, target: collector.direct && decode(words[address + 1]) };
    const [body, length] = [layout.bodyOf(words, address), layout.lengthOf(words, address)];
    return {
      address,
      size,
      cls: space.classAt(address).name,
      id: space.idAt(address),
      frozen: layout.isFrozen(header),
      pinned: space.pinned().includes(address),
      contents: layout.hasSlots(header)
        ? Array.from(words.subarray(body, body + length), decode)
        : [...new Uint8Array(words.buffer, 4 * body, length)],
    };
  });
  const handles = Array.from({ length: space.tableWords }, (_, handle) => {
    const entry = collector.table.get(handle);
    return ~entry >= words.length ? [] : [[handle, entry >= 0 ? `@${entry}` : decode(words[~entry + 1])]];
  }).flat();
  const entries = (set) => Array.from(set.words.subarray(0, set.size), (word, index) => [index, decode(word)]);
  return {
    arena,
    top: space.top,
    generations: [space.generations.boundary, space.generations.remembered.size],
    handles,
    roots: entries(roots).filter(([index]) => roots.names[index] !== undefined),
    stack: entries(stack),
  };
}

export function replayedHeap(state) {
  const arena = objects.blocksOf(state).map((block) => {
    const [address, size] = [objects.addressOf(state, block), objects.sizeOf(state, block)];
    if (state.isForwarder(block)) return { address, size, target: state.direct && state.arena.valueAt(address + 1) };
    const { start, end } = state.linksOf(block);
    const slots = Array.from({ length: end - start }, (_, slot) => state.arena.valueAt(start + slot));
    for (const [slot, value] of slots.entries()) {
      if (state.direct && value?.ref !== undefined)
        deepStrictEqual(state.targetOf(state.arena, start + slot), state.blockAt(value.ref));
    }
    return {
      address,
      size,
      cls: state.classOf(block).name,
      id: objects.idOf(state, block),
      frozen: state.blocks.has(block, Flag.FROZEN),
      pinned: state.blocks.has(block, Flag.PINNED),
      contents: state.allocationOf(block).slots ? slots : [...objects.bytesOf(state, block)],
    };
  });
  const entries = (cells) =>
    Array.from({ length: cells.size }, (_, index) => index)
      .filter((index) => cells.tags[index] !== Tag.EMPTY)
      .map((index) => [index, cells.tags[index] === Tag.OBJECT ? `@${cells.values[index]}` : cells.valueAt(index)]);
  return {
    arena,
    top: state.at.top,
    generations: [state.at.boundary, state.at.remembered],
    handles: entries(state.handles),
    roots: entries(state.root),
    stack: entries(state.stack),
  };
}
