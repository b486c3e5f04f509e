// The answer of a run: the programs decide, and the cost model explains.
import { rootMeanSquare } from 'simple-statistics';
import { AGES, CODES, SHOWN_ONLY } from '../results/cost-model.js';
import { type Answer, measuredAt, type WorkloadResult } from '../results/format.js';
import { ratioOf } from '../results/statistics.js';
import { programsOf, worstOf } from './choice.js';
import { breakEvensOf, checksOf, modelOf } from './model.js';

const OUTSIDE_THE_MODEL: readonly string[] = Object.values(SHOWN_ONLY);

/**
 * How far the control was from the first strategy, of which it is a copy. This is the root mean square over the figures
 * of the programs and the cost model, or over all the figures if the run had no real heap.
 */
export function noiseOf(
  workloads: readonly WorkloadResult[],
  [first]: readonly string[],
  generational = false,
): number | undefined {
  const real = workloads.filter(
    ({ group, name }) => group === 'real' && (generational || !name.includes('generations')),
  );
  const differences = (real.length > 0 ? real : workloads)
    .flatMap(({ points }) => points)
    .filter(({ label }) => !OUTSIDE_THE_MODEL.includes(label))
    .flatMap((point) => {
      const [control, original] = [point.twinSamplesMs, measuredAt(point, first)?.samplesMs];
      return control && original ? [ratioOf(control, original).median - 1] : [];
    });
  return differences.length === 0 ? undefined : rootMeanSquare(differences);
}

/** Undefined unless the run had the programs that decide. */
export function answerOf(
  workloads: readonly WorkloadResult[],
  strategies: readonly string[],
  noise: number,
  rate: number | undefined,
): Answer | undefined {
  const programs = programsOf(workloads, strategies);
  if (programs.length === 0) return undefined;
  const ages = [undefined, ...AGES];
  return {
    choose: worstOf(programs, strategies)[0].strategy,
    rate,
    noise,
    breakEvens: ages.flatMap((age) =>
      CODES.flatMap((code) => breakEvensOf(code, age, modelOf(workloads, strategies, code, age))),
    ),
    checks: ages.flatMap((age) => checksOf(modelOf(workloads, strategies, 'library', age), workloads, age)),
    programs,
  };
}
