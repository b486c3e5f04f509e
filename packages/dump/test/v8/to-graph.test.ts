import { describe, expect, it } from 'vitest';
import { entry, snapshotHolding, snapshotOf } from '../../../../test/helpers/snapshots.js';
import { countsByClass, inspector } from '../inspecting.js';

const inspect = inspector();

describe('page content', () => {
  it.each([
    ['native', '<a href="/reset?token=SECRET">', '<a>'],
    ['object', '<my-el\ndata-x="SECRET > 1">', '<my-el>'],
    ['native', `<img alt="${'SECRET'.repeat(4000)}">`, '<img>'],
    ['native', 'Detached <div id="SECRET">', 'Detached <div>'],
    ['native', '<!--SECRET-->', '(native)'],
    ['native', 'Text "SECRET"', 'Text'],
    ['native', 'https://SECRET.example/', '(native)'],
    ['object', 'Window [JSGlobalObject] / https://SECRET.example', 'Window [JSGlobalObject]'],
    ['object', 'Node / about:SECRET', 'Node'],
    ['native', 'system / NativeContext / https://SECRET.example', 'system / NativeContext'],
    ['object', 'system / Context / scope @12', 'system / Context'],
    ['native', 'Node / std::basic_string', 'Node / std::basic_string'],
    ['native', 'blink::HeapVector<blink::Node, 0>', 'blink::HeapVector<blink::Node, 0>'],
    ['string', 'SECRET', '(string)'],
    [12, 'SECRET', '(unlisted type)'],
    [256 + 3, 'SECRET', '(unlisted type)'],
  ])('is left out of class %#, of type %s', async (type, name, shown) => {
    const report = await inspect(snapshotHolding(Array(2).fill([type, name, 88])));
    expect(countsByClass(report)).toEqual({ [shown]: 2, '(synthetic)': 1 });
    expect(report.live).toBe(3);
  });

  const text = JSON.stringify(snapshotHolding([['string', 'SECRET', 8]]));

  it.each([
    ['a foreign file', 'SECRET=1', /not a V8/],
    ['a lost quote', text.replace('"SECRET"', 'SECRET"'), /damaged at byte/],
    ['a stray key', `${text.slice(0, -1)},"SECRET" 1}`, /in an extra section/],
  ])('is left out of the error for %s', async (_what, contents, message) => {
    const error = await inspect(contents).catch((thrown) => thrown);
    expect(error.message).toMatch(message);
    expect(error.message).not.toContain('SECRET');
  });
});

describe('sizes', () => {
  it('are exact past 2^32, wherever the header comes', async () => {
    const snapshot = snapshotHolding([...Array(300).fill(['object', 'A', 8]), ['native', 'Data', 5 * 2 ** 30 + 1]]);
    for (const each of [snapshot, Object.fromEntries(Object.entries(snapshot).sort())]) {
      expect((await inspect(each)).classes[0]).toMatchObject({ name: 'Data', liveBytes: 5_368_709_121 });
    }
  });

  it('are refused past 2^53', async () => {
    await expect(inspect(snapshotHolding([['native', 'Data', 1e20]]))).rejects.toThrow(/node 1 has a size/);
  });

  it.each([
    [4, 'one function has an odd number of them', [['closure', 'f', 28]]],
    [4, 'many objects have an odd number of them', Array(20).fill(['object', 'A', 12])],
    [8, 'every size is a multiple of 8', [['closure', 'f', 56]]],
    [8, 'only strings and native nodes are odd', [...Array(20).fill(['native', 'N', 12]), ['string', 's', 20]]],
    [8, 'one wrapper is odd', [['object', 'Wrapper', 44]]],
    [8, 'sizes are not in words', [9, 10, 11, 12, 13].flatMap((size) => Array(9).fill(['object', 'A', size]))],
  ])('are in words of %d bytes when %s', async (wordBytes, _when, evidence) => {
    const arenaWith = async (size) =>
      (await inspect(snapshotHolding([...evidence, ...Array(200).fill(['object', 'B', size])]))).arenaBytes;
    expect((await arenaWith(48)) - (await arenaWith(32))).toBe(200 * (16 / wordBytes) * 4);
  });
});

it.each([
  ['system / Oddball', 'system / Oddball @9', 1],
  ['system / Hole', 'system / Hole @9', 1],
  ['hole', 'hole @2', 1],
  ['hole', 'hole @9', 3],
])('counts no deleted WeakMap slot: with %s as the value of %s there are %d entries', async (hole, key, ephemerons) => {
  const slots = [entry(1, hole, key), entry(2, hole, key)];
  const report = await inspect(
    snapshotOf({
      root: ['table', 'key', hole].map((name) => ['element', name]),
      [hole]: slots,
      table: [...slots, entry(3, 'value')],
      key: [entry(1, 'value')],
      value: [],
    }),
  );
  expect(report).toMatchObject({ live: 5, references: 3, ephemerons });
});

it('warns when most nodes are unrooted', async () => {
  const report = await inspect(snapshotOf({ root: [], a: [], b: [] }));
  expect(report).toMatchObject({ live: 1, warnings: [expect.stringMatching(/cannot be reached from the root/)] });
});
