import type { Collector } from '@swapheap/heap';
import { descriptor as forwarding } from './forwarding/descriptor.js';
import { descriptor as handles } from './handles/descriptor.js';
import { descriptor as sweep } from './sweep/descriptor.js';

/**
 * The built-in strategies, in the order in which the tools show them. The first is their default.
 */
export const DESCRIPTORS = [sweep, handles, forwarding] as const;

/** The built-in strategies by name, for a program that lets its user choose. */
export const strategies = Object.freeze(
  Object.fromEntries(DESCRIPTORS.map(({ name, create }) => [name, create])),
) as Readonly<Record<(typeof DESCRIPTORS)[number]['name'], () => Collector>>;
