import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { Heap, saveImage, sweep } from 'swapheap';
import { describe, expect, it } from 'vitest';
import { scratchFolder, swapheap } from '../../../../test/helpers/cli.js';
import { NODE_20_FIELDS, snapshotHolding } from '../../../../test/helpers/snapshots.js';
import { DumpBuilder } from '../../src/graph/dump-builder.js';
import { readDump } from '../../src/read-dump.js';
import { commonestPathsTo, pathText, pathTo } from '../../src/retention/paths.js';
import { reachOf } from '../../src/retention/reach.js';
import { address } from '../inspecting.js';

const { write, path } = scratchFolder();

/** Object 0 is the root, and slots are called `.s0`, `.s1` and so on. */
function dumpOf(objects) {
  const builder = new DumpBuilder('image', 4);
  for (const [name, targets] of objects) {
    const slots = { slots: targets.length, targetOf: (slot) => targets[slot], nameOf: (slot) => `.s${slot}` };
    builder.addObject({ name, kind: 'fields', bytes: 8, ...slots });
  }
  builder.addRoot(0, 'root');
  return builder.finish();
}

const pathsIn = (dump, name) => commonestPathsTo(dump, reachOf(dump.graph), dump.classNames.indexOf(name));

/** The objects at which a printed path can end. */
function follow(objects, text) {
  const steps = text
    .replace(/\((\d+) more\)/, (_, count) => `any ×${count}`)
    .replace(/(?:\(([^()]+)\)|(\S+)) ×(\d+)/g, (_, loop, step, turns) =>
      Array(Number(turns))
        .fill(loop ?? step)
        .join(' → '),
    )
    .split(' → ');
  let ends = [0];
  for (const step of steps.slice(1, -1)) {
    const [name, slot] = step.split('.s');
    const targetsOf = ([cls, targets]) => (step === 'any' ? targets : cls === name ? (targets[slot] ?? []) : []);
    ends = [...new Set(ends.flatMap((object) => targetsOf(objects[object])))];
  }
  return ends.filter((object) => objects[object][0] === steps.at(-1));
}

it('every printed path can be followed, and ends at the object', () => {
  // Each object holds the next, so that paths are long and have loops.
  const shape = fc.tuple(fc.constantFrom('A', 'B', 'C'), fc.option(fc.nat(), { freq: 2 }), fc.boolean());
  const isTrue = fc.property(fc.array(shape, { minLength: 1, maxLength: 50, size: 'max' }), (shapes) => {
    const objects = shapes.map(([name, other, isFirst], at) => {
      const targets = [(at + 1) % shapes.length, (other ?? at) % Math.min(shapes.length, at + 3)];
      return [name, isFirst ? targets : targets.reverse()];
    });
    const dump = dumpOf(objects);
    const reach = reachOf(dump.graph);
    for (const object of reach.order) expect(follow(objects, pathTo(dump, reach, object))).toContain(object);
    for (const common of pathsIn(dump, 'A')) expect(follow(objects, common.path)).not.toEqual([]);
  });
  fc.assert(isTrue, { seed: 1960, numRuns: 60 });
});

it('shows a loop of several steps, and its turns', () => {
  expect(pathText('root', [...'xababab', 'a'], 'y')).toBe('root → x → (a → b) ×3 → a → y');
});

it('does not count an object under a path that lacks its owner', () => {
  const dump = dumpOf([
    ['Map', [1]],
    ['Store', [2, 3]],
    ['Item', []],
    ['Owner', [4]],
    ['Map', [5]],
    ['Store', [6]],
    ['Item', []],
  ]);
  expect(pathsIn(dump, 'Item').map(({ path, objects }) => [objects, path])).toEqual([
    [1, 'root → Map.s0 → Store.s0 → Item'],
    [1, 'root → Map.s0 → Store.s1 → Owner.s0 → Map.s0 → Store.s0 → Item'],
  ]);
});

