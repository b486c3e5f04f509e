/** @module-tag slow */
import { spawnSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { FILE_LIMITS } from '@swapheap/common';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { expectFailure, MAIN, scratchFolder } from '../../../../test/helpers/cli.js';
import { snapshotHolding, snapshotOf, TRICKY } from '../../../../test/helpers/snapshots.js';
import { LIMITS } from '../../src/graph/limits.js';
import { inspectDump } from '../../src/inspect/inspect-dump.js';
import { address, countsByClass, inspector, rubyDump } from '../inspecting.js';

const V8 = snapshotOf(TRICKY);

describe('a lowered limit', () => {
  const inspect = inspector(inspectDump);
  const lower = (limit, value) => vi.spyOn(limit in LIMITS ? LIMITS : FILE_LIMITS, limit, 'get').mockReturnValue(value);
  afterEach(() => vi.restoreAllMocks());

  const uncounted = { ...V8, snapshot: { meta: V8.snapshot.meta } };
  const record = (number) => ({ address: address(number), type: 'ARRAY', references: [address(0), address(1)] });
  const ruby = rubyDump(record(0), record(1), record(2));
  const pretty = JSON.stringify(record(0), undefined, 1);
  const deeper = JSON.stringify({ ...record(0), extra: [[]] }, undefined, 1);

  it.each([
    ['objects', 'a snapshot', 13, uncounted, /more than 12 objects/],
    ['objects', 'a Ruby dump', 3, ruby, /more than 2 objects/],
    ['references', 'a snapshot', 15, uncounted, /more than 14 references/],
    ['references', 'a Ruby dump', 7, ruby, /more than 6 references/],
    ['WeakMap entries', 'a snapshot', 3, V8, /more than 2 WeakMap entries/],
    ['recordLength', 'a pretty record', pretty.replaceAll('\n', '').length, rubyDump(pretty), /line 2 is over the/],
    ['nesting', 'a line', 3, rubyDump(deeper.replaceAll('\n', '')), /line 2 is over the nesting limit of 2/],
    ['nesting', 'a pretty record', 3, rubyDump(deeper), /line 2 is over the nesting limit of 2/],
  ])('on %s lets %s reach %d, and no more', async (limit, _what, most, contents, message) => {
    lower(limit, most);
    expect((await inspect(contents)).live).toBeGreaterThan(0);
    lower(limit, most - 1);
    await expect(inspect(contents)).rejects.toThrow(message);
  });

  it('on class names lumps the rest together, and says so', async () => {
    lower('classNames', 3);
    const report = await inspect(snapshotHolding([...'ABCDA'].map((name) => ['object', name, 8])));
    expect(countsByClass(report)).toEqual({ '(synthetic)': 1, A: 2, B: 1, '(other)': 2 });
    expect(report.warnings).toEqual([expect.stringMatching(/too many class names/)]);
  });
});

describe('with little memory', () => {
  const { write } = scratchFolder();
  const REPORT_PEAK = `process.on('exit', () => require('fs').writeSync(3, String(process.resourceUsage().maxRSS)))`;

  /** Members of a gzip file simply follow each other, so a huge text is cheap to make. */
  const endless = (start, filler, mebibytes) => {
    const mebibyte = gzipSync(Buffer.alloc(2 ** 20, filler));
    const head = gzipSync(`${rubyDump()}{"address":"${address(0)}",${start}`);
    return write('endless', Buffer.concat([head, ...Array(mebibytes).fill(mebibyte)]));
  };
  /** The file is sparse: it is only as large as its claim needs. */
  const claiming = (counts) => {
    const file = write('claim', JSON.stringify({ ...V8, snapshot: { ...V8.snapshot, ...counts } }));
    truncateSync(file, 2 ** 31);
    return file;
  };
  const tooWide = () => write('wide', JSON.stringify(snapshotHolding(Array(4000).fill(['native', 'Data', 2 ** 20]))));

  it.each([
    ['nesting', () => endless('"references":', '[', 200), 192, /nesting limit of 1000/],
    ['a long record', () => endless('"value":"', 'x', 300), 1100, /line 2 is over the limit of 256 MiB/],
    ['objects', () => claiming({ node_count: 60_000_001 }), 192, /more than 60,000,000 objects/],
    ['references', () => claiming({ edge_count: 300_000_001 }), 192, /more than 300,000,000 references/],
    ['the arena', tooWide, 192, /needs 2\.1 GiB in the arena, and the limit is 2 GiB/],
  ])('the limit on %s is a refusal', (_what, file, mebibytes, message) => {
    const cap = [`--max-old-space-size=${mebibytes}`, '--require', write('peak.cjs', REPORT_PEAK)];
    const result = spawnSync(process.execPath, [...cap, MAIN, 'inspect', file()], {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    });
    expectFailure(result, 1, message);
    expect(Number.parseInt(result.output[3], 10) / 1024).toBeLessThan(mebibytes);
  });
});
