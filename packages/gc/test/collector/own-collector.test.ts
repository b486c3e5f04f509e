// Collectors that users wrote, with none of the built-in strategies' knowledge.
import { CompactingCollector, Heap, NIL } from 'swapheap';
import { expect, it } from 'vitest';

/** Keeps its redirects in a Map, where no kernel can see them, and has a table that can only grow. */
class Mapped extends CompactingCollector {
  name = 'mapped';
  targets = new Map();
  table = new Uint8Array(0);

  resize(words) {
    super.resize(words);
    const table = new Uint8Array(words);
    table.set(this.table);
    this.table = table;
  }

  redirectOf(reference) {
    return this.targets.get(reference) ?? reference;
  }

  resolve(reference) {
    return this.targets.has(reference) ? this.resolve(this.targets.get(reference)) : reference;
  }

  swap() {
    throw new Error('not needed');
  }

  forward(pairs) {
    for (let pair = 0; pair < pairs.count; pair++) this.targets.set(pairs.first(pair), pairs.second(pair));
    this.space.redirects = this.targets.size;
  }

  collect(urgent) {
    super.collect(urgent);
    this.targets.clear();
  }
}

it('redirects of its own are repaired by a collection in WebAssembly memory', () => {
  const heap = new Heap(new Mapped(), { webAssembly: true });
  const holder = heap.root(heap.array([heap.string('old')]));
  heap.becomeForward(heap.get(holder, 0), heap.string('new'));
  heap.collect();
  expect([heap.inspect(holder), heap.instances(heap.builtins.String).length, heap.stats().webAssembly]).toEqual([
    '["new"]',
    1,
    true,
  ]);
});

it('one that cannot shrink keeps its size, and goes on working', () => {
  const heap = new Heap(new Mapped());
  const list = heap.root(NIL);
  for (let round = 0; round < 2; round++) {
    for (let count = 0; count < 50_000; count++) list.value = heap.array([list]);
    expect(heap.instances(heap.builtins.Array)).toHaveLength(50_000);
    const { committedBytes } = heap.stats();
    list.value = NIL;
    heap.collect();
    expect(heap.stats()).toMatchObject({ committedBytes, usedBytes: 0 });
  }
});
