// The cases from the debate about replacing objects in Ruby.
import { int, isObject, NIL, toInt } from 'swapheap';
import { expect, it } from 'vitest';
import { eachMode, expectError } from './strategies.js';

eachMode('become', (makeHeap) => {
  it('swap: exchanges contents, and ids stay with the references', () => {
    const heap = makeHeap();
    const x = heap.root(heap.string('foo'));
    const y = heap.root(heap.array([int(1), int(2), int(3)]));
    const z = heap.root(y);
    const ids = [heap.id(x), heap.id(y)];
    heap.become(x, y);
    expect([x, y, z].map((root) => heap.inspect(root))).toEqual(['[1, 2, 3]', '"foo"', '"foo"']);
    expect(z.value).toBe(y.value);
    expect([heap.id(x), heap.id(y)]).toEqual(ids);
  });

  it('henhouse: a become changes every holder, a store changes one', () => {
    const heap = makeHeap();
    const [Egg, Hen] = [heap.defineClass('Egg'), heap.defineClass('Hen')];
    const shared = heap.root(heap.alloc(Egg));
    const houses = [0, 1].map(() => heap.root(heap.array([shared, heap.alloc(Egg)])));
    const show = () => houses.map((house) => heap.inspect(house));
    const own = houses.map((house) => heap.id(heap.get(house, 1)));

    const variable = heap.root(shared);
    variable.value = heap.alloc(Hen);
    expect(show()).toEqual(['[Egg {}, Egg {}]', '[Egg {}, Egg {}]']);
    heap.set(houses[0], 0, variable);
    expect(show()).toEqual(['[Hen {}, Egg {}]', '[Egg {}, Egg {}]']);
    heap.set(houses[0], 0, shared);

    heap.becomeForward(shared, heap.alloc(Hen));
    expect(show()).toEqual(['[Hen {}, Egg {}]', '[Hen {}, Egg {}]']);
    expect(heap.get(houses[0], 0)).toBe(heap.get(houses[1], 0));
    expect(houses.map((house) => heap.id(heap.get(house, 1)))).toEqual(own);
  });

  it('swap-and-drop: the caller sees new contents, and the old are freed', () => {
    const heap = makeHeap();
    const [Old, New] = [heap.defineClass('Old', { fields: ['a'] }), heap.defineClass('New')];
    const argument = heap.root(heap.alloc(Old));
    const id = heap.id(argument);
    heap.scope(() => heap.become(argument, heap.root(heap.alloc(New))));
    expect([heap.classOf(argument), heap.id(argument)]).toEqual([New, id]);
    expect(heap.instances(Old)).toEqual([]);
  });

  it('immediates: may be targets, but never sources', () => {
    const heap = makeHeap();
    const x = heap.root(heap.array([]));
    const holder = heap.root(heap.array([x]));
    heap.stack.push(x);
    heap.becomeForward(x, int(1));
    expect([x.value, heap.get(holder, 0), heap.stack.get(0)]).toEqual([int(1), int(1), int(1)]);
    expectError('IMMEDIATE', () => heap.becomeForward(int(1), int(2)));
    expectError('IMMEDIATE', () => heap.becomeForward(x, int(2)));
    expectError('IMMEDIATE', () => heap.become(holder, NIL));
    expectError('IMMEDIATE', () => heap.becomeForward(holder, int(2), { copyId: true }));
    expectError('FROZEN', () => heap.becomeForward(heap.symbol('a'), int(2)), /Symbol "a"/);
    expectError('FROZEN', () => heap.becomeForward(heap.float(1.5), int(2)), /Float 1.5/);
  });

  it.each(['any', 'proxy-only'])('cyclic-parse: placeholders close a cycle under %s', (policy) => {
    const heap = makeHeap({ policy });
    const Placeholder = heap.defineClass('Placeholder', { proxy: true });
    const placeholder = heap.root(heap.alloc(Placeholder));
    const children = [1, 2].map((n) => heap.root(heap.array([int(n), placeholder])));
    const parent = heap.root(heap.array(children));
    heap.becomeForward(placeholder, parent);
    expect(heap.inspect(parent)).toBe('&1 [[1, *1], [2, *1]]');
    expect(heap.instances(Placeholder)).toEqual([]);
    if (policy === 'proxy-only') expectError('POLICY', () => heap.becomeForward(children[0], parent));
  });

  it('lazy-load: one load serves every holder, and copyId keeps the key', () => {
    const heap = makeHeap();
    const Stub = heap.defineClass('Stub', { fields: ['key'] });
    const Row = heap.defineClass('Row', { fields: ['key', 'name'] });
    const stub = heap.root(heap.alloc(Stub, [int(42)]));
    const holders = [1, 2, 3].map(() => heap.root(heap.array([stub])));
    const byId = new Map([[heap.id(stub), 'found']]);
    stub.release();
    let loads = 0;
    for (const holder of holders) {
      const item = heap.root(heap.get(holder, 0));
      if (heap.classOf(item) === Stub) {
        loads++;
        const name = heap.string('Ada');
        heap.becomeForward(item, heap.alloc(Row, [heap.get(item, 'key'), name]), { copyId: true });
      }
      expect(heap.inspect(heap.get(holder, 0))).toBe('Row { key: 42, name: "Ada" }');
      expect(byId.get(heap.id(item))).toBe('found');
    }
    expect(loads).toBe(1);
  });

  it('bound-method: a field of the old class cannot be written into the new contents', () => {
    const heap = makeHeap();
    const Table = heap.defineClass('Table', { fields: ['size'] });
    const table = heap.root(heap.alloc(Table));
    const size = Table.field('size');
    heap.set(table, size, int(1));
    heap.become(table, heap.array([int(9)]));
    expectError('WRONG_CLASS', () => heap.set(table, size, int(2)), /Table\.size/);
    expectError('WRONG_CLASS', () => heap.set(table, 'size', int(2)));
    expect(toInt(heap.get(table, 0))).toBe(9);
    heap.verify();
    expectError('INVALID_ARGUMENT', () => heap.become(table, Table), /class \(Table\)/);
    expectError('INVALID_ARGUMENT', () => heap.becomeForward(Table, table));
    expect(isObject(table)).toBe(true);
  });
});
