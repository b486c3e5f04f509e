import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { inspectDump } from 'swapheap/bench';
import { expect, it } from 'vitest';
import { expectFailure, scratchFolder, swapheap } from '../../../../test/helpers/cli.js';
import { NODE_20_FIELDS, snapshotOf, TRICKY } from '../../../../test/helpers/snapshots.js';
import { readV8Snapshot } from '../../src/v8/read-snapshot.js';

const { folder, path, write } = scratchFolder();
const text = JSON.stringify(snapshotOf(TRICKY));

it.each([
  ['sweep', NODE_20_FIELDS],
  ['handles', ['type', 'name', 'id', 'self_size', 'edge_count', 'detachedness']],
  ['forwarding', ['edge_count', 'id', 'name', 'trace_node_id', 'self_size', 'type']],
])('keeps alive only what V8 would, under %s with fields %j', async (strategy, fields) => {
  const report = await inspectDump(write('tricky', JSON.stringify(snapshotOf(TRICKY, fields))), { strategy });
  const survivors = report.classes.filter(({ live }) => live > 0).map(({ name }) => name);
  expect(survivors.sort()).toEqual(
    ['(synthetic)', ...Object.keys(TRICKY).filter((name) => name.startsWith('live'))].sort(),
  );
  expect(report).toMatchObject({ objects: 13, live: 7, ephemerons: 3, weakReferences: 1, warnings: [] });
});

it('reads the same graph wherever the chunks break', async () => {
  const read = (size) =>
    readV8Snapshot(
      (async function* () {
        for (let at = 0, bytes = Buffer.from(text); at < bytes.length; at += size) yield bytes.subarray(at, at + size);
      })(),
      0,
    );
  const whole = await read(1 << 20);
  for (const size of [1, 2, 3, 7, 64]) expect(await read(size)).toEqual(whole);
});

it('reads a real snapshot, in which nearly everything is live', { tags: 'slow' }, () => {
  const program = `class Marker {}; globalThis.kept = Array.from({ length: 20000 }, () => new Marker());
    require('v8').writeHeapSnapshot(process.argv[1])`;
  execFileSync(process.execPath, ['-e', program, path('real')]);
  const report = JSON.parse(swapheap('inspect', path('real'), '--json').stdout);
  expect(report.objects).toBe(JSON.parse(readFileSync(path('real'), 'utf8')).snapshot.node_count);
  expect(report.live / report.objects).toBeGreaterThan(0.99);
  expect(report.classes).toContainEqual(expect.objectContaining({ name: 'Marker', live: 20000 }));
});

it('warns of a header that miscounts, and allocates nothing for it', async () => {
  const report = await inspectDump(write('liar', text.replace('"node_count":13', '"node_count":4000000000000')));
  expect(report).toMatchObject({ objects: 13, warnings: [expect.stringMatching(/4000000000000 nodes/)] });
});

it.each([
  ['a missing file', () => path('nothing'), /nothing: no such file/],
  ['a path through a file', () => `${write('plain', '')}/inside`, /inside: no such file/],
  ['a folder', () => folder, /is a folder/],
  ['an empty file', () => write('empty', ''), /is empty/],
  ['a foreign file', () => write('foreign', '{"name":"package"}'), /not a /],
  ['a truncated file', () => write('cut', text.slice(0, text.indexOf('"edges"') + 20)), /truncated.*"edges"/],
  ['a stray word', () => write('word', text.replace('"nodes":[4', '"nodes":[x')), /damaged at byte \d+, in "nodes"/],
  ['a wild edge', () => write('wild', text.replace('"edges":[1,13,7', '"edges":[1,13,8')), /edge 0 does not point/],
])('refuses %s in one line', (_what, file, message) => {
  expectFailure(swapheap('inspect', file()), 1, message);
  expectFailure(swapheap('bench', '--heap', file()), 1, message);
});
