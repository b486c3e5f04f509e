import fc from 'fast-check';
import { CompactingCollector } from 'swapheap';
import { describe, expect, it } from 'vitest';
import { CAN_OVERFLOW, remeasureStack } from '../helpers/stack.js';
import { STRATEGIES } from '../helpers/strategies.js';
import { programs, programsOf, settings } from './arbitraries.js';
import { Comparison } from './comparison.js';
import { runStep } from './program.js';

/** A fourth strategy, from the public API alone. */
class Naive extends CompactingCollector {
  name = 'naive';

  swap(pairs) {
    this.redirect(pairs, true);
  }

  forward(pairs) {
    this.redirect(pairs, false);
  }

  redirect(pairs, bothWays) {
    const targets = new Map();
    for (let pair = 0; pair < pairs.count; pair++) {
      targets.set(pairs.first(pair), pairs.second(pair));
      if (bothWays) targets.set(pairs.second(pair), pairs.first(pair));
    }
    this.rewriteReferences((reference) => targets.get(reference) ?? reference);
  }
}

const MUST_OCCUR = [
  'become ok',
  'become FROZEN',
  'become IMMEDIATE',
  'become POLICY',
  'becomeAll ok',
  'becomeAll OVERLAP',
  'becomeAll LENGTH_MISMATCH',
  'becomeForward ok',
  'becomeForwardAll ok',
  'becomeForwardAll OVERLAP',
  'array OUT_OF_MEMORY',
  'become PINNED',
  'replace ok',
  'replace OWNS_RESOURCE',
  'changeClass ok',
  'migrate ok',
  'migrate OUT_OF_MEMORY',
  'deepClone ok',
  'rollback ok',
  'become overflow',
  'become listener',
  'becomeForwardAll overflow',
  'replace listener',
  'string overflow',
  'set WRONG_KIND',
  'set OUT_OF_BOUNDS',
  'setEntry ok',
  'setEntry OUT_OF_MEMORY',
  'setEntry overflow',
  'pushItem ok',
  'keys ok',
  'text ok',
  'image ok',
  'image OWNS_RESOURCE',
];

/** Runs random programs beside the model, and returns the outcomes that occurred. */
function compareWithModel(strategy, numRuns) {
  const outcomes = new Set();
  remeasureStack();
  const agrees = fc.property(settings, programs, (setting, program) => {
    const comparison = new Comparison(strategy(), setting);
    for (const [name, numbers] of program) {
      runStep(comparison, name, numbers, true);
      comparison.heap.verify();
      expect(comparison.heap.stats().committedBytes).toBeLessThanOrEqual(setting.maxBytes);
    }
    comparison.compare(true);
    if (comparison.heap.stats().sweeps > 0) outcomes.add('sweep');
    for (const outcome of comparison.outcomes.keys()) outcomes.add(outcome);
  });
  fc.assert(agrees, { seed: 1980, numRuns, unbiased: true, endOnFailure: !process.env.SHRINK });
  return [...outcomes];
}

describe.each(Object.entries({ ...STRATEGIES, naive: () => new Naive() }))('under %s', (name, strategy) => {
  it('a few random programs mean the same as in the plain model', () => {
    const outcomes = compareWithModel(strategy, 30);
    expect(outcomes).toContain('become ok');
    expect(outcomes.includes('sweep')).toBe(name === 'sweep' || name === 'adaptive');
  });

  it('many random programs do too, and reach every outcome', { tags: 'slow' }, () => {
    expect(compareWithModel(strategy, 300)).toEqual(
      expect.arrayContaining(MUST_OCCUR.filter((outcome) => CAN_OVERFLOW || !outcome.endsWith('overflow'))),
    );
  });
});

it.each(Object.entries(STRATEGIES))(
  'programs that mostly swap across the boundary do too, under %s',
  (_name, strategy) => {
    const names = [
      'alloc',
      'alloc',
      'alloc',
      'set',
      'become',
      'become',
      'becomeForward',
      'collectYoung',
      'collect',
      'pin',
      'unpin',
      'newArray',
      'readOften',
    ];
    const agrees = fc.property(settings, programsOf(names), (setting, program) => {
      const comparison = new Comparison(strategy(), { ...setting, generational: true, stress: false, policy: 'any' });
      for (const [name, numbers] of program) {
        runStep(comparison, name, numbers);
        comparison.heap.verify();
      }
      comparison.compare(true);
    });
    fc.assert(agrees, { seed: 1996, numRuns: 100, unbiased: true, endOnFailure: !process.env.SHRINK });
  },
);
