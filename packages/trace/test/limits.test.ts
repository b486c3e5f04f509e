import { appendFileSync } from 'node:fs';
import { afterEach, expect, it } from 'vitest';
import { scratchFolder } from '../../../test/helpers/cli.js';
import { LIMITS } from '../src/limits.js';
import { readTrace } from '../src/read.js';
import { Timeline } from '../src/replay/timeline/timeline.js';
import { openTraces, traceScenario } from '../src/scenarios/run.js';
import { withinLimit } from '../src/viewer/trace-groups.js';

const { path } = scratchFolder();
const usual = { ...LIMITS };
afterEach(() => Object.assign(LIMITS, usual));

it('a file or a scenario past the limit opens as far as it, wherever that cuts', async () => {
  await traceScenario('henhouse', { out: path('long') });
  for (let events = 9; events < 60; events += 5) {
    Object.assign(LIMITS, { events });
    const traces = [await readTrace(path('long')), ...(await openTraces('henhouse', { strategy: 'handles' }))];
    expect(traces.map((trace) => new Timeline(trace).last)).toEqual([events, events - 1]);
    expect(traces.flatMap(({ warnings }) => warnings).join()).toMatch(
      new RegExp(`first ${events} events.*stopped after ${events} events`),
    );
  }
});

it('a file too large opens as far as the limit', async () => {
  await traceScenario('tour', { out: path('padded') });
  const { events } = await readTrace(path('padded'));
  appendFileSync(path('padded'), 'x'.repeat(5 << 20));
  Object.assign(LIMITS, { fileBytes: 2 << 20 });
  expect(await readTrace(path('padded'))).toMatchObject({ events, warnings: [expect.stringMatching(/too long/)] });
});

it('a page shares its limit among its traces, and keeps the short ones whole', () => {
  Object.assign(LIMITS, { events: 100 });
  const traces = [90, 10, 70].map((length) => ({ events: Array(length), warnings: ['Not UTF-8.'] }));
  const cut = withinLimit(traces);
  expect(cut.map(({ events }) => events.length)).toEqual([45, 10, 45]);
  expect(cut[0].warnings).toEqual(['Not UTF-8.', expect.stringMatching(/first 45 events/)]);
});
