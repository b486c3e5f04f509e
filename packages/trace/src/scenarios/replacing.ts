// The scenarios about replace, policies, weakness and resources.
import { beginTransaction, changeClass, type Heap, int, NIL, type Value } from '@swapheap/heap';
import { refused, type Scenario, type ScenarioContext } from './scenario.js';

export const retain: Scenario = {
  name: 'retain',
  summary: 'An egg is replaced by a hen, and the old egg is handed back',
  run(heap: Heap, { note }: ScenarioContext): void {
    const Egg = heap.defineClass('Egg');
    const Hen = heap.defineClass('Hen', { fields: ['age'] });
    note('The bird is an egg, with the id 1.');
    const bird = heap.root(heap.alloc(Egg), 'bird');
    heap.id(bird);
    const pattern = heap.root(heap.alloc(Hen, [int(1)]), 'pattern');
    note('replace with retain copies the hen, then swaps the copy with the egg.');
    const shell = heap.root(heap.replace(bird, pattern, { retain: true }), 'shell');
    note('The hen has the id 1, and the egg that came back gets a new one.');
    heap.id(shell);
    heap.collect();
  },
};

export const sameClass: Scenario = {
  name: 'same-class',
  summary: 'A policy lets an object be replaced only by one of its own class',
  options: { policy: 'same-class' },
  run(heap: Heap, context: ScenarioContext): void {
    context.note('The target is a short array, and the source a longer one that holds a string.');
    const target = heap.root(heap.newArray(1), 'target');
    const source = heap.root(heap.array([heap.string('hi'), int(2)]), 'source');
    heap.id(target);
    context.note('The target takes a shallow copy: it keeps its id, and shares the string.');
    heap.replace(target, source);
    context.note('A later write to one does not show in the other.');
    heap.set(target, 1, int(3));
    refused(context, 'Replacing the array by the string', () => heap.replace(target, heap.get(source, 0)));
    heap.collect();
  },
};

export const convert: Scenario = {
  name: 'convert',
  summary: 'A string turns into an array, and an object changes class',
  run(heap: Heap, { note }: ScenarioContext): void {
    const Ninja = heap.defineClass('Ninja', { fields: ['rank'] });
    const Fire = heap.defineClass('FireNinja', { fields: ['heat'], superclass: Ninja });
    const Water = heap.defineClass('WaterNinja', { fields: ['depth'], superclass: Ninja });
    note('The string "abc" is replaced by an array of its letters, and keeps its id.');
    const word = heap.root(heap.string('abc'), 'word');
    heap.id(word);
    const letters = heap.stack.push(heap.newArray(3));
    for (const [index, letter] of [...'abc'].entries()) {
      const string = heap.string(letter);
      heap.set(heap.stack.get(letters), index, string);
    }
    heap.replace(word, heap.stack.pop());
    note('A FireNinja changes class. Its id and its rank carry over, and its heat does not.');
    const ninja = heap.root(heap.alloc(Fire, [int(3), int(900)]), 'ninja');
    heap.id(ninja);
    changeClass(heap, ninja, Water);
    heap.collect();
  },
};

export const boundMethod: Scenario = {
  name: 'bound-method',
  summary: 'A field of the old class cannot be written once an object has changed',
  run(heap: Heap, context: ScenarioContext): void {
    const Table = heap.defineClass('Table', { fields: ['size'] });
    const Method = heap.defineClass('Method', { fields: ['self'] });
    context.note('A bound method holds a table, and means to write its size later.');
    const method = heap.root(heap.alloc(Method, [heap.alloc(Table, [int(0)])]), 'method');
    context.note('Meanwhile the table becomes an array.');
    const array = heap.array([int(7)]);
    heap.become(heap.get(method, 'self'), array);
    refused(context, 'Writing Table.size into it', () =>
      heap.set(heap.get(method, 'self'), Table.field('size'), int(1)),
    );
    heap.verify();
    heap.collect();
  },
};

export const fileHandle: Scenario = {
  name: 'file-handle',
  summary: 'Owners of a resource are swapped and dropped, and each is closed once',
  run(heap: Heap, context: ScenarioContext): void {
    const File = heap.defineClass('File', { fields: ['fd'] });
    const open = (descriptor: number): Value => {
      const file = heap.alloc(File, [int(descriptor)]);
      heap.onFinalize(file, () => context.note(`A finalizer closes descriptor ${descriptor}, once.`));
      return file;
    };
    context.note('Two files own the descriptors 3 and 4, each through a finalizer.');
    const [a, b] = [heap.root(open(3), 'a'), heap.root(open(4), 'b')];
    refused(context, 'Cloning an owner', () => heap.clone(a));
    context.note('Swap them: each finalizer goes with its contents. Then b, now with 3, becomes a new file.');
    heap.become(a, b);
    heap.becomeForward(b, open(5));
    heap.collect();
    context.note('Drop both.');
    a.release();
    b.release();
    heap.collect();
  },
};

export const rollback: Scenario = {
  name: 'rollback',
  summary: 'A transaction undoes edits, and every object is the same one as before',
  run(heap: Heap, { note }: ScenarioContext): void {
    const Parent = heap.defineClass('Parent', { fields: ['child'] });
    const Child = heap.defineClass('Child', { fields: ['parent'] });
    note('A parent and a child refer to each other.');
    const parent = heap.root(heap.alloc(Parent), 'parent');
    heap.set(parent, 'child', heap.alloc(Child, [parent]));
    note('A transaction saves what each object holds.');
    const transaction = beginTransaction(heap, parent);
    note('Edit the graph: cut the link, and replace the child by a string.');
    heap.set(heap.get(parent, 'child'), 'parent', NIL);
    const text = heap.string('no');
    heap.replace(heap.get(parent, 'child'), text);
    note('Roll back: the child is rebuilt, and the string becomes it, id and all.');
    transaction.rollback();
    note('A collection leaves the heap just as large as it was.');
    heap.collect();
  },
};

export const sideTable: Scenario = {
  name: 'side-table',
  summary: 'State kept in an ephemeron follows its key, and dies with it',
  run(heap: Heap, { note }: ScenarioContext): void {
    const [Old, New] = [heap.defineClass('Old'), heap.defineClass('New')];
    const State = heap.defineClass('State', { fields: ['owner'] });
    note('An ephemeron keeps state for a key. The state points back at the key.');
    const key = heap.root(heap.alloc(Old), 'key');
    heap.root(heap.ephemeron(key, heap.alloc(State, [key])), 'entry');
    note('The key becomes another object. The entry follows, and survives a collection.');
    heap.becomeForward(key, heap.alloc(New));
    heap.collect();
    note('Drop the key. Only the state refers to it now, and that does not count, so both are freed.');
    key.release();
    heap.collect();
  },
};
