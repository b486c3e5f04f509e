import { describe, expect, it } from 'vitest';
import { answerOf, noiseOf } from '../../src/answer/answer.js';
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

function runOf(prices, wobble = () => 1) {
  const point = (label, ns, x) => ({
    label,
    x,
    twinSamplesMs: DRIFT.map((drift) => 1.03 * drift * ns(Object.values(prices)[0]) * NS),
    results: Object.entries(prices).map(([subject, each]) => ({
      subject,
      status: 'ok',
      samplesMs: DRIFT.map((drift, set) => drift * wobble(subject, set) * ns(each) * NS),
    })),
  });
  const points = [
    ...[PARTS.chase, PARTS.scan].flatMap(({ before, idle, pending }) => [
      point(before, ({ load }) => load),
      point(idle, ({ load }) => load),
      point(pending, (each) => each.pending),
    ]),
    ...[PARTS.oneWay, PARTS.twoWay].map((label) => point(label, ({ call }) => call)),
    ...Object.values(COMPILED_PARTS).flatMap((label) =>
      prices.sweep.compiled ? point(label, ({ compiled }) => compiled) : [],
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
  ];
}

const answerFor = (prices, { rate, noise = 0.01, wobble, generational } = {}) =>
  answerOf(runOf(prices, wobble), Object.keys(prices), noise, rate, generational);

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

  it('are given for compiled code too, from its own loads', () => {
    const prices = { sweep: { ...PRICES.sweep, compiled: 1 }, handles: { ...PRICES.handles, compiled: 3 } };
    expect(answerFor(prices).breakEvens.map(({ code, rate }) => [code, Math.round(rate)])).toEqual([
      ['library', 25],
      ['library', 25],
      ['compiled', 10],
      ['compiled', 10],
    ]);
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

  it('the choice is made from those, only if asked', () => {
    // An old forwarder keeps the barrier on, however rare becomes are.
    const slow = { sweep: prices.sweep, handles: { ...PRICES.handles, load: 4, pending: 7 } };
    expect([false, true].map((generational) => answerFor(slow, { rate: 0.1, generational }).choose)).toEqual([
      'handles',
      'sweep',
    ]);
  });
});

describe('the choice', () => {
  it.each([
    [undefined, 'forwarding'],
    [5, 'sweep'],
    [100, 'forwarding'],
    [1e6, 'handles'],
  ])('at the rate %s is %s', (rate, choose) => {
    expect(answerFor(PRICES, { rate })).toMatchObject({ choose, rate });
  });

  it('goes by the worst loss, not the usual one', () => {
    expect(answerFor({ ...PRICES, forwarding: { ...PRICES.forwarding, each: 2000 } }).choose).toBe('handles');
  });

  it('does not follow noise between two that tie', () => {
    for (const lead of [0.98, 1.02]) {
      const wobble = (subject) => (subject === 'sweep' ? lead : 1);
      expect(answerFor(PRICES, { rate: 0, wobble }).choose).toBe('forwarding');
    }
  });

  it('is null only when a noisy run leaves it unsettled', () => {
    const wobble = (subject, set) => (subject === 'sweep' ? 1 + 0.2 * (-1) ** set : 1);
    expect(answerFor(PRICES, { rate: 0, wobble, noise: 0.2 }).choose).toBe(null);
    expect(answerFor(PRICES, { rate: 0, wobble, noise: 0.03 }).choose).toBe('forwarding');
    expect(answerFor(PRICES, { rate: 1000, wobble, noise: 0.2 }).choose).toBe('forwarding');
  });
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

it('gives no answer from a run without the parts', () => {
  const [{ points, ...heap }] = runOf(PRICES);
  expect(answerOf([{ ...heap, points: points.slice(1) }], ['sweep'], 0, undefined)).toBeUndefined();
});
