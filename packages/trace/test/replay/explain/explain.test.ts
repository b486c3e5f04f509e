import { Heap, NIL, sweep } from 'swapheap';
import { openTraces } from 'swapheap/trace';
import { expect, it } from 'vitest';
import * as objects from '../../../src/replay/objects/objects.js';
import { Timeline } from '../../../src/replay/timeline/timeline.js';
import { recordTo, storyOf } from '../replaying.js';

it('tells of the barrier, the remembered set and promotion', async () => {
  const [trace] = await openTraces('generations', { strategy: 'sweep' });
  const story = storyOf(new Timeline(trace));
  expect(story).toMatch(
    /barrier remembers Shelf#1\.item.*young collection starts.*Visit Shelf#1\.item.*Note#4 turns grey.*remembered set.*Rewrite Shelf#1\.item to @6 \(Note#4\).*6 words swept.*boundary moves to @9.*Forget Shelf#1\.item.*Free Shelf#2/s,
  );
});

it("tells of an ephemeron's key, and of an object's first slots", async () => {
  const [trace] = await openTraces('side-table', { strategy: 'sweep' });
  const story = storyOf(new Timeline(trace));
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
  const story = storyOf(timeline);
  expect(story).toMatch(/in List#2\.size.*in Entries#5\[0\]\.key.*keeps its index up to date/s);
  expect([0, 1].map((block) => objects.contentsTextOf(timeline.seek(timeline.last), block))).toEqual([
    '{#x => List#2, nil => nil}',
    '[#x]',
  ]);
});
