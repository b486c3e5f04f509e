/** @module-tag slow */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { formatComparison, resultsSchema, resultsToCsv } from 'swapheap/bench';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { inBrowser } from '../../../test/helpers/browser.js';
import { expectFailure, MAIN, scratchFolder, swapheap } from '../../../test/helpers/cli.js';
import { snapshotOf, TRICKY } from '../../../test/helpers/snapshots.js';

const { path, write } = scratchFolder();
const HOSTILE = '=1+1<img src=x>\u001b[2J';
const stored = () => JSON.parse(readFileSync(path('results.json'), 'utf8'));

const moduleWith = (name, prepare, more = '') =>
  write(
    `${name}.ts`,
    `import * as s from 'swapheap'; import * as fs from 'node:fs';
    export const workloads = [{ name: ${JSON.stringify(name)}, maxBytes: 1 << 16, prepare: (heap: s.Heap) => ${prepare} }]; ${more}`,
  );
const only = (name, file, ...more) => ['bench', '--module', file, '--workload', name, '--processes', '2', ...more];

beforeAll(() => {
  const dump = write(`${HOSTILE}.heapsnapshot`, JSON.stringify(snapshotOf(TRICKY)));
  const module = moduleWith(
    'mine',
    '() => heap.length(heap.newArray(7))',
    'export const strategies = { fourth: s.handles };',
  );
  const run = swapheap(
    ...only('mine,heap,heap-rate', module, '--heap', dump, '--strategy', 'sweep,fourth', '--rate', '5,000', '--json'),
  );
  expect(run.status, run.stderr).toBe(0);
  write('results.json', run.stdout);
  expect(swapheap('bench', '--from', path('results.json'), '--html', path('report.html')).status).toBe(0);
});

