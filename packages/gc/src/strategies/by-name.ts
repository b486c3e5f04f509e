import type { Collector } from '@swapheap/heap';
import { forwarding } from './forwarding/forwarding.js';
import { handles } from './handles/handles.js';
import { sweep } from './sweep/sweep.js';

/** The built-in strategies by name, for a program that lets its user choose. */
export const strategies: Readonly<Record<'sweep' | 'handles' | 'forwarding', () => Collector>> = Object.freeze({
  sweep,
  handles,
  forwarding,
});
