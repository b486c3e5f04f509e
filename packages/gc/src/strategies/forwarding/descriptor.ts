import type { StrategyDescriptor } from '../descriptor.js';
import { forwarding } from './forwarding.js';

export const descriptor: StrategyDescriptor<'forwarding'> = {
  name: 'forwarding',
  create: forwarding,
  reference: 'address',
  leavesRedirects: true,
  isClassic: true,
  caption: 'become leaves a forwarder',
  summary: 'A become leaves a forwarding pointer. Until the next collection, every load must test for one.',
  color: '#009e73',
  costs: ['forwardersInstalled', 'wordsCopied', 'redirectsFollowed'],
  targets: {
    gcBench: 1.2,
    fullCollection: 0.4,
    leastMaxBytes: 1.15,
    becomeInLargeHeap: 2,
    readIdle: 1.05,
    readPending: 3,
    meanOfPrograms: 1.4,
  },
};
