import { Retention } from '@swapheap/dump';
import { Heap, NIL, sweep } from 'swapheap';
import { openTraces, scenarios } from 'swapheap/trace';
import { expect, it } from 'vitest';
import { spaceOf } from '../../../../../test/helpers/strategies.js';
import { blockLabelled } from '../../../src/replay/objects/objects.js';
import { frameAt } from '../../../src/replay/timeline/frame.js';
import { dumpAtEnd } from '../../../src/replay/timeline/heap-dump.js';
import { commonSteps } from '../../../src/replay/timeline/jump-targets.js';
import { Timeline } from '../../../src/replay/timeline/timeline.js';
import { realHeap, recordTo, replayedHeap } from '../replaying.js';

it.each(scenarios.map(({ name }) => name))(
  '%s runs, keeps in step across strategies, and repeats exactly',
  async (name) => {
    const traces = await openTraces(name);
    expect(traces.map(({ events }) => events.at(-1))).toEqual(
      Array(name === 'own-strategy' ? 2 : 4).fill({ type: 'stop' }),
    );
    const [first, ...others] = traces.map((trace) => commonSteps(trace, 1).map((step) => trace.events[step - 1].type));
    expect(others).toEqual(others.map(() => first));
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

it('a path in the dump of a trace reads as heap.pathTo writes it', () => {
  const heap = new Heap(sweep());
  const trace = recordTo(heap);
  const Link = heap.defineClass('Link', { fields: ['next', 'item'] });
  const goal = () => [0, 0, 0, 1].reduce((link, slot) => heap.get(link, slot), list.value);
  const list = heap.root(heap.alloc(Link, [NIL, heap.string('goal')]), 'list');
  for (let count = 0; count < 3; count++) list.value = heap.alloc(Link, [list, NIL]);
  const [{ path }] = new Retention(dumpAtEnd(trace)).pathsTo('String');
  expect([path, heap.pathTo(goal())]).toEqual(Array(2).fill('list → Link.next ×3 → Link.item → String'));
});

it('does not show the target of a become as garbage once a slot refers to it', async () => {
  const [trace] = await openTraces('forwarders', { strategy: 'sweep' });
  const { state, isGarbage } = frameAt(
    new Timeline(trace),
    trace.events.findIndex(({ type }) => type === 'rewrite') + 1,
  );
  expect(isGarbage(blockLabelled(state, 4))).toBe(false);
});
