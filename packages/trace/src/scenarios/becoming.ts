// The scenarios that need only become and becomeForward.
import { type Heap, int } from '@swapheap/heap';
import { refused, type Scenario, type ScenarioContext } from './scenario.js';

export const tour: Scenario = {
  name: 'tour',
  summary: 'Start here: mark-compact on a small heap, with no become',
  run(heap: Heap, { note }: ScenarioContext): void {
    const Node = heap.defineClass('Node', { fields: ['next'] });
    note('Build a list of three nodes. Objects lie side by side in one array of words, the arena.');
    const list = heap.root(heap.alloc(Node), 'list');
    const ring = heap.root(heap.alloc(Node), 'ring');
    const second = heap.alloc(Node);
    heap.set(list, 'next', second);
    const partner = heap.alloc(Node, [ring]);
    heap.set(ring, 'next', partner);
    const third = heap.alloc(Node);
    heap.set(heap.get(list, 'next'), 'next', third);
    note('Two more nodes lie between them, and refer to each other. Drop their root, and they are garbage.');
    ring.release();
    note('Collect: find what is alive, then slide it together. The cycle does not save the other two.');
    heap.collect();
    note('All free space is now at the end, so allocating just takes the next words.');
    heap.root(heap.alloc(Node, [list]), 'longer');
  },
};

export const swap: Scenario = {
  name: 'swap',
  summary: 'A string and an array trade places, for every holder at once',
  run(heap: Heap, { note }: ScenarioContext): void {
    note('x is a string; y and z are one array.');
    const x = heap.root(heap.string('foo'), 'x');
    const y = heap.root(heap.array([int(1), int(2), int(3)]), 'y');
    const z = heap.root(y, 'z');
    heap.id(x);
    heap.id(y);
    note('Swap x and y. z must change too, though the call never mentions it.');
    heap.become(x, y);
    note('Read all three: x is the array, y and z are the string, and each keeps its id.');
    for (const root of [x, y, z]) heap.id(root);
    note('Collect, to clear away anything that the swap left behind.');
    heap.collect();
  },
};

export const henhouse: Scenario = {
  name: 'henhouse',
  summary: 'An egg that two houses share becomes a hen in both',
  run(heap: Heap, { note }: ScenarioContext): void {
    const Egg = heap.defineClass('Egg');
    const Hen = heap.defineClass('Hen');
    const House = heap.defineClass('House', { fields: ['shared', 'own'] });
    note('Two houses share one egg, and each has an egg of its own.');
    const egg = heap.root(heap.alloc(Egg), 'egg');
    const north = heap.root(heap.alloc(House, [egg, heap.alloc(Egg)]), 'north');
    const south = heap.root(heap.alloc(House, [egg, heap.alloc(Egg)]), 'south');
    note('Storing a hen in a Root changes neither house, and storing it in a slot changes just one.');
    const hen = heap.root(heap.alloc(Hen), 'hen');
    heap.set(north, 'shared', hen);
    heap.set(north, 'shared', egg);
    note('Now the shared egg becomes the hen: every reference to it must reach her.');
    heap.becomeForward(egg, hen);
    note('Look in the north house. Both houses hold the same hen, and the other eggs are untouched.');
    heap.get(north, 'shared');
    note('Collect: the old egg is garbage.');
    heap.collect();
    heap.get(south, 'shared');
  },
};

export const swapAndDrop: Scenario = {
  name: 'swap-and-drop',
  summary: 'A function swaps its argument with a local object, and returns',
  run(heap: Heap, { note }: ScenarioContext): void {
    const Draft = heap.defineClass('Draft');
    const Final = heap.defineClass('Final', { fields: ['pages'] });
    note('The caller holds a draft.');
    const paper = heap.root(heap.alloc(Draft), 'paper');
    heap.id(paper);
    note('A function swaps it with a new local object, and returns.');
    heap.scope(() => heap.become(paper, heap.root(heap.alloc(Final, [int(9)]), 'local')));
    note('The caller sees the new contents under the old id, and a collection frees the old contents.');
    heap.collect();
  },
};

export const immediates: Scenario = {
  name: 'immediates',
  summary: 'An object can become an integer, but an integer cannot become anything',
  run(heap: Heap, context: ScenarioContext): void {
    context.note('x is held by a root and by a slot.');
    const x = heap.root(heap.string('x'), 'x');
    const holder = heap.root(heap.array([x]), 'holder');
    context.note('Forward x to the integer 1, then read it back.');
    heap.becomeForward(x, int(1));
    heap.get(holder, 0);
    refused(context, 'Forwarding 1 to 2', () => heap.becomeForward(int(1), int(2)));
    refused(context, 'Forwarding x, which now is 1, to 2', () => heap.becomeForward(x, int(2)));
    refused(context, 'Forwarding a symbol', () => heap.becomeForward(heap.symbol('s'), int(2)));
    refused(context, 'Forwarding a float', () => heap.becomeForward(heap.float(1.5), int(2)));
    heap.collect();
  },
};

export const cyclicParse: Scenario = {
  name: 'cyclic-parse',
  summary: 'A placeholder stands for a parent not built yet, then becomes it',
  options: { policy: 'proxy-only' },
  run(heap: Heap, context: ScenarioContext): void {
    const Hole = heap.defineClass('Hole', { proxy: true });
    const Child = heap.defineClass('Child', { fields: ['parent'] });
    context.note('A reader meets two children that refer to their unfinished parent, and gives them a placeholder.');
    const parent = heap.root(heap.alloc(Hole), 'parent');
    heap.stack.push(heap.alloc(Child, [parent]));
    const last = heap.alloc(Child, [parent]);
    context.note('The parent is done. The placeholder becomes it, which closes the cycle.');
    heap.becomeForward(parent, heap.array([heap.stack.pop(), last]));
    refused(context, "Under 'proxy-only', forwarding a child", () => heap.becomeForward(heap.get(parent, 0), parent));
    context.note('No placeholder survives a collection.');
    heap.collect();
  },
};

export const lazyLoad: Scenario = {
  name: 'lazy-load',
  summary: 'A stub in several collections becomes its database row on first use',
  run(heap: Heap, { note }: ScenarioContext): void {
    const Stub = heap.defineClass('Stub', { fields: ['key'], proxy: true });
    const Row = heap.defineClass('Row', { fields: ['key', 'age'] });
    note('Three collections hold one stub, and a table outside the heap is keyed by its id.');
    const first = heap.root(heap.array([heap.alloc(Stub, [int(42)])]), 'cache');
    const others = ['queue', 'index'].map((name) => heap.root(heap.array([heap.get(first, 0)]), name));
    heap.id(heap.get(first, 0));
    note('The first use loads the row. The stub becomes it, and copyId hands over its id.');
    const row = heap.alloc(Row, [int(42), int(7)]);
    heap.becomeForward(heap.get(first, 0), row, { copyId: true });
    note('The other holders find the row already there, under the same id.');
    for (const holder of others) heap.id(heap.get(holder, 0));
    note('Collect: the stub is garbage.');
    heap.collect();
  },
};
