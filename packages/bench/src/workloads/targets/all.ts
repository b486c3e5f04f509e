import { fewBecomes, sweeps } from './becomes.js';
import { bigGraph, list, realHeap, tree } from './collections.js';
import { GENERATIONS } from './generations.js';
import { LIBRARY } from './library.js';
import { plainPrograms } from './plain-programs.js';
import { checked, gcBench } from './programs.js';
import { reading } from './reading.js';
import { SCALING } from './scaling.js';
import type { TargetExperiment } from './target.js';

/** In the order in which they are listed and run. */
export const TARGET_EXPERIMENTS: readonly TargetExperiment[] = [
  ...[gcBench, checked, list, bigGraph, sweeps, fewBecomes, reading, tree, realHeap, plainPrograms],
  ...GENERATIONS,
  ...LIBRARY,
  ...SCALING,
];

const FIRST_IN_REPORT = [gcBench, bigGraph, list, realHeap, sweeps, fewBecomes, reading, checked, tree, ...SCALING];

/** The same experiments, in the order in which their targets are reported. */
export const IN_REPORT_ORDER: readonly TargetExperiment[] = [...new Set([...FIRST_IN_REPORT, ...TARGET_EXPERIMENTS])];
