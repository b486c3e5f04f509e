import { expect, it } from 'vitest';
import { inlineHelpers } from '../scripts/inline-helpers.js';

const HELPERS = 'const MASK = 1 | 2; const low = (word) => word & MASK; const twice = (x) => low(x) + low(x);';
const bodyOf = (body) => inlineHelpers(`${HELPERS}\n${body}`).split('\n')[1];

it('expands nested helpers and constants, keeping precedence', () => {
  expect(bodyOf('function f(a) { return 2 * twice(a - 1); }')).toBe(
    'function f(a) { return 2 * (((a - 1) & (1 | 2)) + ((a - 1) & (1 | 2))); }',
  );
});

it.each([
  ['an argument with an effect', 'function f(a) { return twice(a++) + twice(g()) + twice(a.getter); }'],
  ['a name that something shadows', 'function f(low) { return low(1); }'],
  ['a helper that reads a variable', 'let n = 0; const plus = (x) => x + n; function f(n) { return plus(n); }'],
])('leaves alone %s', (_what, body) => {
  expect(bodyOf(body)).toBe(body);
});
