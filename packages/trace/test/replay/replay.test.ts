// Replaying a trace must rebuild the real heap, word for word.
import { deepStrictEqual, doesNotMatch, match } from 'node:assert';
import fc from 'fast-check';
import { Heap, layout, NIL, sweep } from 'swapheap';
import { openTraces, record, scenarios, traceEventSchema } from 'swapheap/trace';
import { describe, expect, it } from 'vitest';
import { STRATEGIES, spaceOf } from '../../../../test/helpers/strategies.js';
import { programs, settings } from '../../../../test/model/arbitraries.js';
import { Comparison } from '../../../../test/model/comparison.js';
import { runStep } from '../../../../test/model/program.js';
import { explain } from '../../src/replay/explain/explain.js';
import { whyAlive } from '../../src/replay/explain/why-alive.js';
import * as objects from '../../src/replay/objects/objects.js';
import { applyNext } from '../../src/replay/state/apply.js';
import { Flag } from '../../src/replay/state/blocks.js';
import { Tag } from '../../src/replay/state/cells.js';
import { State } from '../../src/replay/state/state.js';
import { commonSteps } from '../../src/replay/timeline/jump-targets.js';
import { Timeline } from '../../src/replay/timeline/timeline.js';

/** Records through JSON and the schema, as a file would. */
function recordTo(heap) {
  const all = [];
  record(heap, {
    source: false,
    logger: { info: (line) => all.push(traceEventSchema.parse(JSON.parse(JSON.stringify(line)).swapheap)) },
  });
  return { start: all.shift(), events: all, warnings: [] };
}

const decode = (word) => {
  if (layout.isReference(word)) return { ref: layout.indexOf(word) };
  return word % 2 === 0 ? [null, true, false][word / 4] : word >> 1;
};