describe('a run on a dump, with a workload and a strategy of your own', () => {
  it('records its conditions, checksums and exact counts of work', () => {
    const results = resultsSchema.parse(stored());
    expect(results).toMatchObject({
      strategies: ['sweep', 'fourth'],
      heap: { objects: 13 },
      environment: { node: process.version },
      options: { seed: 1, checked: false },
    });
    const [heap, , mine] = results.workloads;
    expect(mine.points[0]).toMatchObject({ checksum: 7, budgetBytes: 1 << 16 });
    const oneWay = heap.points.find(({ label }) => label === 'one-way become').results;
    expect(oneWay.map(({ work }) => [work.becomes, work.sweeps, work.collections])).toEqual([
      [16, 16, 0],
      [16, 0, 0],
    ]);
  });

  it('charges every strategy alike, and counts what its loads cost', () => {
    const { points } = stored().workloads[0];
    const workAt = (name) => points.find(({ label }) => label === name).results.map(({ work }) => work);
    for (const work of workAt('bulk become, per pair')) expect(work).toMatchObject({ becomes: 1, collections: 0 });
    for (const label of ['full collection', 'collection after 1 become', 'collection after 10,000']) {
      for (const { objectsMoved, wordsMoved } of workAt(label)) {
        expect(objectsMoved).toBeGreaterThan(2000);
        expect(wordsMoved).toBeGreaterThan(2 * objectsMoved);
      }
    }
    const [sweep, handles] = workAt('chase, redirects pending');
    expect(sweep).toMatchObject({ barrierChecks: 0, handleLookups: 0, accesses: handles.accesses });
    expect(handles.accesses).toBeGreaterThanOrEqual(125_000);
    expect(handles).toMatchObject({ barrierChecks: handles.accesses, handleLookups: handles.accesses + 1 });
    expect(workAt('chase, barrier idle')[1].barrierChecks).toBe(0);
  });

  it('answers for the rate given, with a twin as the control and checks at three rates or more', () => {
    const { answer, noise, workloads } = stored();
    expect([answer.rate, answer.noise]).toEqual([5000, noise]);
    const rates = Object.fromEntries(answer.programs.map(({ name, rate }) => [name, Math.round(rate / 10) * 10]));
    expect(rates).toMatchObject({ 'no-become': 0, 'smalltalk-80': 560, 'your-one-way': 5000, 'your-two-way': 5000 });
    expect(
      workloads
        .slice(0, -1)
        .flatMap(({ points }) => points)
        .every(({ twinSamplesMs }) => twinSamplesMs.length === 2),
    ).toBe(true);
    for (const name of ['sweep', 'fourth']) {
      expect(answer.checks.filter(({ strategy }) => strategy === name).length).toBeGreaterThanOrEqual(3);
    }
  });

  it('walks the heap in compiled code too, and reaches the same objects with handles as without', () => {
    const { points } = stored().workloads[0];
    const chase = points.find(({ label }) => label === 'chase, compiled');
    expect(chase.results.map(({ status }) => status)).toEqual(['ok', 'ok']);
    expect(chase.checksum).toBeGreaterThan(0);
  });

  it('says it on one screen, and warns that so small a heap means little', () => {
    const { stdout } = swapheap('bench', '--from', path('results.json'));
    expect(stdout).toMatch(
      /^Heap: .*13 objects, \d+ live[\s\S]*mean little[\s\S]*Choose [\s\S]*rate of\s5,000[\s\S]*becomes\sper\smillion[\s\S]*\nsmalltalk-80 +55\d /,
    );
    expect(stdout).not.toMatch(/chase|pause/);
    expect(stdout.split('\n').length).toBeLessThanOrEqual(36);
  });

  it('opens its HTML report as it opens its JSON', () => {
    expect(JSON.parse(swapheap('bench', '--from', path('report.html'), '--json').stdout)).toEqual(stored());
    expectFailure(swapheap('bench', '--from', write('other.html', '<!DOCTYPE html><p>')), 1, /page holds no results/);
  });

  it('ends its text with the verdict and the answer, and keeps the name of the dump as text', () => {
    const { stdout } = swapheap('bench', '--from', path('results.json'), '--details');
    expect(stdout).toMatch(
      /=1\+1<img src=x>\\u001b\[2J[\s\S]*\nVerdict\n(- .*\n( {2}.*\n)*)+\nThe answer.*Choose \w+\.\n$/,
    );
    expect(stdout).toMatch(/^heap-programs, no-become, fourth +1 +[\d,]+ +- +- +0 /m);
    const csv = resultsToCsv(stored());
    expect(csv.split('\n')[1]).toMatch(
      /^heap,"chase, before any become",,operation,sweep,ok,.*,'=1\+1<img src=x>\\u001b/,
    );
  });

  it('counts the figures that only one of two runs has', () => {
    const [before, after] = [stored(), stored()];
    expect(formatComparison(before, after)).not.toContain('Not compared');
    before.workloads[2].name = 'garbled';
    const { length } = before.workloads[2].points[0].results;
    expect(formatComparison(before, after)).toMatch(
      new RegExp(`${length} of \\d+ figures of that run .*garbled.*\\n.* ${length} of \\d+ figures of this run .*mine`),
    );
  });

  it('compares with stored results, showing only real changes', () => {
    const [before, after] = [stored(), stored()];
    expect(formatComparison(before, after)).toMatch(/ 0 of \d+ shared figures changed/);
    before.workloads[2].points[0].results[0].timeMs = { median: 1, low: 0.9, high: 1.1 };
    after.workloads[2].points[0].results[0].timeMs = { median: 1.3, low: 1.2, high: 1.4 };
    expect(formatComparison(before, after)).toMatch(/ 0 of \d+ shared figures changed/);
    after.workloads[2].points[0].results[0].timeMs = { median: 2, low: 1.9, high: 2.1 };
    after.options.checked = true;
    expect(formatComparison(before, after)).toMatch(
      / 1 of [\s\S]*checked was false[\s\S]*mine, sweep +1 ms +2 ms +2.00× slower/,
    );
  });
});

inBrowser('the report', (open) => {
  it('has its plots and verdict, and no markup from the dump', async () => {
    const page = await open(path('report.html'));
    expect(await page.locator('svg').count()).toBe(6);
    expect(await page.locator('.verdict li').allTextContents()).toEqual(stored().verdict.sentences);
    expect(await page.textContent('section:not(#rates) h2')).toContain('<img src=x>');
    expect([await page.locator('img').count(), await page.locator('script').count()]).toEqual([0, 2]);
  });

  it('has no label that its plot cuts off', async () => {
    const page = await open(path('report.html'));
    const clipped = await page.$$eval('svg text', (labels) =>
      labels.flatMap((label) => {
        const [own, plot] = [label, label.closest('svg')].map((each) => each.getBoundingClientRect());
        const isInside =
          own.left >= plot.left && own.right <= plot.right && own.top >= plot.top && own.bottom <= plot.bottom;
        return isInside ? [] : label.textContent;
      }),
    );
    expect(clipped).toEqual([]);
  });

  it("predicts for the reader's own rate", async () => {
    const page = await open(path('report.html'));
    const marker = () => page.locator('#rates svg > path').first().getAttribute('d');
    const before = await marker();
    expect(await page.textContent('output')).toContain('At 5,000 becomes');
    await page.getByLabel('Your becomes per million accesses').fill('20000');
    expect(await page.textContent('output')).toContain('At 20,000 becomes');
    expect(await marker()).not.toBe(before);
    await page.getByLabel('Your rate, on a log scale').fill('4.5');
    expect(await page.textContent('output')).toContain('At 32,000 becomes');
  });
});

it('runs a scenario under each strategy, and reports its own rate', () => {
  const scenario = write(
    'story.mjs',
    `export default async (heap, { note }) => {
      const cell = heap.root(heap.newArray(1));
      await null;
      for (let count = 0; count < 4000; count++) heap.get(cell, 0);
      note('now');
      heap.becomeForward(cell, heap.newArray(2));
    };`,
  );
  const { status, stdout, stderr } = swapheap(...only('custom', scenario));
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(
    /Noise: two copies[\s\S]*sweep +handles +forwarding +adaptive\nstory.mjs( +[\d.]+ \S?s ±\S+){4}/,
  );
  expect(stdout).toContain('story.mjs makes 1 become in 4,000 accesses: a rate of 250 per million.');
});

describe('a run fails with its reason', () => {
  it.each([
    ['throws', '() => { throw new Error("no luck"); }', /worker for sweep failed in throws: no luck/],
    ['dies', '() => process.kill(process.pid, "SIGKILL")', /failed in dies: it was killed by SIGKILL/],
    [
      'disagrees',
      '() => { heap.newArray(0); return heap.stats().usedBytes; }',
      /checksums of disagrees differ: sweep reached 8, but handles reached 12/,
    ],
  ])('when a worker %s', (name, prepare, message) => {
    expectFailure(swapheap(...only(name, moduleWith(name, prepare))), 1, message);
  });

  it('before any work, when the call or a stored file is wrong', () => {
    expectFailure(swapheap('bench', '--workload', 'gcbnch'), 2, /Did you mean gcbench\?/);
    expectFailure(swapheap('bench', '--strategy', 'forward'), 2, /Did you mean forwarding\?/);
    expectFailure(swapheap('bench', '--processes', '1'), 2, /--processes.*whole number from 2 to 99/);
    expectFailure(swapheap('bench', '--processes', '100'), 2, /--processes.*whole number from 2 to 99/);
    expectFailure(swapheap('bench', '--seed', '2147483648'), 2, /--seed.*from -2147483648 to 2147483647/);
    expectFailure(swapheap('bench', '--html', path('both'), '--csv', path('Both')), 2, /name the same file/);
    expectFailure(swapheap('bench', '--rate', '-1'), 2, /must be a number, 0 or more/);
    expectFailure(swapheap('bench', '--rate', '5', '--workload', 'grow'), 2, /needs programs to run at it/);
    expectFailure(swapheap('bench', '--html', path('missing/report.html')), 1, /cannot write .*: no such folder$/);
    expectFailure(
      swapheap('bench', '--module', write('empty.js', 'export const x = 1;')),
      1,
      /must export `workloads`/,
    );
    expectFailure(
      swapheap('bench', '--compare', write('newer.json', JSON.stringify({ ...stored(), version: 2 }))),
      1,
      /version 2, newer/,
    );
  });
});

it('leaves no process or temporary file after Ctrl-C', async () => {
  const spin = `() => { fs.writeFileSync(${JSON.stringify(path('pid.tmp'))}, String(process.pid));
    fs.renameSync(${JSON.stringify(path('pid.tmp'))}, ${JSON.stringify(path('pid'))}); for (;;); }`;
  mkdirSync(path('tmp'));
  const child = spawn(process.execPath, [MAIN, ...only('spins', moduleWith('spins', spin))], {
    env: { ...process.env, TMPDIR: path('tmp') },
  });
  await vi.waitUntil(() => existsSync(path('pid')), { timeout: 60_000 });
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
  expect(() => process.kill(Number(readFileSync(path('pid'), 'utf8')), 0)).toThrow(/ESRCH/);
  // From source, the command runs under tsx, which keeps a cache there.
  const isOurs = (name) => !(MAIN.endsWith('.ts') && name.startsWith('tsx-'));
  expect(readdirSync(path('tmp')).filter(isOurs)).toEqual([]);
});
