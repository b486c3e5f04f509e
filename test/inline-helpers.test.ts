import { expect, it } from 'vitest';
import { inlineHelpers } from '../scripts/inline-helpers.js';

const HELPERS = 'const MASK = 1 | 2; const low = (word) => word & MASK; const twice = (x) => low(x) + low(x);';
const bodyOf = (body) => inlineHelpers(`${HELPERS}\n${body}`).split('\n')[1];

it('expands nested helpers and constants, keeping precedence', () => {
  expect(bodyOf('function f(a) { return 2 * twice(a - 1); }')).toBe(
    'function f(a) { return 2 * (((a - 1) & (1 | 2)) + ((a - 1) & (1 | 2))); }',
  );
});

it('expands a call with a property that is read once', () => {
  expect(bodyOf('function f(a) { return low(this.a.b); }')).toBe('function f(a) { return (this.a.b & (1 | 2)); }');
});

it.each([
  ['an argument with an effect', 'function f(a) { return twice(a++) + twice(g()) + twice(a.getter); }'],
  ['a helper with a default parameter', 'const one = (x = g()) => 1; function f() { return one(undefined); }'],
  ['a name shadowed by a parameter', 'function f(low) { return low(1); }'],
  ['a name shadowed by a default parameter', 'function f(low = Math.abs) { return low(-8); }'],
  ['a name shadowed by a rest parameter', 'const f = (...low) => low(1);'],
  ["a name shadowed by a method's parameter", 'class A { f(low = g) { return low(1); } }'],
  ['a name shadowed by a default in an object', 'function f({ a: { low = g } }) { return low(1); }'],
  ['a name shadowed by the rest of an object', 'function f(a) { const { b, ...low } = a; return low(1); }'],
  ['a name shadowed by a default in an array', 'function f(a) { for (const [, low = g] of a) low(1); }'],
  ['a name shadowed by the rest of an array', 'function f([a, ...[low]]) { return low(1); }'],
  ['a name shadowed by a catch', 'try { g(); } catch (low) { low(1); }'],
  ['a name shadowed by a class', '{ class low {} low(1); }'],
  ['a name shadowed by a class expression', 'g(class low { f() { return low(1); } });'],
  ['a name shadowed by a function', 'function f() { function low() {} return low(1); }'],
  ['a name shadowed by a function expression', 'g(function low(a) { return low(a); });'],
  ['a name shadowed by a later var', 'function f() { low(1); { var low; } }'],
  ['a helper that reads a variable', 'let n = 0; const plus = (x) => x + n; function f(n) { return plus(n); }'],
])('leaves alone %s', (_what, body) => {
  expect(bodyOf(body)).toBe(body);
});
