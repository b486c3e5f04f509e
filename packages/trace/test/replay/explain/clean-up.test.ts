import { adaptive, Heap, NIL } from 'swapheap';
import { readTrace, record, toChromeTrace } from 'swapheap/trace';
import { expect, it } from 'vitest';
import { scratchFolder, swapheap } from '../../../../../test/helpers/cli.js';
import { frameAt } from '../../../src/replay/timeline/frame.js';
import { Timeline } from '../../../src/replay/timeline/timeline.js';
import { recordTo, storyOf } from '../replaying.js';

const { path, write } = scratchFolder();
const WHY = /1 forwarder.*barrier's cost, [\d,]+ loads, ha[sd] reached a sweep's price, [\d,]+/;

/** The slot that holds the egg is never read, so only the clean-up can repair it. */
function becomeAndRead(heap) {
  const [egg, hen, house] = [0, 1, 2].map((length) => heap.root(heap.newArray(length)));
  heap.set(house, 0, egg);
  heap.set(house, 1, hen);
  heap.becomeForward(egg, hen);
  for (let reads = 0; reads < 12_000; reads++) heap.get(house, 1);
}

it('tells why a clean-up came, and shows its forwarder as garbage', () => {
  const heap = new Heap(adaptive());
  const trace = recordTo(heap);
  becomeAndRead(heap);
  const timeline = new Timeline(trace);
  const story = storyOf(timeline);
  expect(story).toMatch(WHY);
  expect(story).toMatch(/barrier has cost.*#3\[0\].*referred to a forwarder.*Retire the forwarder.*barrier is off/s);
  const { state, isGarbage } = frameAt(timeline, timeline.last);
  expect([0, 1, 2].map(isGarbage)).toEqual([true, false, false]);
  const { forwardersInstalled, referencesRewritten, wordsSwept } = heap.stats();
  expect(state.at).toMatchObject({ forwardersInstalled, referencesRewritten, wordsSwept });
});

it.each(['summary', 'phases', 'steps'])('shows a clean-up at the level %s, and in Perfetto', async (level) => {
  const heap = new Heap(adaptive());
  const recorder = record(heap, { file: path(level), level });
  becomeAndRead(heap);
  recorder.stop();
  expect(swapheap('step', path(level)).stdout).toMatch(WHY);
  const slices = toChromeTrace([await readTrace(path(level))]).traceEvents.filter(({ name }) => name === 'clean-up');
  expect(slices).toMatchObject([{ ph: 'X', args: { forwarders: 1, price: expect.any(Number) } }]);
});

it('tells a retired forwarder from one to nil when recording starts late', () => {
  const heap = new Heap(adaptive());
  becomeAndRead(heap);
  heap.becomeForward(heap.newArray(0), NIL);
  expect(recordTo(heap).events.filter(({ type }) => type === 'retire' || type === 'forwarder')).toMatchObject([
    { type: 'retire', address: 0 },
    { type: 'forwarder', value: null },
  ]);
});

it('names a stale Value that was made after a clean-up', () => {
  const program = `export default function (heap) {
    const [egg, hen] = [0, 1].map((length) => heap.root(heap.newArray(length)));
    heap.becomeForward(egg, hen);
    for (let reads = 0; reads < 12_000; reads++) heap.get(hen, 0);
    const key = heap.string('key');
    heap.collect();
    heap.set(hen, 0, key);
  }
  export const options = { checked: true };`;
  const { stdout, stderr } = swapheap('step', write('late.js', program), '--strategy', 'adaptive');
  expect(stdout).toMatch(WHY);
  expect(stderr).toMatch(/String#3 "key" was made at late\.js:5.*late\.js:6 collected it/);
});
