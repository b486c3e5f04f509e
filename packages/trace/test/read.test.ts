import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { readTrace, traceScenario } from 'swapheap/trace';
import { beforeAll, describe, expect, it } from 'vitest';
import { expectFailure, scratchFolder, swapheap } from '../../../test/helpers/cli.js';

const { path, write } = scratchFolder();
const clean = () => readFileSync(path('clean'), 'utf8');
beforeAll(() => traceScenario('henhouse', { strategy: 'forwarding', out: path('clean') }));

describe('a trace file', () => {
  it.each([
    ['CRLF and a byte-order mark', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['CR alone', (text) => text.replaceAll('\n', '\r')],
    ['gzip', (text) => gzipSync(text)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    [
      'other lines',
      (text) => text.replaceAll('\n', '\n\n{"level":30,"name":"swapheap","type":"alloc"}\nstarting "swapheap"\n'),
    ],
  ])('reads the same with %s', async (_what, change) => {
    expect(await readTrace(write('changed', change(clean())))).toEqual(await readTrace(path('clean')));
  });

  it('warns of bytes that are not UTF-8', async () => {
    const { start, warnings } = await readTrace(
      write('latin', Buffer.from(clean().replace('henhouse', 'café'), 'latin1')),
    );
    expect([start.name, warnings]).toEqual(['caf\ufffd', [expect.stringMatching(/not UTF-8/)]]);
  });

  it('opens up to its last whole event wherever it is cut, with a warning', async () => {
    const { events } = await readTrace(path('clean'));
    for (let length = clean().indexOf('\n'); length < clean().length - 2; length += 97) {
      const cut = await readTrace(write('cut', clean().slice(0, length)));
      expect(cut.events).toEqual(
        events.slice(
          0,
          clean()
            .slice(0, length + 1)
            .split('\n').length - 2,
        ),
      );
      expect(cut.warnings).toEqual([expect.stringMatching(/cut off/)]);
    }
  });

  it.each([
    ['a newer version', (text) => text.replace('"version":3', '"version":4'), /version 4, newer than version 3/],
    ['another format', () => '{"level":30,"msg":"hello"}\n', /not a swapheap trace/],
    ['a broken line', (text) => text.replace('"type":"alloc"', '"type":alloc'), /damaged at line 5: it is not JSON/],
    ['a bad field', (text) => text.replace('"size":2', '"size":-2'), /damaged at line 5: size/],
    ['a wild address', (text) => text.replace('"address":0,"class"', '"address":7,"class"'), /damaged at event \d+/],
    ['a huge heap', (text) => text.replace('"address":0,"class"', '"address":4000000000,"class"'), /too large/],
  ])('is refused in one line for %s', (_what, change, message) => {
    expectFailure(swapheap('step', write('bad.ndjson', change(clean()))), 1, message);
  });

  it('opens as far as it goes when its gzip data is cut off', async () => {
    const packed = gzipSync(clean());
    const cut = await readTrace(write('cut.gz', packed.subarray(0, 0.8 * packed.length)));
    expect(cut.events.length).toBeGreaterThan(10);
    expect(cut.events).toEqual((await readTrace(path('clean'))).events.slice(0, cut.events.length));
    expect(cut.warnings).toEqual([expect.stringMatching(/cut off/)]);
  });

  it.each([
    ['V8', gzipSync('{"snapshot":{"meta":{}},"nodes":[]}')],
    ['Ruby', '{"address":"0x7f10", "type":"STRING"}\n'],
  ])('is told from a dump of %s, which is for inspect', async (_kind, dump) => {
    await expect(readTrace(write('dump', dump))).rejects.toThrow(/heap dump.*swapheap inspect/);
  });
});
