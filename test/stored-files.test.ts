// Files as a release wrote them. They are never regenerated: every later version must open them whole.
import { readFileSync } from 'node:fs';
import { handles, loadImage } from 'swapheap';
import { formatResults, readResults, resultsToCsv, resultsToHtml } from 'swapheap/bench';
import { readTrace } from 'swapheap/trace';
import { expect, it } from 'vitest';
import { swapheap } from './helpers/cli.js';
import { SAMPLE_TEXT } from './helpers/image.js';

const eventsIn = (file) =>
  readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).swapheap);

it('opens a trace of version 1', async () => {
  const file = 'test/fixtures/trace-v1.ndjson';
  const stored = eventsIn(file);
  const { start, events, warnings } = await readTrace(file);
  expect([[start, ...events], warnings]).toEqual([stored, []]);
  const { status, stdout } = swapheap('step', file);
  expect([status, stdout.trim().split('\n').length]).toEqual([0, stored.length]);
  expect(stdout).toMatch(/alias of New#4[\s\S]*Clear Ephemeron#3\.value[\s\S]*Free State#2/);
});

it('opens a trace of version 2', async () => {
  const file = 'test/fixtures/trace-v2.ndjson';
  const { start, events, warnings } = await readTrace(file);
  expect([[start, ...events], warnings]).toEqual([eventsIn(file), []]);
  expect(swapheap('step', file).stdout).toMatch(/generations\.ts:17[\s\S]*remembered[\s\S]*Free Shelf#2/);
});

it('opens a trace of version 3', async () => {
  const file = 'test/fixtures/trace-v3.ndjson';
  const { start, events, warnings } = await readTrace(file);
  expect([[start, ...events], warnings]).toEqual([eventsIn(file), []]);
  expect(swapheap('step', file).stdout).toMatch(
    /barrier has cost.*A clean-up of 1 forwarder.*Retire.*Remove ex-Egg#1/s,
  );
});

it('opens results of version 1', async () => {
  const file = 'test/fixtures/results-v1.json';
  const results = await readResults(file);
  expect(results).toEqual(JSON.parse(readFileSync(file, 'utf8')));
  expect(formatResults(results, { details: true })).toMatch(/grow +[\d.]+ ms[\s\S]*no room[\s\S]*Verdict/);
  expect(resultsToCsv(results).trim().split('\n')).toHaveLength(1 + 5 + 9);
  expect((await resultsToHtml(results)).match(/<svg/g)).toHaveLength(2);
});

it('opens results of version 1 that have an answer', async () => {
  const file = 'test/fixtures/results-v1-answer.json';
  const results = await readResults(file);
  expect(results).toEqual(JSON.parse(readFileSync(file, 'utf8')));
  expect(formatResults(results)).toMatch(/Choose forwarding[\s\S]*on a chase +\d+ \([\s\S]*compiled code, on a chase/);
});

it('opens an image of version 1', () => {
  const file = 'test/fixtures/image-v1.bin';
  const { heap, roots } = loadImage(readFileSync(file), handles());
  expect(heap.inspect(roots.all)).toBe(SAMPLE_TEXT);
  const { format, classes } = JSON.parse(swapheap('inspect', file, '--json').stdout);
  expect([format, classes.find(({ name }) => name === 'Square')]).toMatchObject(['image', { live: 1, bytes: 20 }]);
});

it('opens an image of version 2', () => {
  const file = 'test/fixtures/image-v2.bin';
  const { heap, roots } = loadImage(readFileSync(file), handles(), { externals: { root: Math.cbrt } });
  expect([heap.toExternal(heap.get(roots.all, 1)), heap.stats().externalBytes]).toEqual([Math.cbrt, 64]);
  expect(JSON.parse(swapheap('inspect', file, '--json').stdout).live).toBe(3);
});
