// Replaying a trace must rebuild the real heap, word for word.
import { deepStrictEqual, doesNotMatch, match } from 'node:assert';
import fc from 'fast-check';
import { describe, it } from 'vitest';
import { STRATEGIES, spaceOf } from '../../../../../test/helpers/strategies.js';
import { programs, settings } from '../../../../../test/model/arbitraries.js';
import { Comparison } from '../../../../../test/model/comparison.js';
import { runStep } from '../../../../../test/model/program.js';
import { explain } from '../../../src/replay/explain/explain.js';
import { applyNext } from '../../../src/replay/state/apply.js';
import { State } from '../../../src/replay/state/state.js';
import { realHeap, recordTo, replayedHeap } from '../replaying.js';

/** The step has a whole sentence of its own, with nothing missing from it, which names the event's object. */
function expectExplained(state) {
  const [event, sentence] = [state.eventAt(state.at.step), explain(state)];
  match(sentence, /^\S.*\.$/s);
  doesNotMatch(sentence, /undefined|NaN|\[object |^Recording starts/);
  // What a become leaves behind has the number 0.
  if (event.object > 0 && event.type !== 'forwarder') match(sentence, new RegExp(`#${event.object}\\b`));
}

describe.each(Object.entries(STRATEGIES))('under %s', (strategyName, strategy) => {
  const tags = strategyName === 'adaptive' ? [] : ['slow'];
  it('replay matches the arena, roots and handles after every operation, and tracing changes nothing', { tags }, () => {
    let cleanUps = 0;
    const matches = fc.property(settings, programs, fc.constantFrom(0, 0, 40), (setting, program, attachAt) => {
      const [traced, untraced] = [0, 1].map(() => new Comparison(strategy(), setting));
      const states = [];
      for (const [index, [name, numbers]] of program.entries()) {
        if (index === attachAt) states.push(new State(recordTo(traced.heap), new Map()));
        for (const comparison of [traced, untraced]) runStep(comparison, name, numbers);
        for (const state of states) {
          while (state.at.step < state.trace.events.length) {
            applyNext(state);
            if (state.eventAt(state.at.step).type === 'clean-up') cleanUps++;
            if (state.trace.events.findIndex(({ type }) => type === 'ready') < state.at.step) expectExplained(state);
          }
          const [real, replayed] = [realHeap(spaceOf(traced.heap)), replayedHeap(state)];
          // A recording that starts late cannot see an alias that nothing refers to.
          const known = new Set(replayed.handles.map(([handle]) => handle));
          if (attachAt > 0)
            real.handles = real.handles.filter(([handle, entry]) => known.has(handle) || typeof entry === 'string');
          deepStrictEqual(replayed, real);
        }
      }
      deepStrictEqual(realHeap(spaceOf(traced.heap)), realHeap(spaceOf(untraced.heap)));
      deepStrictEqual(traced.heap.stats(), { ...untraced.heap.stats(), webAssembly: false });
    });
    fc.assert(matches, { seed: 1984, numRuns: 50, unbiased: true, endOnFailure: !process.env.SHRINK });
    deepStrictEqual(cleanUps > 0, strategyName === 'adaptive');
  });
});
