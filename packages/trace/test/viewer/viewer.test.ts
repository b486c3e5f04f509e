import { openTraces, scenarios, viewerPage } from 'swapheap/trace';
import { expect, it } from 'vitest';
import { inBrowser } from '../../../../test/helpers/browser.js';
import { scratchFolder } from '../../../../test/helpers/cli.js';

const { write } = scratchFolder();

inBrowser('the viewer', (openFile) => {
  async function open(sources, options) {
    const traces = (await Promise.all(sources.map((source) => openTraces(source)))).flat();
    const page = await openFile(write('page.html', viewerPage(traces)), options);
    await page.waitForSelector('.pane');
    return page;
  }
  const press = async (page, ...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const texts = (page, selector) => page.locator(selector).allTextContents();

  it('shows one become as a sweep, two table entries or forwarders, side by side', async () => {
    const page = await open(['swap']);
    await press(page, 'b', 'p');
    expect(await texts(page, '.stage')).toEqual(['become: sweep', 'become', 'become']);
    await press(page, 'p');
    expect(await texts(page, '.sentence')).toEqual([
      'become is done, at a cost of 9 words swept and 3 references rewritten.',
      'become is done, at a cost of 2 table entries.',
      'become is done, at a cost of 2 copies and 2 forwarders.',
    ]);
    const counts = ['swept', 'entries', 'forwarders'].map((name) => `[data-count=${name}] dd`);
    expect(await texts(page, counts.join())).toEqual(['9', '2', '2']);
    await press(page, '2');
    expect(await texts(page, '[data-zoom]')).toEqual(['handles()']);
  });

  it('steps both ways, scrubs, plays, and links to a step', async () => {
    const page = await open(['tour', 'henhouse'], { hash: '#show=1&step=12' });
    expect(await page.inputValue('#show')).toBe('henhouse');
    const before = await page.innerHTML('#panes');
    await press(page, 'ArrowRight', 'End', 'Home');
    await page.fill('#scrub', '13');
    await page.click('#back');
    expect(await page.innerHTML('#panes')).toBe(before);
    expect(page.url()).toMatch(/#show=1&step=12$/);
    await page.click('#play');
    await page.waitForURL(/step=14$/);
  });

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
    await page.click('[data-pane="1"] .word[data-label="3"]');
    expect(await texts(page, '[data-part="Slots"] li')).toEqual(['.shared = Hen#6', '.own = Egg#2']);
    expect(await texts(page, '[data-part="Path to a root"] li')).toContain('north → House#3');
    await page.click('[data-part="History"] button');
    expect((await texts(page, '.sentence'))[1]).toMatch(/^Allocate House#3/);
  });

  it('follows the dark theme, and switches', async () => {
    const page = await open(['tour'], { colorScheme: 'dark' });
    const brightness = async () =>
      Number((await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).match(/\d+/)[0]);
    expect(await brightness()).toBeLessThan(50);
    await page.click('#theme');
    expect(await brightness()).toBeGreaterThan(200);
  });

  it('draws every step of every scenario', async () => {
    const page = await open(scenarios.map(({ name }) => name));
    for (const { name } of scenarios) {
      await page.selectOption('#show', name);
      await page.evaluate(() => {
        for (let left = Number(document.getElementById('scrub').max); left > 0; left--)
          document.getElementById('forward').click();
      });
      expect(await texts(page, '.sentence')).toEqual(Array(3).fill('The program has ended.'));
    }
  });

  it('keeps hostile names as text', async () => {
    const name = '</script><img src=x>';
    const body = `const n = ${JSON.stringify(name)}; note(n); heap.root(heap.alloc(heap.defineClass(n, { fields: [n] }), [heap.string(n)]), n);`;
    const page = await open([write('hostile.js', `export default (heap, { note }) => { ${body} }`)]);
    await press(page, 'End');
    await page.click('.node[data-label="2"]');
    expect(await page.textContent('#note')).toBe(name);
    expect(await page.textContent('#inspector h2')).toContain(`${name}#2`);
    expect(await page.locator('img').count()).toBe(0);
  });

  it('falls back to a map for a big heap', async () => {
    const body =
      'const list = heap.root(heap.newArray(0)); for (let i = 0; i < 3000; i++) list.value = heap.array([list]);';
    const page = await open([write('big.js', `export default (heap) => { ${body} }`)]);
    await press(page, 'End');
    expect(await texts(page, '.map small')).toEqual(Array(3).fill('3,001 objects; a dot is 3 words'));
    await page.click('canvas', { position: { x: 1, y: 1 } });
    expect((await texts(page, '[data-part="Path to a root"] li')).join()).toMatch(/Array#1 is alive.*\(2989 more\)/);
  });
});
