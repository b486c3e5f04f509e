import type { Collector } from '../contract/collector.js';
import { HeapError, invalid, show } from '../contract/errors.js';
import type { Settings } from '../contract/options.js';
import { HeapSpace } from './heap-space.js';

const METHODS: readonly (keyof Collector)[] = [
  'attach',
  'tableBytesFor',
  'resize',
  'adopt',
  'referencesTo',
  'redirectOf',
  'resolve',
  'wordsToSwap',
  'swap',
  'forward',
  'collect',
];

const attached = new WeakSet<Collector>();

/** Checks that this is a whole collector that no other heap uses, and gives it a space. */
export function attachedSpace(collector: Collector, settings: Settings): HeapSpace {
  if (typeof collector !== 'object' || collector === null) {
    throw invalid('a Collector, such as the result of calling sweep() or adaptive()', collector);
  }
  const missing = METHODS.filter((method) => typeof collector[method] !== 'function');
  if (typeof collector.direct !== 'boolean') missing.push('direct');
  if (missing.length > 0) {
    throw new HeapError('INVALID_ARGUMENT', `The first argument is not a Collector: it lacks ${missing.join(', ')}.`);
  }
  if (attached.has(collector)) {
    throw new HeapError(
      'INVALID_ARGUMENT',
      'This Collector already serves another heap. Make a new one for each heap.',
    );
  }
  if (settings.generational && collector.allowsGenerations !== true) {
    throw new HeapError(
      'INVALID_ARGUMENT',
      `The collector ${show(collector.name)} cannot be generational, since young collections would go on behind its back. ` +
        'Leave the option off, or extend CompactingCollector without overriding collect, adopt or direct.',
    );
  }
  attached.add(collector);
  const space = new HeapSpace(collector, settings.checked, settings.generational);
  collector.attach(space);
  return space;
}
