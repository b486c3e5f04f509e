import { describe, expect, it } from 'vitest';
import { answerOf, noiseOf } from '../../src/answer/answer.js';
import { reasonsOf } from '../../src/answer/choice-text.js';
import { modelOf, programChecksOf } from '../../src/answer/model.js';
import { COMPILED_PARTS, generationalParts, PARTS, SHOWN_ONLY } from '../../src/results/cost-model.js';

const NS = 1e-6;
/** The machine's speed in each set of workers. */
const DRIFT = [1, 1.4, 0.8, 1.1, 0.9];

/** In nanoseconds. */
const PRICES = {
  sweep: { load: 5, pending: 5, call: 200_000, first: 0, each: 0 },
  handles: { load: 10, pending: 10, call: 100, first: 0, each: 0 },
  forwarding: { load: 5, pending: 7, call: 100, first: 1_000_000, each: 50 },
};

/** A program of ten million accesses, with each strategy's milliseconds, or null if it was too slow. */
function program(label, times, { becomes = 0, collections = 0 } = {}) {
  const results = Object.entries(times).map(([subject, ms]) => {
    if (ms === null) return { subject, status: 'too-slow' };
    const work = { accesses: 1e7, becomes, collections };
    return {
      subject,
      status: 'ok',
      samplesMs: DRIFT.map((drift) => drift * ms),
      timeMs: { median: ms },
      memory: {},
      work,
    };
  });
  return { label, results };
}

const programsRun = (...points) => [{ name: 'heap-programs', group: 'real', points }];

function runOf(prices, liveBytes = undefined) {
  const point = (label, ns, x) => ({
    label,
    x,
    twinSamplesMs: DRIFT.map((drift) => 1.03 * drift * ns(Object.values(prices)[0]) * NS),
    results: Object.entries(prices).map(([subject, each]) => ({
      subject,
      status: 'ok',
      samplesMs: DRIFT.map((drift) => drift * ns(each) * NS),
      memory: { survivors: { bytes: liveBytes } },
    })),
  });
  const points = [
    ...[PARTS.chase, PARTS.scan].flatMap(({ before, idle, pending }) => [
      point(before, ({ load }) => load),
      point(idle, ({ load }) => load),
      point(pending, (each) => each.pending),
    ]),
    ...[PARTS.oneWay, PARTS.twoWay].map((label) => point(label, ({ call }) => call)),
    ...Object.entries(COMPILED_PARTS).flatMap(([code, labels]) =>
      prices.sweep[code] ? Object.values(labels).map((label) => point(label, (each) => each[code])) : [],
    ),
    point(PARTS.collection, () => 3e6),
    point(PARTS.afterOne, ({ first }) => 3e6 + first),
    point(PARTS.afterMany, ({ first, each }) => 3e6 + first + 10_000 * each, 10_000),
  ];
  const aged = (prices.sweep.youngCall ? ['young', 'old'] : []).flatMap((age) => {
    const { oneWay, twoWay, ...collections } = generationalParts(age);
    return [
      ...[oneWay, twoWay].map((label) => point(label, (each) => (age === 'young' && each.youngCall) || each.call)),
      ...Object.values(collections).map((label) => point(label, () => 1e5, 2000)),
    ];
  });
  return [
    { name: 'heap', group: 'real', points },
    { name: 'heap-rate', group: 'real', points: [point('50', () => 20e6, 50)] },
    { name: 'heap-generations', group: 'real', points: aged },
    ...programsRun(program('no-become', Object.fromEntries(Object.keys(prices).map((name) => [name, 80])))),
  ];
}

const answerFor = (prices, liveBytes) => answerOf(runOf(prices, liveBytes), Object.keys(prices), 0.01, undefined);

describe('break-even rates', () => {
  it('are where the costs cross, whatever the drift between sets', () => {
    const [handles, , forwarding] = answerFor(PRICES).breakEvens;
    const rate = expect.closeTo(5e6 / 199_900, 1);
    expect(handles).toEqual({
      strategy: 'handles',
      access: 'chase',
      code: 'library',
      generational: false,
      rate,
      low: rate,
      high: rate,
    });
    // 2e6 * (1 - 1 / (2 * rate)) + 1e6 = 199,850 * rate
    expect(forwarding).toMatchObject({ strategy: 'forwarding', rate: expect.closeTo(14.67, 1) });
  });

  it('are given for compiled code too, from its own loads, with a full barrier and a partial one', () => {
    const sweep = { ...PRICES.sweep, compiled: 1, partial: 2 };
    const { breakEvens } = answerFor({ sweep, handles: { ...PRICES.handles, compiled: 3, partial: 3 } });
    expect(
      breakEvens
        .filter(({ access }) => access === 'scan')
        .map(({ code, barrier, rate }) => [code, barrier, Math.round(rate)]),
    ).toEqual([
      ['library', undefined, 25],
      ['compiled', undefined, 10],
      ['compiled', 'partial', 5],
    ]);
  });

  it('take the time between collections from the size of the heap', () => {
    // 900,000 live words leave 1,800,000 free, which last for 10 million accesses.
    // 2e6 * (1 - 1 / (20 * rate)) + 1e6 / 10 = 199,850 * rate
    expect(answerFor(PRICES, 3_600_000).breakEvens[2].rate).toBeCloseTo(10.46, 1);
  });

  it('are 0 for a strategy that never loses, and absent for one that never wins', () => {
    const prices = {
      sweep: PRICES.sweep,
      free: { ...PRICES.handles, load: 4, pending: 4 },
      slow: { ...PRICES.sweep, call: 1e6 },
    };
    expect(answerFor(prices).breakEvens.map(({ strategy, rate }) => [strategy, rate])).toEqual([
      ['free', 0],
      ['free', 0],
    ]);
  });
});

