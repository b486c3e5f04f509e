import fc from 'fast-check';
import { NUMBERS_PER_STEP } from './operations.js';
import { OPERATION_NAMES } from './program.js';

export const settings = fc.record({
  initialBytes: fc.constantFrom(64, 300),
  maxBytes: fc.constantFrom(300, 700, 1500, 4000, 1 << 20),
  stress: fc.constantFrom(false, false, true),
  generational: fc.boolean(),
  checked: fc.boolean(),
  webAssembly: fc.constantFrom(true, false, 'auto'),
  policy: fc.constantFrom(...Array(8).fill('any'), 'same-class', 'hierarchy', 'proxy-only', 'never'),
});

const numbers = fc.array(fc.nat(1 << 16), { minLength: NUMBERS_PER_STEP, maxLength: NUMBERS_PER_STEP });

export const programsOf = (names) =>
  fc.array(fc.tuple(fc.constantFrom(...names), numbers), { maxLength: 300, size: 'max' });
export const programs = programsOf(OPERATION_NAMES);
