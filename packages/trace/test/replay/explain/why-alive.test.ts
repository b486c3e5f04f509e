import { Heap, sweep } from 'swapheap';
import { openTraces } from 'swapheap/trace';
import { expect, it } from 'vitest';
import { whyAlive } from '../../../src/replay/explain/why-alive.js';
import { Timeline } from '../../../src/replay/timeline/timeline.js';
import { recordTo } from '../replaying.js';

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

it("leads to an ephemeron's value through the ephemeron, though its key is reached later", () => {
  const heap = new Heap(sweep());
  const trace = recordTo(heap);
  const key = heap.root(heap.string('key'));
  heap.root(heap.ephemeron(key, heap.string('value')), 'entry');
  heap.root(heap.array([key]));
  key.release();
  const timeline = new Timeline(trace);
  expect(whyAlive(timeline, timeline.last, 2)[1]).toBe('entry → Ephemeron#3.value → String#2');
});
