import type { StrategyDescriptor } from '../descriptor.js';
import { sweep } from './sweep.js';

export const descriptor: StrategyDescriptor<'sweep'> = {
  name: 'sweep',
  create: sweep,
  reference: 'address',
  leavesRedirects: false,
  isClassic: true,
  caption: 'become rewrites every reference',
  summary: 'A reference is an address. A become passes over the whole heap to rewrite references; a load pays nothing.',
  color: '#0072b2',
  costs: ['wordsSwept', 'referencesRewritten'],
  targets: {
    gcBench: 1.2,
    fullCollection: 0.4,
    leastMaxBytes: 1.15,
    oneBecome: 1,
    bulkBecome: 6,
    youngBecome: 0.05,
    pinsAndFinalizers: 4,
  },
};
