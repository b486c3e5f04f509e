// Ruby's dumps, and both kinds as people really have them.
import { gzipSync } from 'node:zlib';
import { formatInspection, inspectDump } from 'swapheap/bench';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../../test/helpers/cli.js';
import { rubyText, snapshotText } from '../../../test/helpers/dump-texts.js';
import { snapshotOf, TRICKY } from '../../../test/helpers/snapshots.js';

const { write } = scratchFolder();

const SNAPSHOT = snapshotOf(TRICKY);
const TEXTS = { ruby: rubyText, v8: snapshotText };

async function inspect(contents) {
  const { collectMs, ...stable } = await inspectDump(write('dump.txt', contents));
  return stable;
}

describe('a Ruby dump', () => {
  it('follows class edges and 64-bit addresses, and finds the garbage', async () => {
    const report = await inspect(TEXTS.ruby());
    expect(report).toMatchObject({ format: 'ruby', objects: 4, live: 3, bytes: 208, liveBytes: 160 });
    expect(report.classes[0]).toEqual({
      name: 'Café\u001b[2J',
      objects: 2,
      live: 1,
      bytes: 128,
      liveBytes: 80,
      retainedBytes: 160,
    });
    expect(report.warnings).toEqual([expect.stringMatching(/Dangling.*: 2\./)]);
    expect(formatInspection({ ...report, collectMs: 1 })).toContain('Café\\u001b[2J');
  });

  it('counts lines that are not JSON, and goes on', async () => {
    const report = await inspect(TEXTS.ruby().replace('\n', '\n{"address":"0x10", "value":nan}\nnoise\n'));
    expect(report).toMatchObject({ objects: 4, live: 3 });
    expect(report.warnings[0]).toMatch(/not valid JSON, skipped: 2 \(the first is line 2\)/);
  });

  it.each([
    ['cut off', TEXTS.ruby().slice(0, -9), /truncated.*line 7/],
    ['mostly noise', TEXTS.ruby() + 'noise\n'.repeat(5000), /damaged.*line 1007/],
    ['cut-off gzip', gzipSync(TEXTS.ruby()).subarray(0, -12), /gzip data is truncated/],
  ])('is refused when %s', async (_what, contents, message) => {
    await expect(inspect(contents)).rejects.toThrow(message);
  });
});

describe.each(Object.entries(TEXTS))('a %s dump', (_format, text) => {
  const utf16 = (string) => Buffer.from(string, 'utf16le');

  it.each([
    ['gzipped', () => gzipSync(text())],
    ['with a byte-order mark', () => `\ufeff${text()}`],
    ['in UTF-16', () => utf16(`\ufeff${text()}`)],
    ['in big-endian UTF-16 with no mark', () => utf16(text()).swap16()],
    ['in gzipped UTF-16', () => gzipSync(utf16(`\ufeff${text()}`))],
    ['with CRLF and blank lines', () => `\r\n${text().replaceAll('\n', '\r\n \r\n')}\r\n`],
    ['with CR alone', () => text().replaceAll('\n', '\r')],
    ['pretty-printed with CR alone', () => text(2).replaceAll('\n', '\r')],
    ['pretty-printed', () => text(2)],
    ['with no final newline', () => text().trimEnd()],
  ])('reads the same %s', async (_how, contents) => {
    expect(await inspect(contents())).toEqual(await inspect(text()));
  });

  it('warns of bytes that are not UTF-8', async () => {
    const { warnings } = await inspect(Buffer.from(text().replace(/}\s*$/, ',"café":0}'), 'latin1'));
    expect(warnings).toEqual([expect.stringMatching(/not UTF-8/), ...(await inspect(text())).warnings]);
  });
});

it('reads a snapshot whose keys a tool has sorted or reversed', async () => {
  const expected = await inspect(TEXTS.v8());
  for (const entries of [Object.entries(SNAPSHOT).sort(), Object.entries(SNAPSHOT).reverse()]) {
    expect(await inspect(JSON.stringify(Object.fromEntries(entries)))).toEqual(expected);
  }
});
