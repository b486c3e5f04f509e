import { expect, it } from 'vitest';
import { hasTimeForAnother } from '../../src/run/plan.js';

it.each([
  [[], 0, true],
  [[40, 80], 56, true],
  [[30, 38, 46], 56, true],
  [[30, 38, 46, 54], 56, false],
  [[40, 50, 60], 56, false],
  [[40, 50, 60], Number.POSITIVE_INFINITY, true],
])('after sets that ended at %j, with a deadline of %d, another starts: %s', (ends, deadline, expected) => {
  expect(hasTimeForAnother(ends, deadline)).toBe(expected);
});
