import { max, median, quantile } from 'simple-statistics';
import { BenchError } from '../errors.js';
import type { PointResult, WorkloadResult } from '../results/format.js';
import { estimateOf } from '../results/statistics.js';
import type { Point } from '../workloads/workload.js';
import type { Measurement, Plan } from './plan.js';

/** The checksum that every worker reached at one point. A difference fails the run. */
export function agreedChecksum(measurements: readonly Measurement[]): number | undefined {
  const reached = measurements.flatMap(({ options, isControl, samples }) =>
    samples.map(({ checksum }) => ({ subject: isControl ? 'the control' : options.subject, checksum })),
  );
  const other = reached.find(({ checksum }) => checksum !== reached[0].checksum);
  if (other === undefined) return reached[0]?.checksum;
  const [first, second] = [reached[0], other].map(({ subject, checksum }) => `${subject} reached ${checksum}`);
  throw new BenchError('RUN_FAILED', `the checksums of ${measurements[0].id.workload} differ: ${first}, but ${second}`);
}

/** The results to store. A point that applied to none of the plan's subjects is there too, with no results. */
export function summarize(plan: Plan, measurements: readonly Measurement[]): WorkloadResult[] {
  return plan.experiments.map((experiment) => {
    const { name, description, group, axis } = experiment;
    const at = (index: number): Measurement[] =>
      measurements.filter(({ id }) => id.workload === name && id.point === index);
    const points = experiment.points(plan).map((point, index) => pointResultOf(point, at(index)));
    return { name, description, group, axis, points };
  });
}

function pointResultOf(point: Point, measurements: readonly Measurement[]): PointResult {
  const control = measurements.find(({ isControl, samples }) => isControl && samples.length > 0);
  return {
    label: point.label,
    x: point.x,
    per: (point.operations ?? 1) > 1 ? 'operation' : 'run',
    budgetBytes: point.maxBytes,
    checksum: agreedChecksum(measurements),
    results: measurements.filter(({ isControl }) => !isControl).map(resultOf),
    twinSamplesMs: control?.samples.map(({ timeMs }) => timeMs),
  };
}

function resultOf({ options: { subject }, samples, skipped }: Measurement): PointResult['results'][number] {
  if (skipped !== undefined) return { subject, status: skipped };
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
