import type { Collector, Work } from '@swapheap/heap';

/** All that the tools know of a built-in strategy. They read it from here, and name no strategy themselves. */
export interface StrategyDescriptor<Name extends string = string> {
  readonly name: Name;
  readonly create: () => Collector;
  /** What the index in a reference is. */
  readonly reference: 'address' | 'handle';
  /** Whether a become leaves redirects for the read barrier to follow. If not, it rewrites every reference at once. */
  readonly leavesRedirects: boolean;
  /** A few words that stand beside its name. */
  readonly caption: string;
  /** What it does and what that costs, in a sentence or two. */
  readonly summary: string;
  /** Its colour in plots, from Okabe and Ito's palette, which readers with colour blindness can tell apart. */
  readonly color: string;
  /** The counts of work that show what its becomes cost. */
  readonly costs: readonly (keyof Work)[];
}
