import { max, median, quantile } from 'simple-statistics';
import { BenchError } from '../errors.js';
import type { PointResult } from '../results/format.js';
import { estimateOf } from '../results/statistics.js';
import type { Point } from '../workloads/workload.js';
import { type Entry, type Outcome, type Sample, TWIN } from './plan.js';

type Outcomes = Entry['outcomes'];

const samplesIn = (outcomes: readonly Outcome[]): Sample[] => outcomes.filter((outcome) => typeof outcome !== 'string');

/** The checksum that every isolate reached. A difference fails the run. */
export function agreedChecksum(name: string, outcomes: Outcomes): number | undefined {
  const reached = [...outcomes].flatMap(([lane, each]) =>
    samplesIn(each).map(({ checksum }) => ({ subject: lane === TWIN ? 'its twin' : lane, checksum })),
  );
  const other = reached.find(({ checksum }) => checksum !== reached[0].checksum);
  if (other === undefined) return reached[0]?.checksum;
  const [first, second] = [reached[0], other].map(({ subject, checksum }) => `${subject} reached ${checksum}`);
  throw new BenchError('RUN_FAILED', `the checksums of ${name} differ: ${first}, but ${second}`);
}

export function summarize(point: Point, outcomes: Outcomes): PointResult {
  const twin = samplesIn(outcomes.get(TWIN) ?? []).map(({ timeMs }) => timeMs);
  return {
    label: point.label,
    x: point.x,
    per: (point.operations ?? 1) > 1 ? 'operation' : 'run',
    budgetBytes: point.maxBytes,
    checksum: agreedChecksum(point.label, outcomes),
    results: [...outcomes].flatMap(([lane, each]) => (lane === TWIN ? [] : resultOf(lane, each))),
    twinSamplesMs: twin.length === 0 ? undefined : twin,
  };
}

function resultOf(subject: string, outcomes: readonly Outcome[]): PointResult['results'][number] {
  const skipped = outcomes.find((outcome) => typeof outcome === 'string');
  if (skipped !== undefined) return { subject, status: skipped };
  const samples = samplesIn(outcomes);
  const samplesMs = samples.map(({ timeMs }) => timeMs);
  const pauses = samples.flatMap(({ pausesMs }) => pausesMs);
  const at = (fraction: number): number => (pauses.length === 0 ? 0 : quantile(pauses, fraction));
  const [{ tableBytes, youngBytes, work, countedOperations, survivors }] = samples;
  return {
    subject,
    status: 'ok',
    timeMs: estimateOf(samplesMs),
    samplesMs,
    mutatorMs: median(samples.map(({ timeMs, mutatorShare }) => timeMs * mutatorShare)),
    pauses: { count: pauses.length, medianMs: at(0.5), p90Ms: at(0.9), p99Ms: at(0.99), longestMs: at(1) },
    memory: {
      peakBytes: max(samples.map(({ peakBytes }) => peakBytes)),
      liveBytes: max(samples.map(({ liveBytes }) => liveBytes)),
      tableBytes,
      youngBytes,
      survivors,
    },
    work,
    countedOperations,
  };
}
