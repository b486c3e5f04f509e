import { Heap } from 'swapheap';
import { it } from 'vitest';
import { expectError, STRATEGIES } from '../../../../test/helpers/strategies.js';

it.each(Object.entries(STRATEGIES))('a heap under %s says when the system refuses its first memory', (_name, make) => {
  const collector = make();
  collector.resize = () => {
    throw new RangeError('Array buffer allocation failed');
  };
  expectError('OUT_OF_MEMORY', () => new Heap(collector, { initialBytes: 4096 }), /4096 bytes.*initialBytes/);
});
