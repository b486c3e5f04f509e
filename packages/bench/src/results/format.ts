// The format of stored results. Files written by any release must open in every later one: add only optional fields,
// or raise the version and migrate in `readResults`.
import * as z from 'zod';

export const RESULTS_VERSION = 1;

/** In an HTML report, the results follow this tag as JSON. */
export const RESULTS_TAG = '<script type="application/json" id="results">';

const amount = z.number().nonnegative();

const estimate = z.object({ median: amount, low: amount, high: amount });

const measured = z.object({
  subject: z.string(),
  status: z.literal('ok'),
  /** Milliseconds per run, or per operation. The interval is for the median, at `options.confidence`. */
  timeMs: estimate,
  /** One for each set of workers. Two subjects' samples at one index were taken in the same rounds. */
  samplesMs: z.array(amount).min(1),
  /** The part of the time that is not collection. */
  mutatorMs: amount,
  /** Collections, sweeps and bulk becomes, over all timed runs. */
  pauses: z.object({ count: amount, medianMs: amount, p90Ms: amount.optional(), p99Ms: amount, longestMs: amount }),
  /** The most in use at once, the most that survived a collection, and the most in the collector's tables. */
  memory: z.object({
    peakBytes: amount,
    liveBytes: amount,
    tableBytes: amount.optional(),
    /** For a baseline: the size that V8's young generation reached. */
    youngBytes: amount.optional(),
    /** On a real heap: what is live of the dump itself, and its bytes in the arena. */
    survivors: z.object({ objects: amount, bytes: amount }).optional(),
  }),
  /** Exact counts from the first run, which made `countedOperations` operations. Empty for a baseline. */
  work: z.record(z.string(), amount),
  countedOperations: amount,
});

const skipped = z.object({ subject: z.string(), status: z.enum(['does-not-fit', 'too-slow']) });

const point = z.object({
  label: z.string(),
  x: z.number().optional(),
  per: z.enum(['run', 'operation']),
  budgetBytes: amount,
  checksum: z.number().optional(),
  results: z.array(z.discriminatedUnion('status', [measured, skipped])),
  /** The control: `samplesMs` of a second copy of the first strategy. */
  twinSamplesMs: z.array(amount).min(1).optional(),
});

const workload = z.object({
  name: z.string(),
  description: z.string(),
  group: z.string(),
  axis: z.string().optional(),
  points: z.array(point).min(1),
});

/** `winner` is clearly behind `loser` at `behindAt`, if ever, and clearly ahead at `aheadAt`; they cross at `about`. */
const breakEven = z.object({
  workload: z.string(),
  loser: z.string(),
  winner: z.string(),
  behindAt: amount.optional(),
  aheadAt: amount,
  about: amount.optional(),
});

const target = z.object({
  work: z.string(),
  baseline: z.string(),
  strategy: z.string(),
  ratio: estimate,
  limit: amount,
});

const program = z.object({
  name: z.string(),
  /** Becomes per million accesses, as counted. */
  rate: amount,
  /** As counted; null if it never collected. */
  accessesPerCollection: amount.nullable(),
  /** By strategy, the time over the fastest one's; null if it was too slow to finish. */
  times: z.record(z.string(), amount.nullable()),
});

const answer = z.object({
  /** The strategy whose worst time in `programs` is least. Only results without `programs` may have none. */
  choose: z.string().nullable(),
  /** Becomes per million accesses, as given. */
  rate: amount.optional(),
  /** 0.03 if two copies of one strategy differed by 3%. */
  noise: amount,
  /** The rate above which `strategy` beats sweep; 0 if it never loses. One that never wins has no entry. */
  breakEvens: z.array(
    z.object({
      strategy: z.string(),
      access: z.enum(['chase', 'scan']),
      code: z.enum(['library', 'compiled']),
      /** Set for compiled code that looks for a forwarder only where a test has already failed. */
      barrier: z.literal('partial').optional(),
      generational: z.boolean(),
      operands: z.enum(['young', 'old']).optional(),
      rate: amount,
      low: amount,
      high: amount,
    }),
  ),
  /** The model beside direct measurements of a million accesses and a collection. */
  checks: z.array(
    z.object({
      strategy: z.string(),
      operands: z.enum(['young', 'old']).optional(),
      rate: amount,
      predictedMs: amount,
      measuredMs: amount,
    }),
  ),
  /** Absent from stored results whose choice was made by the cost model. */
  programs: z.array(program).optional(),
});

/**
 * The zod schema of {@link Results}. To read results from a file, use {@link readResults}.
 *
 * @category Results
 */
export const resultsSchema = z.object({
  format: z.literal('swapheap-bench'),
  version: z.literal(RESULTS_VERSION),
  date: z.string(),
  environment: z.object({
    node: z.string(),
    v8: z.string(),
    platform: z.string(),
    cpu: z.string(),
    cores: amount,
    heapLimitBytes: amount.optional(),
  }),
  options: z.object({
    seed: z.number(),
    checked: z.boolean(),
    full: z.boolean(),
    generational: z.boolean().optional(),
    processes: amount,
    confidence: amount,
    /** Absent where each subject ran alone, one process after another. */
    method: z.literal('turns').optional(),
    /** Whether the figures that the choice does not rest on had fewer sets of workers than `processes`. */
    hurried: z.boolean().optional(),
    /** The workloads that were asked for by name. */
    workloads: z.array(z.string()).optional(),
  }),
  strategies: z.array(z.string()),
  heap: z
    .object({
      name: z.string(),
      format: z.string(),
      objects: amount,
      references: amount,
      live: amount.optional(),
      warnings: z.array(z.string()),
    })
    .optional(),
  workloads: z.array(workload),
  targets: z.array(target).optional(),
  answer: answer.optional(),
  /** The same as `answer.noise`, but a run that has no answer has it too. */
  noise: amount.optional(),
  verdict: z.object({ sentences: z.array(z.string()), breakEvens: z.array(breakEven) }),
});

/**
 * Everything that one run of the benchmarks measured, as `swapheap bench --json` writes it. The manual has a page on this
 * format, which describes each field.
 *
 * @category Results
 */
export type Results = z.infer<typeof resultsSchema>;
export type WorkloadResult = z.infer<typeof workload>;
export type PointResult = z.infer<typeof point>;
export type Measured = z.infer<typeof measured>;
export type BreakEven = z.infer<typeof breakEven>;
export type Answer = z.infer<typeof answer>;
export type ProgramResult = z.infer<typeof program>;
export type Target = z.infer<typeof target>;
export type Estimate = z.infer<typeof estimate>;

export function measuredAt({ results }: PointResult, subject: string): Measured | undefined {
  return results.find((result): result is Measured => result.subject === subject && result.status === 'ok');
}
