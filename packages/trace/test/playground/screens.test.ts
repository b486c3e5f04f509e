/** @module-tag slow */
import { beforeAll, expect, it } from 'vitest';
import { inBrowser } from '../../../../test/helpers/browser.js';
import { scratchFolder, swapheap } from '../../../../test/helpers/cli.js';
import { press, texts, unreadableIn } from '../../../../test/helpers/pages.js';
import { COURSE } from '../../src/playground/course.js';

const PAGE = scratchFolder().path('play.html');
const TABLET = { width: 1024, height: 768 };
const PHONE = { width: 390, height: 844 };

beforeAll(() => expect(swapheap('play', '--out', PAGE).status).toBe(0));

/** The selectors that match nothing, or something that is cut off by the window or by a box around it. */
const outOfView = (page, ...selectors) =>
  page.evaluate(async (all) => {
    const shareOf = (element) =>
      new Promise((resolve) => {
        new IntersectionObserver(([entry]) => resolve(entry.intersectionRatio)).observe(element);
      });
    const faults = [];
    for (const selector of all) {
      const shares = await Promise.all([...document.querySelectorAll(selector)].map(shareOf));
      if (shares.length === 0 || shares.some((share) => share < 0.99)) faults.push(selector);
    }
    return faults;
  }, selectors);

// These pages are offline, and a request to the network fails the test.
inBrowser('the playground on any screen', (openFile) => {
  async function open(name, viewport) {
    const page = await openFile(PAGE, { hash: `#name=${name}`, viewport });
    await page.waitForSelector('.pane');
    return page;
  }

  it('shows any two strategies side by side at 1,024 px, beside the program', async () => {
    const page = await open('henhouse', TABLET);
    await press(page, '2');
    await page.selectOption('#beside', '2');
    await press(page, 'b', 'ArrowRight');
    expect(await texts(page, '.pane h2 > :first-child')).toEqual(['handles()', 'forwarding()']);
    const [left, right] = await Promise.all((await page.locator('.pane').all()).map((pane) => pane.boundingBox()));
    expect([left.y, left.x + left.width <= right.x, right.width > 300]).toEqual([right.y, true, true]);
    expect(await outOfView(page, '.graph', '.memory', '#editor', '#forward')).toEqual([]);
    expect(await unreadableIn(page)).toEqual([]);
  });

  it("gives the room of a lesson's opening to the pictures", async () => {
    const page = await open('handle-table', { width: 1366, height: 768 });
    await press(page, 'b', 'p');
    expect(await texts(page, '.zooming small')).toEqual(['', '']);
  });

  it.each(COURSE)('keeps the pictures of $name and the step buttons in view on a phone', async ({ name }) => {
    const page = await open(name, PHONE);
    await press(page, 'b', 'p', 'ArrowRight');
    expect(await outOfView(page, '.graph', '.memory', '.sentence', '#back', '#play', '#forward')).toEqual([]);
    expect((await page.locator('.graph').boundingBox()).height).toBeGreaterThan(120);
    expect(await unreadableIn(page)).toEqual([]);
    await press(page, 'End');
    expect(await outOfView(page, '#lesson .close a', '#back')).toEqual([]);
  });

  it('says whether the arrow keys will step or edit, and they do as it says', async () => {
    const page = await open('tour', TABLET);
    const tryArrow = async () => {
      const [says, before] = [await page.textContent('#arrows'), await page.inputValue('#scrub')];
      await press(page, 'ArrowLeft');
      return [says.match(/step|edit/)[0], (await page.inputValue('#scrub')) === before ? 'edit' : 'step'];
    };
    const program = await page.textContent('.cm-line');
    await press(page, 'End');
    for (const [keys, mode] of [
      [['e'], 'edit'],
      [['Shift+ArrowRight', 'Escape'], 'step'],
      [['/'], 'edit'],
      [['Escape'], 'step'],
      [['e', 'Tab'], 'step'],
    ]) {
      await press(page, ...keys);
      expect(await tryArrow(), keys.join()).toEqual([mode, mode]);
    }
    await page.focus('#show');
    expect(await tryArrow()).toEqual(['step', 'step']);
    await press(page, 'Home', 'e', 'Control+Enter');
    await page.waitForSelector('body[data-at=end]');
    expect(await tryArrow()).toEqual(['step', 'step']);
    await press(page, 'e', 'Control+Home', 'n', 'e', 't');
    expect(await page.textContent('.cm-line')).toBe(`net${program}`);
  });
});
