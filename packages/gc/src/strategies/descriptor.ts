import type { Collector, Work } from '@swapheap/heap';

/** All that the tools know of a built-in strategy. They read it from here, and name no strategy themselves. */
export interface StrategyDescriptor<Name extends string = string> {
  readonly name: Name;
  readonly create: () => Collector;
  /** What the index in a reference is. */
  readonly reference: 'address' | 'handle';
  /** Whether a become leaves redirects for the read barrier to follow. If not, it rewrites every reference at once. */
  readonly leavesRedirects: boolean;
  /** Whether it is one of the three pure strategies that runtimes have long used, and not a mixture of them. */
  readonly isClassic: boolean;
  /** A few words that stand beside its name. */
  readonly caption: string;
  /** What it does and what that costs, in a sentence or two. */
  readonly summary: string;
  /** Its colour in plots, from Okabe and Ito's palette, which readers with colour blindness can tell apart. */
  readonly color: string;
  /** The counts of work that show what its becomes cost. */
  readonly costs: readonly (keyof Work)[];
  readonly targets: TargetLimits;
}

/**
 * The limits of `swapheap bench --targets` that differ between strategies. Each is the most that a ratio should be. A
 * strategy that leaves a limit out is not held to that target.
 */
interface TargetLimits {
  /** GCBench, over the same on plain JavaScript objects. */
  readonly gcBench: number;
  /** A full collection of a million objects, over V8's. */
  readonly fullCollection: number;
  /** The least `maxBytes` that holds a million objects, over their own bytes. */
  readonly leastMaxBytes: number;
  /** One become among a million objects, over one copy of them all. */
  readonly oneBecome?: number;
  /** The same for 10,000 pairs in one call. */
  readonly bulkBecome?: number;
  /** A become among a million objects, over one among a thousand. */
  readonly becomeInLargeHeap?: number;
  /** A become of young objects, over one of old objects. */
  readonly youngBecome?: number;
  /** A collection or a become beside a million pins or finalizers, over one beside plain objects. */
  readonly pinsAndFinalizers?: number;
  /** Reading a heap that has no redirects, over the same under a strategy that never leaves any. */
  readonly readIdle?: number;
  /** The same while a redirect is pending. */
  readonly readPending?: number;
  /** The worst plain program with up to 1,000 becomes per million accesses, over the best classic strategy on it. */
  readonly worstProgramTo1000?: number;
  /** The same with up to 10,000. */
  readonly worstProgramTo10000?: number;
  /** The geometric mean of that ratio over all the plain programs. */
  readonly meanOfPrograms?: number;
}