function realHeap(space) {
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

function replayedHeap(state) {
  const arena = objects.blocksOf(state).map((block) => {
    const [address, size] = [objects.addressOf(state, block), objects.sizeOf(state, block)];
    if (objects.isForwarder(state, block))
      return { address, size, target: state.direct && state.arena.valueAt(address + 1) };
    const { start, end } = objects.linksOf(state, block);
    const slots = Array.from({ length: end - start }, (_, slot) => state.arena.valueAt(start + slot));
    for (const [slot, value] of slots.entries()) {
      if (state.direct && value?.ref !== undefined)
        deepStrictEqual(state.targetOf(state.arena, start + slot), state.blockAt(value.ref));
    }
    return {
      address,
      size,
      cls: objects.classOf(state, block).name,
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

/** The step has a whole sentence of its own, with nothing missing from it, which names the event's object. */
function expectExplained(state) {
  const [event, sentence] = [state.eventAt(state.at.step), explain(state)];
  match(sentence, /^\S.*\.$/s);
  doesNotMatch(sentence, /undefined|NaN|\[object |^Recording starts/);
  // What a become leaves behind has the number 0.
  if (event.object > 0 && event.type !== 'forwarder') match(sentence, new RegExp(`#${event.object}\\b`));
}

describe.each(Object.entries(STRATEGIES))('under %s', (strategyName, strategy) => {
  const tags = strategyName === 'forwarding' ? [] : ['slow'];
  it('replay matches the arena, roots and handles after every operation, and tracing changes nothing', { tags }, () => {
    const matches = fc.property(settings, programs, fc.constantFrom(0, 0, 40), (setting, program, attachAt) => {
      const [traced, untraced] = [0, 1].map(() => new Comparison(strategy(), setting));
      const states = [];
      for (const [index, [name, numbers]] of program.entries()) {
        if (index === attachAt) states.push(new State(recordTo(traced.heap), new Map()));
        for (const comparison of [traced, untraced]) runStep(comparison, name, numbers);
        for (const state of states) {
          while (state.at.step < state.trace.events.length) {
            applyNext(state);
            if (state.trace.events.findIndex(({ type }) => type === 'ready') < state.at.step) expectExplained(state);
          }
          const [real, replayed] = [realHeap(spaceOf(traced.heap)), replayedHeap(state)];
          // A recording that starts late cannot see an alias that nothing refers to.
          const known = new Set(replayed.handles.map(([handle]) => handle));
          if (attachAt > 0)
            real.handles = real.handles.filter(([handle, entry]) => known.has(handle) || typeof entry === 'string');
          deepStrictEqual(replayed, real);
        }
      }
      deepStrictEqual(realHeap(spaceOf(traced.heap)), realHeap(spaceOf(untraced.heap)));
      deepStrictEqual(traced.heap.stats(), untraced.heap.stats());
    });
    fc.assert(matches, { seed: 1984, numRuns: 50, unbiased: true, endOnFailure: !process.env.SHRINK });
  });
});

it.each(scenarios.map(({ name }) => name))(
  '%s runs, keeps in step across strategies, and repeats exactly',
  async (name) => {
    const traces = await openTraces(name);
    expect(traces.map(({ events }) => events.at(-1))).toEqual(Array(3).fill({ type: 'stop' }));
    const [first, ...others] = traces.map((trace) => commonSteps(trace, 1).map((step) => trace.events[step - 1].type));
    expect(others).toEqual([first, first]);
    expect(await openTraces(name)).toEqual(traces);
  },
);

it('seeks to the same state from any direction, through checkpoints', () => {
  const heap = new Heap(sweep(), { maxBytes: 2048 });
  const trace = recordTo(heap);
  const kept = heap.root(NIL);
  const expected = new Map();
  for (let round = 0; round < 5000; round++) {
    kept.value = heap.array([round % 20 === 0 ? NIL : kept, heap.string(`${round}`)]);
    if (round % 250 === 0) expected.set(trace.events.length, realHeap(spaceOf(heap)));
  }
  const timeline = new Timeline(trace);
  const steps = [...expected.keys()];
  for (const step of [...steps.toReversed(), ...steps, steps[3], steps[17]]) {
    expect(replayedHeap(timeline.seek(step))).toEqual(expected.get(step));
  }
});

it('tells of the barrier, the remembered set and promotion', async () => {
  const [trace] = await openTraces('generations', { strategy: 'sweep' });
  const timeline = new Timeline(trace);
  const story = trace.events.map((_, step) => explain(timeline.seek(step + 1))).join('\n');
  expect(story).toMatch(
    /barrier remembers Shelf#1\.item.*young collection starts.*Visit Shelf#1\.item.*Note#4 turns grey.*remembered set.*Rewrite Shelf#1\.item to @6 \(Note#4\).*6 words swept.*boundary moves to @9.*Forget Shelf#1\.item.*Free Shelf#2/s,
  );
});

it("tells of an ephemeron's key, and of an object's first slots", async () => {
  const [trace] = await openTraces('side-table', { strategy: 'sweep' });
  const timeline = new Timeline(trace);
  const story = trace.events.map((_, step) => explain(timeline.seek(step + 1))).join('\n');
  expect(story).toMatch(/Allocate Ephemeron#3.* It holds Old#1, State#2\./);
  expect(story).toMatch(/State#2 turns grey.*value of Ephemeron#3, whose key, New#4, is alive/);
});

it('shows what a table and a list hold', () => {
  const heap = new Heap(sweep());
  const trace = recordTo(heap);
  const [table, list] = [heap.root(heap.tables.create({ weak: true })), heap.root(heap.lists.create())];
  heap.lists.push(list, heap.symbol('x'));
  heap.tables.set(table, heap.symbol('x'), list);
  heap.tables.set(table, NIL, NIL);
  const timeline = new Timeline(trace);
  const story = trace.events.map((_, step) => explain(timeline.seek(step + 1))).join('\n');
  expect(story).toMatch(/in List#2\.size.*in Entries#5\[0\]\.key.*keeps its index up to date/s);
  expect([0, 1].map((block) => objects.contentsTextOf(timeline.seek(timeline.last), block))).toEqual([
    '{#x => List#2, nil => nil}',
    '[#x]',
  ]);
});

it('says why an object lives, and what ended another', async () => {
  const [trace] = await openTraces('tour', { strategy: 'handles' });
  const timeline = new Timeline(trace);
  expect(whyAlive(timeline, timeline.last, 5)).toEqual([
    'Node#5 is alive: a root reaches it.',
    'list → Node#1.next → Node#3.next → Node#5',
    'It was made at tour.ts:14.',
  ]);
  expect(whyAlive(timeline, timeline.last, 4)).toEqual([
    expect.stringMatching(/^Node#4 was freed at step \d+\.$/),
    'It was last reached by ring → Node#2.next → Node#4.',
    expect.stringMatching(/tour\.ts:17: .*lets go of the root ring/),
    'It was made at tour.ts:12.',
  ]);
});

it('takes the newest object for garbage once it has been stored, and its holder dropped', () => {
  const heap = new Heap(sweep());
  const trace = recordTo(heap);
  const holder = heap.root(heap.newArray(1));
  heap.set(holder, 0, heap.string('stored'));
  holder.release();
  const timeline = new Timeline(trace);
  expect(whyAlive(timeline, timeline.last - 2, 2)[0]).toMatch(/is new/);
  expect(whyAlive(timeline, timeline.last, 2)[0]).toMatch(/garbage/);
});
