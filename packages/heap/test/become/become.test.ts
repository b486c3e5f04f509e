// The cases from the debate about replacing objects in Ruby.
import { beginTransaction, changeClass, deepClone, int, isObject, NIL, toInt } from 'swapheap';
import { expect, it } from 'vitest';
import { eachMode, expectError } from '../../../../test/helpers/strategies.js';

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

eachMode('replace', (makeHeap) => {
  it('retain: the hen has the id of the egg, and the egg a new one', () => {
    const heap = makeHeap();
    const [Egg, Hen] = [heap.defineClass('Egg', { fields: ['weight'] }), heap.defineClass('Hen')];
    const bird = heap.root(heap.alloc(Egg, [int(60)]));
    const source = heap.root(heap.alloc(Hen));
    const ids = [heap.id(bird), heap.id(source)];
    const egg = heap.replace(bird, source, { retain: true });
    expect([bird, source, egg].map((each) => heap.inspect(each))).toEqual(['Hen {}', 'Hen {}', 'Egg { weight: 60 }']);
    expect([heap.id(bird), heap.id(source)]).toEqual(ids);
    expect(ids).not.toContain(heap.id(egg));
  });

  it('same-class: copies shallowly, at any length, and refuses another class', () => {
    const heap = makeHeap({ policy: 'same-class' });
    const Box = heap.defineClass('Box', { fields: ['item'] });
    const item = heap.root(heap.string('item'));
    const cases = [
      [() => heap.alloc(Box), () => heap.alloc(Box, [item])],
      [() => heap.newArray(1), () => heap.array([item, NIL, NIL])],
    ];
    for (const [target, source] of cases.map((makers) => makers.map((make) => heap.root(make())))) {
      const id = heap.id(target);
      expect(heap.replace(target, source)).toBe(target.value);
      expect([heap.id(target), heap.get(target, 0), heap.length(target)]).toEqual([
        id,
        item.value,
        heap.length(source),
      ]);
      heap.set(target, 0, int(1));
      expect(heap.get(source, 0)).toBe(item.value);
      heap.set(source, 0, int(2));
      expect(heap.get(target, 0)).toBe(int(1));
      expectError('POLICY', () => heap.replace(target, item), /same class/);
    }
    expect(heap.text(heap.replace(item, heap.string('a longer item')))).toBe('a longer item');
  });

  it.each(['any', 'hierarchy'])('convert: changes class and keeps ids, under %s', (policy) => {
    const heap = makeHeap({ policy });
    const Ninja = heap.defineClass('Ninja', { fields: ['name'] });
    const Fire = heap.defineClass('FireNinja', { fields: ['heat', 'rank'], superclass: Ninja });
    const Water = heap.defineClass('WaterNinja', { fields: ['rank', 'depth'], superclass: Ninja });
    const word = heap.root(heap.string('abc'));
    const letters = heap.root(heap.array([...'abc'].map((letter) => heap.root(heap.string(letter)))));
    const ninja = heap.root(heap.alloc(Fire, [heap.string('Ember'), int(900), int(3)]));
    const ids = [heap.id(word), heap.id(ninja)];
    if (policy === 'any') {
      heap.replace(word, letters);
      changeClass(heap, ninja, Water);
      expect(heap.inspect(word)).toBe('["a", "b", "c"]');
      expect(heap.inspect(ninja)).toBe('WaterNinja { name: "Ember", rank: 3, depth: nil }');
    } else {
      expectError('POLICY', () => heap.replace(word, letters));
      expectError('POLICY', () => changeClass(heap, ninja, Water));
      expect(heap.inspect(changeClass(heap, ninja, Ninja))).toBe('Ninja { name: "Ember" }');
    }
    expect([heap.id(word), heap.id(ninja)]).toEqual(ids);
  });

  it('file-handle: closes each resource exactly once, and never one in use', () => {
    const heap = makeHeap();
    const closes = [];
    const open = () => {
      const descriptor = closes.push(0) - 1;
      const file = heap.array(Array(1 + (descriptor % 3)).fill(int(descriptor)));
      heap.onFinalize(file, () => closes[descriptor]++);
      return file;
    };
    const files = [heap.root(open()), heap.root(open())];
    for (let round = 0; round < 200; round++) {
      heap.become(files[0], files[1]);
      heap.become(files[0], open());
      heap.becomeForward(files[1], open());
      files[0].value = heap.replace(files[0], heap.newArray(round % 4), { retain: true });
      if (round % 7 === 0) heap.collect();
      expect(files.map((file) => closes[toInt(heap.get(file, 0))])).toEqual([0, 0]);
    }
    expectError('OWNS_RESOURCE', () => heap.clone(files[0]));
    expectError('OWNS_RESOURCE', () => heap.replace(files[1], files[0]));
    expectError('OWNS_RESOURCE', () => deepClone(heap, heap.array(files)));
    for (const file of files) file.release();
    heap.collect();
    heap.collect();
    expect(closes).toEqual(Array(402).fill(1));
  });

  it('rollback: restores the same parents 10,000 times, in constant space', { tags: 'slow' }, () => {
    const heap = makeHeap({ maxBytes: 4096 });
    const Child = heap.defineClass('Child', { fields: ['parent', 'age'] });
    const parent = heap.root(heap.newArray(2));
    const children = [0, 1].map((age) => heap.root(heap.alloc(Child, [parent, int(age)])));
    for (const [slot, child] of children.entries()) heap.set(parent, slot, child);
    const state = () => {
      heap.collect();
      const { usedBytes, roots } = heap.stats();
      return [heap.inspect(parent), [parent, ...children].map((each) => heap.id(each)), usedBytes, roots];
    };
    const before = state();
    for (let round = 0; round < 10_000; round++) {
      const transaction = beginTransaction(heap, parent);
      heap.set(children[0], 'parent', heap.newArray(1));
      heap.replace(round % 2 === 0 ? parent : children[1], heap.newArray(3));
      transaction.rollback();
    }
    expect(state()).toEqual(before);
    for (const child of children) expect(heap.get(child, 'parent')).toBe(parent.value);
  });

  it('side-table: an ephemeron follows a forward, and is freed with its key', () => {
    const heap = makeHeap();
    const State = heap.defineClass('State', { fields: ['owner'] });
    const key = heap.root(heap.string('old'));
    const entry = heap.root(heap.ephemeron(key, heap.alloc(State, [key])));
    heap.becomeForward(key, heap.string('new'));
    heap.collect();
    expect(heap.inspect(entry)).toBe('Ephemeron["new", State { owner: "new" }]');
    key.release();
    expect(heap.instances(State)).toEqual([]);
    expect(heap.inspect(entry)).toBe('Ephemeron[nil, nil]');
  });
});
