import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { AddressMap } from '../../src/memory/address-map.js';

const addresses = fc.nat(24);
const steps = fc.oneof(
  { weight: 4, arbitrary: fc.record({ at: addresses, item: fc.option(fc.nat(), { nil: undefined, freq: 3 }) }) },
  fc.record({ from: addresses, dead: fc.array(addresses) }),
);

it('an AddressMap agrees with a Map, through collections young and full', () => {
  const agrees = fc.property(fc.array(steps, { maxLength: 80, size: 'max' }), (program) => {
    const [map, model] = [new AddressMap(), new Map()];
    const sorted = () => [...model.keys()].sort((a, b) => a - b);
    for (const { at, item, from, dead } of program) {
      if (from === undefined) {
        map.set(at, item);
        if (item === undefined) model.delete(at);
        else model.set(at, item);
      } else {
        const living = sorted().filter((key) => key >= from && !dead.includes(key));
        const items = living.map((key) => model.get(key));
        map.relocate(from, (key) => (living.includes(key) ? from + living.indexOf(key) : undefined), vi.fn());
        for (const key of sorted()) if (key >= from) model.delete(key);
        for (const [index, kept] of items.entries()) model.set(from + index, kept);
      }
      const all = (holder) => `${holder.size}: ${Array.from({ length: 50 }, (_, key) => holder.get(key))}`;
      expect(all(map)).toBe(all(model));
    }
    expect([...map.addresses()]).toEqual(sorted());
  });
  fc.assert(agrees, { seed: 1984, numRuns: 150 });
});

it('an old key that came out of order is filed once, after the young keys above it have died', () => {
  const map = new AddressMap();
  for (let key = 0; key < 1000; key++) map.set(key, 'old');
  map.set(3000, 'young');
  map.set(1500, 'first');
  map.relocate(2000, () => undefined, vi.fn());
  map.set(1500, 'second');
  expect([map.get(1500), ...map.addresses().subarray(1000)]).toEqual(['second', 1500]);
});
