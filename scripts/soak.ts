// Runs far longer than the tests do: the model comparison in tight heaps, then one heap filled to its limit.
import { deepStrictEqual, ok, strictEqual, throws } from 'node:assert';
import { Command } from 'commander';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { type Collector, Heap, int, NIL, strategies, toInt } from 'swapheap';
import { Comparison } from '../test/model/comparison.js';
import { NUMBERS_PER_STEP } from '../test/model/operations.js';
import { OPERATION_NAMES, runStep } from '../test/model/program.js';

const OPERATIONS_PER_HEAP = 50_000;
const OPERATIONS_PER_VERIFY = 50;
const TIGHT_BYTES = [700, 1500, 4000, 12_000];

function compareWithModel(strategy: () => Collector, operations: number, seed: number): string {
  const generator = xoroshiro128plus(seed);
  const random = (limit: number): number => uniformInt(generator, 0, limit - 1);
  let [collections, becomes] = [0, 0];
  for (let round = 0; round * OPERATIONS_PER_HEAP < operations; round++) {
    const maxBytes = TIGHT_BYTES[round % TIGHT_BYTES.length];
    const setting = {
      initialBytes: 64,
      maxBytes,
      stress: round % 5 === 2,
      generational: round % 9 >= 4,
      checked: round % 3 > 0,
      webAssembly: round % 7 < 4,
      policy: 'any',
    } as const;
    const comparison = new Comparison(strategy(), setting);
    const { heap } = comparison;
    for (let step = 0; step < Math.min(OPERATIONS_PER_HEAP, operations - round * OPERATIONS_PER_HEAP); step++) {
      const numbers = Array.from({ length: NUMBERS_PER_STEP }, () => random(1 << 16));
      runStep(comparison, OPERATION_NAMES[random(OPERATION_NAMES.length)], numbers, true);
      if (step % OPERATIONS_PER_VERIFY === 0) heap.verify();
    }
    comparison.compare(true);
    comparison.dropEverything();
    runStep(comparison, 'collect', []);
    const stats = heap.stats();
    ok(stats.committedBytes <= maxBytes, 'the heap outgrew maxBytes');
    deepStrictEqual([stats.usedBytes, stats.roots, stats.redirects], [0, 0, 0], 'something leaked');
    collections += stats.collections;
    becomes += stats.becomes;
  }
  return `${operations} operations agree with the model (${collections} collections, ${becomes} becomes)`;
}

function fillToTheLimit(strategy: () => Collector, maxBytes: number, generational: boolean): string {
  const heap = new Heap(strategy(), { maxBytes, generational });
  const first = heap.root(heap.string('first'));
  const list = heap.root(NIL);
  let links = 0;
  const isFull = { code: 'OUT_OF_MEMORY' };
  throws(() => {
    for (; ; links++)
      list.value = heap.array([list, int(links), links % 2 === 0 ? heap.newBytes(links % 4000) : first]);
  }, isFull);
  const { usedBytes, committedBytes } = heap.stats();
  ok(
    committedBytes <= maxBytes && usedBytes > (generational ? 0.87 : 0.9) * maxBytes,
    'the heap stopped short of maxBytes, or passed it',
  );

  for (let count = 0; count < 10; count++, links--) list.value = heap.get(list, 0);
  const last = heap.root(heap.string('last, and longer'));
  const ids = [heap.id(first), heap.id(last)];
  heap.become(first, last);
  heap.collect();
  heap.verify();
  deepStrictEqual([heap.id(first), heap.id(last), heap.text(last)], [...ids, 'first']);
  for (let link = list.value, number = links - 1; number >= 0; link = heap.get(link, 0), number--) {
    strictEqual(toInt(heap.get(link, 1)), number);
    if (number % 2 === 1) strictEqual(heap.get(link, 2), first.value);
  }

  // A heap this large takes a wide range of stamps at each become, so these use them all up and start over.
  list.release();
  const other = heap.root(heap.string('other'));
  heap.collect();
  const rounds = Math.min(2 ** 23, Math.ceil(2 ** 53 / committedBytes) + 2 ** 19);
  for (let round = 0; round < rounds; round++) {
    const stale = last.value;
    heap.become(last, other);
    ok(stale !== last.value && stale !== other.value, 'a stale Value came back into use');
  }
  strictEqual(heap.text(last), rounds % 2 === 0 ? 'first' : 'other');
  return `filled ${usedBytes} of ${maxBytes} bytes with ${links} links, verified, then made ${rounds} becomes`;
}

const { operations, heapBytes, seed } = new Command('npm run soak --')
  .option('--operations <n>', 'per strategy', Number, 10_000_000)
  .option('--heap-bytes <n>', 'the maxBytes to fill; 0 skips this part', Number, 2 ** 31)
  .option('--seed <n>', 'for the random programs', Number, 1)
  .parse()
  .opts<{ operations: number; heapBytes: number; seed: number }>();

for (const [name, strategy] of Object.entries(strategies)) {
  console.log(`${name}: ${compareWithModel(strategy, operations, seed)}`);
  for (const generational of heapBytes > 0 ? [false, true] : [])
    console.log(`${name}${generational ? ', generational' : ''}: ${fillToTheLimit(strategy, heapBytes, generational)}`);
}
