import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scratchFolder, swapheap } from '../../../../test/helpers/cli.js';
import { snapshotOf } from '../../../../test/helpers/snapshots.js';
import { DumpBuilder } from '../../src/graph/dump-builder.js';
import { Retention } from '../../src/retention/retention.js';

const scratch = scratchFolder();

function dumpOf(objects, roots) {
  const builder = new DumpBuilder('image', 4);
  for (const { name, kind = 'array', bytes, targets } of objects)
    builder.addObject({
      name,
      kind,
      bytes,
      slots: targets.length,
      targetOf: (slot) => targets[slot],
      nameOf: () => '',
    });
  for (const root of roots) builder.addRoot(root, 'root');
  return builder.finish();
}

function reached(objects, roots, without) {
  const found = new Set(roots.filter((root) => root !== without));
  for (const object of found) for (const target of objects[object].targets) if (target !== without) found.add(target);
  return found;
}

it('a class retains just what would go with any one of its instances', () => {
  const graphs = fc.integer({ min: 1, max: 24 }).chain((count) => {
    const some = (minLength) => fc.array(fc.nat(count - 1), { minLength, maxLength: 3 });
    return fc.tuple(fc.array(fc.tuple(fc.nat(9), some(0)), { minLength: count, maxLength: count }), some(1));
  });
  const agrees = fc.property(graphs, ([shapes, roots]) => {
    const objects = shapes.map(([cls, targets], number) => ({ name: `C${cls}`, bytes: 2 ** number, targets }));
    const dump = dumpOf(objects, roots);
    const live = [...reached(objects, roots)];
    const expected = dump.classNames.map((name) => {
      const remainders = live
        .filter((each) => objects[each].name === name)
        .map((each) => reached(objects, roots, each));
      return live.reduce((sum, each) => sum + (remainders.some((left) => !left.has(each)) ? 2 ** each : 0), 0);
    });
    expect([...new Retention(dump).retainedByClass]).toEqual(expected);
  });
  fc.assert(agrees, { seed: 1979, numRuns: 1500 });
});

it('needs no recursion on a doubly linked list a million long', { tags: 'slow' }, () => {
  const count = 1_000_000;
  const link = (number) => ({
    name: 'Link',
    bytes: 8,
    targets: [Math.min(number + 1, count - 1), Math.max(number - 1, 0)],
  });
  function* links() {
    for (let number = 0; number < count; number++) yield link(number);
  }
  const retention = new Retention(dumpOf(links(), [0]));
  expect([retention.retainedByClass[0], retention.pathsTo('Link')[0].path]).toEqual([
    8 * count,
    'root → Link ×999999 → Link',
  ]);
});

it("charges an ephemeron's value to its key, and nothing to one whose key is dead", () => {
  const objects = [
    { name: 'Holder', bytes: 1, targets: [1, 2, 3] },
    { name: 'Entry', kind: 'ephemeron', bytes: 2, targets: [4, 5] },
    { name: 'Entry', kind: 'ephemeron', bytes: 2, targets: [6, 7] },
    { name: 'Box', bytes: 4, targets: [4] },
    ...['Key', 'Value', 'DeadKey', 'DeadValue'].map((name) => ({ name, bytes: 100, targets: [] })),
  ];
  expect([...new Retention(dumpOf(objects, [0])).retainedByClass]).toEqual([209, 4, 204, 200, 100, 0, 0]);
});

it("shows a snapshot's property names, but only plain ones", () => {
  const snapshot = snapshotOf({
    root: [['element', 'App']],
    App: [['property', 'Cache', 'users']],
    Cache: [['property', 'User', 'ann@example.org']],
    User: [],
  });
  const file = scratch.write('app.heapsnapshot', JSON.stringify(snapshot));
  expect(swapheap('inspect', file).stdout).not.toMatch(/ann@/);
  expect(swapheap('inspect', file, '--why', 'User').stdout).toMatch(/ App\.users → Cache\[…\] → User\n/);
});
