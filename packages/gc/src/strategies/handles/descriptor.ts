import type { StrategyDescriptor } from '../descriptor.js';
import { handles } from './handles.js';

export const descriptor: StrategyDescriptor<'handles'> = {
  name: 'handles',
  create: handles,
  reference: 'handle',
  leavesRedirects: true,
  isClassic: true,
  caption: 'become edits a table',
  summary: 'A reference is an index into a table. A become changes the table; every load goes through it.',
  color: '#d55e00',
  costs: ['handlesWritten', 'redirectsFollowed'],
  targets: { gcBench: 1.6, fullCollection: 0.55, leastMaxBytes: 1.45, becomeInLargeHeap: 2 },
};
