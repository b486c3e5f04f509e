/** @module-tag slow */
import { expect, it } from 'vitest';
import { press, texts } from '../../../../../test/helpers/pages.js';
import { inViewer } from '../viewing.js';

inViewer("the viewer's inspector", ({ open, leak }) => {
  it('tells all about a clicked object', async () => {
    const page = await open(['henhouse']);
    await press(page, 'End');
    await page.click('[data-pane="2"] .node[data-label="6"]');
    expect(await texts(page, '[data-part="Referrers"] li')).toEqual([
      'root egg',
      'root hen',
      'House#3.shared',
      'House#5.shared',
    ]);
    await page.click('[data-pane="1"] .turn');
    await page.click('[data-pane="1"] .block[data-label="3"] .word');
    expect(await texts(page, '[data-part="Slots"] li')).toEqual(['.shared = Hen#6', '.own = Egg#2']);
    expect(await texts(page, '[data-part="Path to a root"] li')).toContain('north → House#3');
    await page.click('[data-part="History"] a');
    expect((await texts(page, '.sentence'))[1]).toMatch(/^Allocate House#3/);
  });

  it('finds an object or a class, and says what each class retains', async () => {
    const page = await open([leak]);
    await press(page, '/', '#', '9', '9', 'Enter');
    expect(await page.textContent('.sentence')).toMatch(/^Allocate \w+#99/);
    await press(page, 'End', 'c');
    expect(await texts(page, '#inspector tr:nth-child(3) td')).toEqual(['Entry', '300', '300', '4.69 KiB', '8.2 KiB']);
    await page.click('td [data-class=Session]');
    expect((await texts(page, '[data-part^=Commonest] li'))[0]).toBe(
      '299 objects: server → Server.recent → Entry.next ×299 → Entry.item → Session',
    );
    await page.click('[data-part=Objects] a');
    expect(await page.textContent('#inspector h2')).toMatch(/^Session#2/);
  });
});
