/** @module-tag slow */
import { expect, it } from 'vitest';
import { press, texts, unreadableIn } from '../../../../../test/helpers/pages.js';
import { inViewer } from '../viewing.js';

inViewer("the viewer's pictures", ({ open, write, leak }) => {
  it('colours objects and greys out garbage, in a layout that stays still', async () => {
    const page = await open(['tour']);
    const places = () =>
      page.$$eval('[data-pane="0"] .node', (nodes) => nodes.map((node) => node.getAttribute('transform')));
    await press(page, 'b');
    const before = await places();
    await press(page, 'p', ...Array(4).fill('ArrowRight'));
    expect(await texts(page, '[data-pane="0"] .node .name')).toEqual([
      '● Node#1',
      '○ Node#2',
      '◐ Node#3',
      '○ Node#4',
      '○ Node#5',
    ]);
    expect(await texts(page, '[data-pane="0"] .node.garbage .name')).toEqual(['○ Node#2', '○ Node#4']);
    await press(page, 'End');
    expect((await places()).slice(0, 3)).toEqual([before[0], before[2], before[4]]);
  });

  it('falls back to a map for a big heap', async () => {
    const body =
      'const list = heap.root(heap.newArray(0)); for (let i = 0; i < 3000; i++) list.value = heap.array([list]);';
    const page = await open([write('big.js', `export default (heap) => { ${body} }`)]);
    await press(page, 'End');
    expect(await texts(page, '.map small')).toEqual([expect.stringMatching(/^3,001 objects; a dot is \d+ words$/)]);
    await page.click('canvas', { position: { x: 1, y: 1 } });
    expect((await texts(page, '[data-part="Path to a root"] li')).join()).toMatch(/Array#1 is alive.*\(2989 more\)/);
  });

  it('leaves what it shows of a large heap where it is, with the focus, and says what it leaves out', async () => {
    const page = await open([leak]);
    const places = async () =>
      Object.fromEntries(
        await page.$$eval('.node', (nodes) =>
          nodes.map((node) => [node.dataset.label, [node.getScreenCTM().e, node.getScreenCTM().f]]),
        ),
      );
    await page.fill('#scrub', '900');
    await page.focus('.node[data-label="1"]');
    for (let count = 0; count < 25; count++) {
      const before = await places();
      await press(page, 'ArrowRight');
      const kept = Object.entries(await places()).filter(([label]) => label in before);
      expect(kept.length).toBeGreaterThan(3);
      expect(before).toMatchObject(Object.fromEntries(kept));
    }
    expect(await page.getAttribute(':focus', 'data-label')).toBe('1');
    expect(await page.textContent('.zooming small')).toMatch(/^Not shown: \d+ objects/);
  });

  it('pans and zooms, and hides text that would be too small', async () => {
    const page = await open(['tour']);
    await press(page, 'End');
    const box = () => page.locator('.node').first().boundingBox();
    const before = await box();
    await page.mouse.move(before.x + 5, before.y + 5);
    await page.mouse.down();
    await page.mouse.move(before.x + 45, before.y + 25, { steps: 2 });
    await page.mouse.up();
    expect([(await box()).x - before.x, await page.isHidden('#inspector')]).toEqual([expect.closeTo(40), true]);
    for (let count = 0; count < 4; count++) await page.click('[aria-label="Zoom out"]');
    expect([(await box()).width < before.width / 2, await unreadableIn(page)]).toEqual([true, []]);
    await page.click('[aria-label="Reset the picture"]');
    expect(await box()).toEqual(before);
  });
});
