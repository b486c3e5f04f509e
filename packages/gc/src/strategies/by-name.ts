import type { Collector } from '@swapheap/heap';
import { DESCRIPTORS } from './built-in.js';

/** The built-in strategies by name, for a program that lets its user choose. */
export const strategies = Object.freeze(
  Object.fromEntries(DESCRIPTORS.map(({ name, create }) => [name, create])),
) as Readonly<Record<'sweep' | 'handles' | 'forwarding' | 'adaptive', () => Collector>>;
