import type { StrategyDescriptor } from '../descriptor.js';
import { descriptor as forwarding } from '../forwarding/descriptor.js';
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
  targets: { ...forwarding.targets },
};
