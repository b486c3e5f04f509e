import { Heap, int, loadImage, saveImage, sweep } from 'swapheap';
import { afterEach, expect, it, vi } from 'vitest';
import { expectError } from '../../../../test/helpers/strategies.js';

const LONGEST_HASHED = 16_383;
const NAMES = [0, LONGEST_HASHED - 1, LONGEST_HASHED, 2 * LONGEST_HASHED - 1, 2 * LONGEST_HASHED].flatMap((length) =>
  ['a', 'b'].map((end) => 'x'.repeat(length) + end),
);

afterEach(() => vi.restoreAllMocks());

it('long names are told apart, and none is a key that V8 would hash by its length', () => {
  const spies = [vi.spyOn(Map.prototype, 'set'), vi.spyOn(Set.prototype, 'add')];
  const saved = new Heap(sweep());
  const symbols = NAMES.map((name) => saved.root(saved.symbol(name)));
  const object = saved.alloc(saved.defineClass('Wide', { fields: NAMES }), symbols);
  const { heap, roots, classes } = loadImage(saveImage(saved, { object, [NAMES[9]]: int(1) }), sweep());
  const found = NAMES.filter((name) => heap.get(roots.object, name) === heap.symbol(name));
  const longKeys = spies.flatMap(({ mock }) => mock.calls.filter(([key]) => key?.length > LONGEST_HASHED));
  expect([found.length, longKeys.length, roots[NAMES[9]].value]).toEqual([NAMES.length, 0, int(1)]);
  expect(classes[0].field(NAMES[9])).toBe(classes[0].field(NAMES[9]));
  expectError(
    'INVALID_ARGUMENT',
    () => heap.defineClass('Sub', { superclass: classes[0], fields: [NAMES[9]] }),
    /once/,
  );
});
