import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FileGuard } from '../src/file-guard.js';
import { Lines } from '../src/lines.js';
import { checkingUtf8 } from '../src/utf8-check.js';

function linesIn(pieces) {
  const found = [];
  const lines = new Lines(new FileGuard(), (line) => found.push(line));
  for (const piece of pieces) lines.append(piece);
  lines.finish();
  return found;
}

it('lines end at LF, CRLF or CR, wherever the pieces are cut', () => {
  const pieces = fc.array(fc.string({ unit: fc.constantFrom('a', '\r', '\n'), maxLength: 4 }));
  const agrees = fc.property(pieces, (all) => {
    expect(linesIn(all)).toEqual(
      all
        .join('')
        .replaceAll('\r\n', '\n')
        .split(/[\r\n]/),
    );
  });
  fc.assert(agrees, { seed: 1, numRuns: 500 });
});

it('a line of a log that is not JSON may have any brackets', () => {
  const colored = '\u001b[32mok'.repeat(2000);
  expect(linesIn([colored, '\n'])).toEqual([colored, '']);
});

it('a guard counts what is kept, and not what is only checked', () => {
  const guard = new FileGuard(200);
  guard.checkRoom(100, 'a line');
  guard.keep(60, 'its names');
  guard.checkRoom(40, 'a line');
  expect(() => guard.keep(41, 'its names')).toThrow(/reading its names would pass the limit of 100 B/);
});

it.each([
  ['whole characters', Buffer.from('aé€😀\ufffdz'), 0],
  ['a file cut inside a character', Buffer.from('a😀').subarray(0, -1), 0],
  ['Windows-1252', Buffer.from('"café" and "thé" too', 'latin1'), 1],
])('the check of UTF-8 is right about %s, wherever the chunks are cut', async (_what, bytes, count) => {
  for (let step = 1; step <= bytes.length; step++) {
    const warnings = [];
    const chunks = [];
    for (let at = 0; at < bytes.length; at += step) chunks.push(bytes.subarray(at, at + step));
    for await (const chunk of checkingUtf8([...chunks], warnings)) expect(chunk).toBe(chunks.shift());
    expect(warnings).toHaveLength(count);
  }
});
