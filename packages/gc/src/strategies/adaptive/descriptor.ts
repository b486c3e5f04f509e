import type { StrategyDescriptor } from '../descriptor.js';
import { adaptive } from './adaptive.js';

export const descriptor: StrategyDescriptor<'adaptive'> = {
  name: 'adaptive',
  create: adaptive,
  reference: 'address',
  leavesRedirects: true,
  isClassic: false,
  caption: 'forwards now, sweeps later',
  summary:
    'A become leaves a forwarding pointer. Once testing for those has cost as much as a sweep, one sweep removes them.',
  color: '#cc79a7',
  costs: ['forwardersInstalled', 'redirectsFollowed', 'wordsSwept'],
  targets: {
    gcBench: 1.2,
    fullCollection: 0.4,
    leastMaxBytes: 1.15,
    becomeInLargeHeap: 2,
    readIdle: 1.05,
    worstProgramTo1000: 1.4,
    worstProgramTo10000: 2.3,
    meanOfPrograms: 1.1,
  },
};