it("writes a real snapshot's paths in the program's names, without its data", { tags: 'slow' }, async () => {
  const program = `
    class Value {} class Key {} class Member {} class Heard {} class Target {} class Wrapper {} class Row {} class User {}
    const [cache, seen, bus, wrappers] = [new Map(), new Set(), new (require('events'))(), new WeakMap()];
    globalThis.run = function run() { return [cache, seen, bus, wrappers]; };
    Object.assign(globalThis, { targets: [], rows: Object.create(null), users: {} });
    function add(name, heard) {
      cache.set(new Key(), new Value());
      seen.add(new Member());
      bus.on('tick', function onTick() { return heard; });
      targets.push(new Target());
      wrappers.set(targets.at(-1), new Wrapper());
      rows[name] = new Row();
      users[name] = new User();
    }
    for (const name of ['ann', 'bob', 'eve']) add(name, new Heard());
    globalThis.texts = new WeakMap();
    globalThis.keys = Array.from({ length: Number(process.argv[3]) }, () => ({}));
    keys.forEach((key, at) => texts.set(key, Buffer.alloc(900 + (at >> 1), 97).toString('latin1')));
    setTimeout(() => require('v8').writeHeapSnapshot(process.argv[2]));`;
  const dumpWith = (texts) => {
    execFileSync(process.execPath, [write('main.cjs', program), path('real'), String(texts)]);
    return readDump(path('real'), {});
  };
  const [none, dump] = [await dumpWith(0), await dumpWith(200)];
  const expected = {
    Value: 'global.run → run() captures cache → Map value → Value',
    Key: 'global.run → run() captures cache → Map key → Key',
    Member: 'global.run → run() captures seen → Set member → Member',
    Heard: "global.run → run() captures bus → EventEmitter listeners of 'tick' → onTick() captures heard → Heard",
    Wrapper: 'global.targets → Array → Target (as a WeakMap key) → Wrapper',
    Row: 'global.rows → Object[…] → Row',
    User: 'global.users → Object[…] → User',
  };
  for (const [name, path] of Object.entries(expected))
    expect(pathsIn(dump, name)[0]).toMatchObject({ path, objects: 3 });
  expect(dump.graph.ephemerons.length - none.graph.ephemerons.length).toBe(3 * 200);
});

it("leaves Node's own objects out of the path to a module's variable", { tags: 'slow' }, async () => {
  const program = `
    import { writeHeapSnapshot } from 'node:v8';
    class Kept {} class Paused {}
    const kept = [new Kept()];
    const paused = (function* (held) { yield held; })(new Paused());
    const use = () => [kept, paused];
    writeHeapSnapshot(process.argv[2]);
    use();`;
  execFileSync(process.execPath, [write('main.mjs', program), path('module')]);
  const dump = await readDump(path('module'), {});
  // The root depends on the version of Node.
  expect(pathsIn(dump, 'Kept')[0].path).toMatch(/^[^→]+ → an ES module → variable kept → Array → Kept$/);
  expect(pathsIn(dump, 'Paused')[0].path).toMatch(/ → variable paused → Generator → /);
  expect(pathsIn(dump, 'Node / ModuleWrap')[0].path).toMatch(/^[^/]+ → Node \/ ModuleWrap$/);
});

it('counts detached elements apart, with the untouched elements in them', async () => {
  const snapshot = snapshotHolding(['<ul id="a">', '<ul id="a">', '<li>'].map((name) => ['native', name, 8]));
  const field = (node, name) => node * NODE_20_FIELDS.length + NODE_20_FIELDS.indexOf(name);
  snapshot.nodes[field(1, 'detachedness')] = 2;
  snapshot.nodes[field(2, 'detachedness')] = 1;
  // The root's last edge, to the item, becomes the first list's.
  snapshot.nodes[field(0, 'edge_count')] = 2;
  snapshot.nodes[field(1, 'edge_count')] = 1;
  const { classes, classNames } = await readDump(write('page', JSON.stringify(snapshot)), {});
  expect(Array.from(classes, (cls) => classNames[cls]).slice(1)).toEqual(['Detached <ul>', '<ul>', 'Detached <li>']);
});

it("names Ruby's kind of root and the owner of a constant, not the stack or a cache", async () => {
  const records = [
    { type: 'ROOT', root: 'machine_context', references: [address(2)] },
    { type: 'ROOT', root: 'vm', references: [address(0), address(1)] },
    { address: address(0), type: 'IMEMO', references: [address(2)] },
    { address: address(1), type: 'CLASS', name: 'Store', references: [address(1), address(2)] },
    { address: address(2), type: 'ARRAY', file: '/srv/store.rb', line: 3 },
  ];
  const dump = await readDump(write('ruby', records.map((record) => JSON.stringify(record)).join('\n')), {});
  expect(pathsIn(dump, '(ARRAY)')[0].path).toBe('vm → a constant or variable of Store → (ARRAY) (made at store.rb:3)');
});

describe('the keys of tables', () => {
  function fill(heap) {
    const [outer, inner, list] = [heap.tables.create(), heap.tables.create(), heap.lists.create()];
    heap.lists.push(list, heap.newBytes(8));
    heap.tables.set(inner, heap.string('secret'), list);
    heap.tables.set(outer, heap.symbol('cache'), inner);
    return heap.root(outer, 'app');
  }
  const expected = 'app → Table[#cache] → Table[…] → List → Bytes';

  it('are named in an image if they are symbols', async () => {
    const heap = new Heap(sweep());
    expect(pathsIn(await readDump(write('image', saveImage(heap, { app: fill(heap) })), {}), 'Bytes')[0].path).toBe(
      expected,
    );
  });

  it('are named in a trace too', { tags: 'slow' }, () => {
    const { stdout } = swapheap('inspect', write('tables.mjs', `export default ${fill}`), '--why', 'Bytes');
    expect(stdout).toContain(expected);
  });
});
