import { geometricMean } from 'simple-statistics';
import { type Measured, measuredAt, type PointResult } from './format.js';
import { type Relation, ratioOf, relationOf } from './statistics.js';

interface Timed {
  readonly subject: string;
  /** One for each set of workers. */
  readonly samplesMs: readonly number[];
}

/** Each list has the fastest first. */
export interface Ranking<Each extends Timed = Timed> {
  /** The fastest, and all that are shown to be within 5% of it. */
  readonly best: readonly Each[];
  /** Those shown to be neither that close nor slower. */
  readonly unsettled: readonly Each[];
  /** Those shown to be slower. */
  readonly rest: readonly Each[];
}

export function rank<Each extends Timed>(subjects: readonly Each[]): Ranking<Each> {
  const levels = subjects[0]?.samplesMs.map((_, set) => geometricMean(subjects.map(({ samplesMs }) => samplesMs[set])));
  const standing = ({ samplesMs }: Each): number => ratioOf(samplesMs, levels).median;
  const sorted = subjects.toSorted((a, b) => standing(a) - standing(b));
  const those = (...relations: Relation[]): Each[] =>
    sorted.filter(({ samplesMs }) => relations.includes(relationOf(ratioOf(samplesMs, sorted[0].samplesMs))));
  return { best: those('tie'), unsettled: those('not settled', 'less'), rest: those('more') };
}

export function rankAt(point: PointResult, strategies: readonly string[]): Ranking<Measured> {
  return rank(strategies.flatMap((name) => measuredAt(point, name) ?? []));
}
