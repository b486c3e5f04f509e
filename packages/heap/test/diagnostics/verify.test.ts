// Each test corrupts a heap on purpose, and verify() must name the invariant.
import { CompactingCollector, forwarding, Heap, handles, int, layout } from 'swapheap';
import { expect, it } from 'vitest';
import { eachStrategy, expectError, spaceOf } from '../../../../test/helpers/strategies.js';

function build(heap) {
  const Pair = heap.defineClass('Pair', { fields: ['a', 'b'] });
  const first = heap.root(heap.alloc(Pair, [int(1)]));
  const second = heap.root(heap.alloc(Pair, [first]));
  heap.set(first, 1, second);
  heap.id(first);
  heap.id(second);
  heap.verify();
  return { space: spaceOf(heap), first, second };
}

const CORRUPTIONS = {
  'valid-header': ({ words }) => words.fill(0, 4, 5),
  'class-shape': ({ words }) => words.fill(words[0] - 2 ** 24, 0, 1),
  'packed-arena': (space) => space.arena.top--,
  'unique-id': ({ words }) => words.copyWithin(5, 1, 2),
  'valid-word': ({ words }) => words.fill(12, 2, 3),
  'side-tables': ({ roots }) => roots.pins.set(1, 1),
};

eachStrategy('verify', (makeHeap, strategy) => {
  it.each(Object.entries(CORRUPTIONS))('notices a broken %s', (invariant, corrupt) => {
    const heap = makeHeap();
    corrupt(build(heap).space);
    expectError('CORRUPT_HEAP', () => heap.verify(), new RegExp(invariant));
  });

  it('notices a root that points inside an object', () => {
    const heap = makeHeap();
    const { space } = build(heap);
    if (strategy === 'handles') space.words[space.words.length - 1] = 1;
    else space.roots.table.words[0] = layout.referenceTo(1);
    expectError('CORRUPT_HEAP', () => heap.verify(), /reference-to-object/);
  });
});

it('notices two handles for one object', () => {
  const heap = new Heap(handles());
  const { words } = build(heap).space;
  words[words.length - 1] = words[words.length - 2];
  expectError('CORRUPT_HEAP', () => heap.verify(), /one-reference-per-object/);
});

it('notices a forwarder that loads would not follow, and a loop of forwarders', () => {
  const heap = new Heap(forwarding());
  const { space, first, second } = build(heap);
  heap.becomeForward(first, second);
  expect(() => heap.verify()).not.toThrow();
  space.redirects = 0;
  expectError('CORRUPT_HEAP', () => heap.verify(), /barrier-on/);
  space.redirects = 2;
  layout.makeForwarder(space.words, 4, layout.referenceTo(0));
  space.barrier.noteRedirect(layout.referenceTo(4));
  expectError('CORRUPT_HEAP', () => heap.verify(), /finite-redirects/);
});

it("spells out the control characters in a program's names when it says what a become missed", () => {
  class Idle extends CompactingCollector {
    name = 'idle';
    swap() {}
    forward() {}
  }
  const heap = new Heap(new Idle());
  const source = heap.root(heap.array([]), 'a\u001b[2J');
  const audits = [];
  heap.listen({ detail: 'summary', event() {}, onAudit: (audit) => audits.push(audit) });
  heap.becomeForward(source, int(1));
  expect(audits[0].verify().error.message).toContain('the root a\\u001b[2J does not reach');
});
