import { afterEach, expect, it, vi } from 'vitest';
import { eachStrategy, expectError } from '../../../../test/helpers/strategies.js';

/** Plays a system that has no memory for a table of more than 64 symbols. */
function refuseLargerTable() {
  const construct = (target, args) => {
    if (args[0] === 128) throw new RangeError('Array buffer allocation failed');
    return new target(...args);
  };
  vi.stubGlobal('Int32Array', new Proxy(Int32Array, { construct }));
}

afterEach(() => vi.unstubAllGlobals());

eachStrategy('a symbol table that cannot grow', (makeHeap) => {
  it('drops dead symbols, and fails only when the living fill it', () => {
    const heap = makeHeap();
    refuseLargerTable();
    for (let made = 0; made < 200; made++)
      expect(heap.text(heap.strings.intern(heap.string(`dead ${made}`)))).toBe(`dead ${made}`);
    const living = Array.from({ length: 64 }, (_, made) => heap.root(heap.symbol(`living ${made}`)));
    expectError('OUT_OF_MEMORY', () => heap.symbol('last'), /system refused/);
    living[0].release();
    expect(heap.text(heap.symbol('last'))).toBe('last');
  });
});
