/** @module-tag slow */
import { expect, it } from 'vitest';
import { press, texts } from '../../../../../test/helpers/pages.js';
import { inViewer } from '../viewing.js';

inViewer("the viewer's arena", ({ open, write }) => {
  it('has a ruler, an arrow for each move, and names on slots and edges', async () => {
    const page = await open(['tour']);
    await press(page, 'b', ...'ppppp');
    expect(await texts(page, '.move title')).toEqual(['From @6 to @3', 'From @12 to @6']);
    expect((await texts(page, '.ruler .address')).slice(0, 3)).toEqual(['@0', '@1', '@2']);
    expect(await texts(page, '.block[data-label="1"] .field')).toEqual(['next']);
    expect(await texts(page, '.graph .field')).toEqual(['next', 'next']);
  });

  it('does not call the count of slots in a table or a list its length', async () => {
    const body = 'heap.root(heap.tables.create()); heap.root(heap.lists.create());';
    const page = await open([write('containers.js', `export default (heap) => { ${body} }`)]);
    await press(page, 'End');
    const words = (await texts(page, '.word title')).filter((title) => /in (Table|List)#/.test(title)).join();
    expect(words.match(/(length|slots) \d+/g)).toEqual(['slots 1', 'slots 2']);
  });

  it('leaves room for a scrollbar, so that the ruler of a large arena stays in view', async () => {
    const page = await open([write('large.js', 'export default (heap) => heap.newArray(1000);')]);
    const spare = await page.$eval('.words', (words) => words.offsetWidth - words.firstChild.getAttribute('width'));
    // Headless Chromium hides scrollbars, so the room for one is all that can be measured.
    expect(spare).toBeGreaterThan(5);
  });

  it('says how many entries of a long handle table it leaves out', async () => {
    const page = await open([
      write('long.js', 'export default (heap) => { for (let i = 0; i < 65; i++) heap.newArray(0); }'),
    ]);
    await press(page, '2');
    expect(await texts(page, '.entries small')).toEqual(['Not shown: 1 entry']);
  });
});
