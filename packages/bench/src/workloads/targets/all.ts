import { fewBecomes, sweeps } from './becomes.js';
import { bigGraph, list, realHeap, tree } from './collections.js';
import { GENERATIONS } from './generations.js';
import { LIBRARY } from './library.js';
import { plainPrograms } from './plain-programs.js';
import { checked, gcBench } from './programs.js';
import { reading } from './reading.js';
import { SCALING } from './scaling.js';
import type { TargetExperiment } from './target.js';

/** In the order in which they are listed, run and reported. */
export const TARGET_EXPERIMENTS: readonly TargetExperiment[] = [
  ...[gcBench, bigGraph, list, realHeap, sweeps, fewBecomes, reading, checked, tree],
  ...SCALING,
  ...GENERATIONS,
  ...LIBRARY,
  plainPrograms,
];
