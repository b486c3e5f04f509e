import { loadImage, saveImage, sweep } from 'swapheap';
import { expect, it } from 'vitest';
import { eachMode, expectError } from '../../../../test/helpers/strategies.js';

const versionOf = (image) => new DataView(image.buffer).getUint32(8, true);

eachMode('externals in an image', (makeHeap) => {
  function world() {
    const heap = makeHeap();
    const Scope = heap.defineClass('Scope', { fields: ['natives'] });
    const print = heap.root(heap.external(console.log, { bytes: 300 }));
    const copy = heap.root(heap.clone(print));
    const natives = heap.array([print, copy, heap.external(undefined)]);
    return { heap, globals: heap.root(heap.alloc(Scope, [natives])) };
  }

  it('are bound again by name, and keep their size', () => {
    const { heap, globals } = world();
    const image = saveImage(heap, { globals }, { externals: { print: console.log, nothing: undefined, unused: 1 } });
    const loaded = loadImage(image, sweep(), { externals: { print: console.error, nothing: 7 }, stress: true });
    loaded.heap.collect();
    const natives = loaded.heap.get(loaded.roots.globals, 'natives');
    expect([0, 1, 2].map((slot) => loaded.heap.toExternal(loaded.heap.get(natives, slot)))).toEqual([
      console.error,
      console.error,
      7,
    ]);
    expect([versionOf(image), loaded.heap.stats().externalBytes]).toEqual([2, 300]);
    expectError('INVALID_ARGUMENT', () => loadImage(image, sweep(), { externals: { print: 1 } }), /external "nothing"/);
  });

  it('need a name, and the error gives the path from a saved root', () => {
    const { heap, globals } = world();
    const save = (externals) => () => saveImage(heap, { globals }, { externals });
    expectError('OWNS_RESOURCE', save({ print: console.log }), /at globals → Scope.natives → Array\[2\] → External,/);
    expectError('INVALID_ARGUMENT', save(new Map()), /a record of JavaScript values/);
  });

  it('leave the image at version 1 if its roots reach none', () => {
    expect(versionOf(saveImage(world().heap, {}, { externals: { print: console.log } }))).toBe(1);
  });
});
