// Start here: mark-compact on a small heap, with no become.
import type { Heap } from 'swapheap';
import type { ScenarioContext } from 'swapheap/trace';

export default function (heap: Heap, { note }: ScenarioContext): void {
  const Node = heap.defineClass('Node', { fields: ['next'] });
  note('Build a list of three nodes, and a ring of two. Objects lie side by side in one array of words, the arena.');
  const list = heap.root(heap.alloc(Node), 'list');
  const ring = heap.root(heap.alloc(Node), 'ring');
  const second = heap.alloc(Node);
  heap.set(list, 'next', second);
  const partner = heap.alloc(Node, [ring]);
  heap.set(ring, 'next', partner);
  const third = heap.alloc(Node);
  heap.set(heap.get(list, 'next'), 'next', third);
  note('The ring’s nodes refer to each other. Drop their root, and they are garbage all the same.');
  ring.release();
  note('Collect: find what is alive, then slide it together. The cycle does not save the ring.');
  heap.collect();
  note('All free space is now at the end, so allocating just takes the next words.');
  heap.root(heap.alloc(Node, [list]), 'longer');
}
