import { strategies } from '@swapheap/gc';
import type { Collector } from '@swapheap/heap';
import { BenchError } from './errors.js';

export const STRATEGIES: ReadonlyMap<string, () => Collector> = new Map(Object.entries(strategies));

export function builtInStrategy(name: string): () => Collector {
  const strategy = STRATEGIES.get(name);
  if (strategy !== undefined) return strategy;
  throw new BenchError('USAGE', `unknown strategy ${JSON.stringify(name)}; use ${[...STRATEGIES.keys()].join(', ')}`);
}
