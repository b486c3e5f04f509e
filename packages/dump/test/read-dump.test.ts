// Ruby's dumps, both kinds as people really have them, and both under random damage.
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { BenchError, formatInspection, inspectDump } from 'swapheap/bench';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../../test/helpers/cli.js';
import { snapshotOf, TRICKY } from '../../../test/helpers/snapshots.js';

const { write } = scratchFolder();

const at = (number) => `0xffff7f00000000${number.toString(16).padStart(2, '0')}`;
const RUBY = [
  { type: 'ROOT', root: 'vm', references: [at(1), at(1), at(99)] },
  { address: at(1), type: 'OBJECT', class: at(2), references: [at(3), at(98)], memsize: 80 },
  { address: at(2), type: 'CLASS', class: '0x8', name: 'Café\u001b[2J' },
  { address: at(3), type: 'STRING', value: '}\n{', memsize: 40 },
  { address: at(4), type: 'OBJECT', class: at(2), references: [at(1)], memsize: 48 },
  { address: at(5), type: 'SHAPE' },
  { address: at(6), type: 'NONE' },
];
const SNAPSHOT = snapshotOf(TRICKY);
const TEXTS = {
  ruby: (indent) => RUBY.map((record) => `${JSON.stringify(record, undefined, indent)}\n`).join(''),
  v8: (indent) => JSON.stringify(SNAPSHOT, undefined, indent).replaceAll('],', '],\n'),
};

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
    ['pretty-printed', () => text(2)],
    ['with no final newline', () => text().trimEnd()],
  ])('reads the same %s', async (_how, contents) => {
    expect(await inspect(contents())).toEqual(await inspect(text()));
  });

  it('gives a report or a one-line refusal, whatever the damage', { tags: 'slow' }, async () => {
    const insertions = [
      '',
      '',
      '0',
      '-1',
      '9'.repeat(30),
      '1e9',
      '"',
      '\\',
      ',',
      ':',
      '[',
      ']',
      '{',
      '}',
      '\n',
      'null',
      '\0',
      '"0x8"',
    ];
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom(...insertions)), {
      minLength: 1,
      maxLength: 3,
    });
    const ends = new Set();
    const survives = fc.asyncProperty(
      edits,
      fc.constantFrom('plain', 'plain', 'pretty', 'gzip'),
      async (changes, form) => {
        let bytes = form === 'gzip' ? gzipSync(text()) : Buffer.from(text(form === 'pretty' ? 1 : undefined));
        for (const [position, length, insertion] of changes) {
          const start = position % bytes.length;
          bytes = Buffer.concat([bytes.subarray(0, start), Buffer.from(insertion), bytes.subarray(start + length)]);
        }
        const outcome = await inspect(bytes).catch((error) => error);
        ends.add(outcome instanceof Error);
        if (outcome instanceof Error) {
          expect(outcome).toBeInstanceOf(BenchError);
          expect(outcome.message).toMatch(/^.*dump\.txt: .*$/);
        } else {
          expect(outcome.live).toBeLessThanOrEqual(outcome.objects);
        }
      },
    );
    await fc.assert(survives, { seed: 2006, numRuns: 600, unbiased: true });
    expect(ends.size).toBe(2);
  });
});

it('reads a snapshot whose keys a tool has sorted or reversed', async () => {
  const expected = await inspect(TEXTS.v8());
  for (const entries of [Object.entries(SNAPSHOT).sort(), Object.entries(SNAPSHOT).reverse()]) {
    expect(await inspect(JSON.stringify(Object.fromEntries(entries)))).toEqual(expected);
  }
});
