// Whatever the damage to a file of any format, its reader gives a result or a refusal in one line.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { formatInspection, formatResults, inspectDump, readResults, resultsToHtml } from 'swapheap/bench';
import { readTrace } from 'swapheap/trace';
import { expect, it } from 'vitest';
import { scratchFolder } from './helpers/cli.js';
import { rubyText, snapshotText } from './helpers/dump-texts.js';

const { write } = scratchFolder();
const fixture = (name) => readFileSync(`test/fixtures/${name}`);

async function inspect(file) {
  const report = await inspectDump(file);
  expect(report.live).toBeLessThanOrEqual(report.objects);
  formatInspection(report);
}
const showResults = async (file) => formatResults(await readResults(file));

/** Damage gets past an image's checksum only if that is made anew. gzip ends with the same CRC-32, and then a length. */
const resealed = (bytes) => Buffer.concat([bytes.subarray(0, -4), gzipSync(bytes.subarray(0, -4)).subarray(-8, -4)]);

const FORMATS = [
  ['a Ruby dump', inspect, () => [rubyText(), rubyText(1)]],
  ['a V8 snapshot', inspect, () => [snapshotText(), snapshotText(1)]],
  ['an image', inspect, () => [fixture('image-v1.bin')], resealed],
  ['a trace', readTrace, () => [1, 2, 3].map((version) => fixture(`trace-v${version}.ndjson`))],
  ['results', showResults, () => [JSON.stringify(JSON.parse(fixture('results-v1.json')))]],
  ['a report', readResults, async () => [await resultsToHtml(await readResults('test/fixtures/results-v1.json'))]],
];

const INSERTIONS = [
  '',
  '',
  '-1',
  '9'.repeat(30),
  '1e9',
  'null',
  '"0x8"',
  '['.repeat(1001),
  ...'0"\\,:[]{}\n\r\0\x02\xff',
];
/** An edit with no length writes over as many bytes as it has, and so moves nothing. */
const edits = fc.array(fc.tuple(fc.nat(), fc.option(fc.nat(6), { freq: 2 }), fc.constantFrom(...INSERTIONS)), {
  minLength: 1,
  maxLength: 3,
});

function edited(bytes, [position, length, insertion]) {
  const start = position % bytes.length;
  const end = start + (length ?? insertion.length);
  return Buffer.concat([bytes.subarray(0, start), Buffer.from(insertion, 'latin1'), bytes.subarray(end)]);
}

it.for(FORMATS)(
  '%s is read or refused',
  { tags: 'slow' },
  async ([_format, read, samplesOf, seal = (bytes) => bytes]) => {
    const samples = fc.constantFrom(...(await samplesOf()).map((sample) => Buffer.from(sample)));
    const ends = new Set();
    const survives = fc.asyncProperty(samples, edits, fc.nat(3), async (sample, changes, form) => {
      const bytes = form === 0 ? changes.reduce(edited, gzipSync(sample)) : seal(changes.reduce(edited, sample));
      const error = await read(write('damaged', bytes)).then(
        () => undefined,
        (thrown) => thrown,
      );
      ends.add(error === undefined);
      if (error === undefined) return;
      expect(error).toMatchObject({ code: 'BAD_FILE', message: expect.stringMatching(/^.*damaged: .*$/) });
      expect(error.message).not.toMatch(/Cannot read|is not a function|call stack/);
    });
    await fc.assert(survives, { seed: 2006, numRuns: 200, unbiased: true });
    expect(ends.size).toBe(2);
  },
);

it.each([
  [{ version: undefined }, 'version: it is missing'],
  [{ version: 0 }, 'version: it has a value that the format does not allow'],
  [{ strategies: 'sweep' }, 'strategies: it must be a list'],
  [{ environment: [] }, 'environment: it must be an object'],
  [{ noise: -1 }, 'noise: it must be at least 0'],
])('results with %j are refused in plain words', async (change, problem) => {
  const file = write('results', JSON.stringify({ ...JSON.parse(fixture('results-v1.json')), ...change }));
  await expect(readResults(file)).rejects.toThrow(`damaged at ${problem}`);
});
