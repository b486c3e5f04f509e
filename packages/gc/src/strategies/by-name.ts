import type { Collector } from '@swapheap/heap';
import { DESCRIPTORS } from './built-in.js';

/**
 * The functions that make the built-in strategies, by name, for a program that lets its user choose one.
 *
 * A program gets the same results under every strategy. Only its time, its memory, its traces and the order of
 * {@link Heap.instances} differ.
 *
 * @category Strategies
 */
export const strategies = Object.freeze(
  Object.fromEntries(DESCRIPTORS.map(({ name, create }) => [name, create])),
) as Readonly<Record<'sweep' | 'handles' | 'forwarding' | 'adaptive', () => Collector>>;