describe('with generations', () => {
  const prices = { ...PRICES, sweep: { ...PRICES.sweep, youngCall: 5100 } };

  it('each age of operand has break-even rates of its own', () => {
    const rates = answerFor(prices).breakEvens.filter(({ generational, access }) => generational && access === 'chase');
    expect(rates.map(({ strategy, operands, rate }) => [strategy, operands, Math.round(rate)])).toEqual([
      ['handles', 'young', 1000],
      ['forwarding', 'young', 400],
      ['handles', 'old', 25],
      ['forwarding', 'old', 10],
    ]);
  });
});

describe('the choice', () => {
  const STRATEGIES = ['sweep', 'handles', 'forwarding', 'adaptive'];
  const USUAL = [
    program('no-become', { sweep: 100, handles: 130, forwarding: 100, adaptive: 110 }, { collections: 4 }),
    program('one-become', { sweep: 100, handles: 130, forwarding: 150, adaptive: 110 }, { becomes: 1 }),
    program('proxies', { sweep: null, handles: 120, forwarding: 100, adaptive: 110 }, { becomes: 5000 }),
  ];
  const answerTo = (points, rate) => answerOf(programsRun(...points), STRATEGIES, 0.01, rate);
  const reasons = (answer) => reasonsOf(answer, answer.programs, STRATEGIES).join(' ');

  it('lists each program with its counts, and its times over the fastest', () => {
    const near = (number) => expect.closeTo(number);
    expect(answerTo(USUAL).programs).toEqual([
      {
        name: 'no-become',
        rate: 0,
        accessesPerCollection: 2_500_000,
        times: { sweep: 1, handles: near(1.3), forwarding: 1, adaptive: near(1.1) },
      },
      {
        name: 'one-become',
        rate: 0.1,
        accessesPerCollection: null,
        times: expect.objectContaining({ forwarding: near(1.5) }),
      },
      {
        name: 'proxies',
        rate: 500,
        accessesPerCollection: null,
        times: expect.objectContaining({ sweep: null, forwarding: 1 }),
      },
    ]);
  });

  it('goes by the worst time, even of a strategy that is never the fastest, and names the next classic one', () => {
    const answer = answerTo(USUAL);
    expect(answer.choose).toBe('adaptive');
    expect(reasons(answer)).toMatch(
      /at most 1.10×.*handles took 1.30×, forwarding 1.50× and sweep was too slow.*next best is handles\.$/,
    );
  });

  it('is made by the programs at the given rate alone, and says when its lead is small', () => {
    const own = program('your-one-way', { sweep: 100, handles: 130, forwarding: 102, adaptive: 120 }, { becomes: 20 });
    const answer = answerTo([...USUAL, own], 2);
    expect([answer.choose, answer.programs.length]).toEqual(['sweep', 4]);
    expect(reasons(answer)).toMatch(/fastest on both programs at your rate of 2\..*lead over forwarding is small/);
  });

  it('says so if the programs could not reach the given rate', () => {
    const own = program('your-one-way', { sweep: 100, handles: 130, forwarding: 102, adaptive: 120 }, { becomes: 20 });
    expect(reasons(answerTo([...USUAL, own], 1e9))).toMatch(/reached a rate of only/);
    expect(reasons(answerTo([...USUAL, own], 2))).not.toMatch(/reached/);
  });

  it('is not made without programs', () => {
    expect(answerOf(runOf(PRICES).slice(0, -1), ['sweep'], 0, undefined)).toBeUndefined();
  });
});

it('predicts a program from the one without become, and the parts', () => {
  const run = [
    ...runOf(PRICES).slice(0, -1),
    ...programsRun(
      program('no-become', { sweep: 80, handles: 100 }),
      program('grows', { sweep: 300, handles: 150 }, { becomes: 1000, collections: 10 }),
    ),
  ];
  expect(programChecksOf(modelOf(run, ['sweep', 'handles']), run)).toEqual([
    // A million accesses take 8 or 10 ms. Their 100 becomes add 20 or 0.01 ms, and their collection 3 ms.
    { program: 'grows', strategy: 'sweep', predicted: expect.closeTo(31 / 13.01), measured: 2 },
    { program: 'grows', strategy: 'handles', predicted: 1, measured: 1 },
  ]);
});

it('predicts a direct measurement from the parts alone', () => {
  const [check] = answerFor(PRICES).checks;
  expect(check).toEqual({
    strategy: 'sweep',
    rate: 50,
    predictedMs: expect.closeTo(5 + 10 + 3),
    measuredMs: expect.closeTo(20),
  });
});

it('takes the noise from the control', () => {
  expect(noiseOf(runOf(PRICES), ['sweep'])).toBeCloseTo(0.03);
});

it('leaves out of the noise a figure that the answer does not rest on', () => {
  const [heap, rates] = runOf(PRICES);
  const wild = { ...heap.points[0], label: SHOWN_ONLY.bulk, twinSamplesMs: DRIFT };
  expect(noiseOf([{ ...heap, points: [...heap.points, wild] }, rates], ['sweep'])).toBeCloseTo(0.03);
});

it('has no model of a strategy that lacks a part', () => {
  const [{ points, ...heap }] = runOf(PRICES);
  expect(modelOf([{ ...heap, points: points.slice(1) }], ['sweep'])).toEqual([]);
});
