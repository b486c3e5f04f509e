import { expect, it } from 'vitest';
import { Column } from '../../src/graph/column.js';

it.each([0, 255, 256, 257, 65_535, 65_536])('keeps every number exactly, with wide ones from %d on', (first) => {
  const numbers = Float64Array.from({ length: 66_000 }, (_, index) => index % 251);
  numbers.set([256, 2 ** 32, 2 ** 32 - 1], first);
  const column = new Column(Uint8Array);
  for (const number of numbers) column.push(number);
  const all = column.takeExact();
  expect(numbers.findIndex((number, index) => all[index] !== number)).toBe(-1);
});
