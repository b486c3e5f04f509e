/** @module-tag slow */
import { scenarios, traceScenario } from 'swapheap/trace';
import { expect, it } from 'vitest';
import { press, SIZES, seriousFaultsOf, texts, unreadableIn } from '../../../../../test/helpers/pages.js';
import { inViewer } from '../viewing.js';

inViewer("the viewer's player", ({ open, path, write, stale, throws, leak }) => {
  it('shows one become as a sweep, two table entries or forwarders, side by side', async () => {
    const page = await open(['swap']);
    await press(page, 'b', 'p');
    expect(await texts(page, '.stage')).toEqual(['become: sweep', 'become', 'become', 'become']);
    await press(page, 'p');
    expect(await texts(page, '.sentence')).toEqual([
      'become is done, at a cost of 9 words swept and 3 references rewritten.',
      'become is done, at a cost of 2 table entries.',
      'become is done, at a cost of 2 copies and 2 forwarders.',
      'become is done, at a cost of 2 copies and 2 forwarders.',
    ]);
    const counts = ['wordsSwept', 'handlesWritten', 'forwardersInstalled'].map((name) => `[data-count=${name}] dd`);
    expect(await texts(page, counts.join())).toEqual(['9', '2', '2', '2', '0']);
    await press(page, '2');
    expect(await texts(page, '.pane h2 :first-child')).toEqual(['handles()']);
    await press(page, 'ArrowLeft');
    expect(await texts(page, '.entry')).toEqual(['h0 @0 @4', 'h1 @4 @0']);
  });

  it('stops at a clean-up, marks it in the chart, and shows the line that brought it about', async () => {
    const program = `export default function (heap) {
      const [egg, hen] = [0, 1].map((length) => heap.root(heap.newArray(length)));
      heap.becomeForward(egg, hen);
      for (let reads = 0; reads < 12_000; reads++) heap.get(hen, 0);
    }`;
    const page = await open([write('reads.js', program)]);
    await press(page, 'b', 'b');
    expect(await texts(page, '.stage')).toEqual(['waiting', 'waiting', 'waiting', 'clean-up']);
    expect(await page.textContent('.line.current')).toContain('reads++');
    expect(await page.locator('#plot .clean-up:not([d=""])').count()).toBe(1);
  });

  it('steps back at once in a lone pane that waits for hidden ones', async () => {
    const page = await open(['swap']);
    await press(page, 'b', 'p', 'p', 'ArrowLeft');
    expect((await texts(page, '.stage'))[1]).toBe('waiting');
    await press(page, '2');
    const waiting = await texts(page, '.sentence');
    await press(page, 'ArrowLeft');
    expect(await texts(page, '.sentence')).not.toEqual(waiting);
    await press(page, 'ArrowRight');
    expect(await texts(page, '.sentence')).toEqual(waiting);
  });

  it('steps both ways, scrubs, plays, and links to a step', async () => {
    const page = await open(['tour', 'henhouse'], { hash: '#show=1&step=12' });
    expect(await page.inputValue('#show')).toBe('henhouse');
    const before = await page.innerHTML('#panes');
    await press(page, 'ArrowRight', 'End', 'Home');
    await page.fill('#scrub', '13');
    await page.click('#back');
    expect((await page.innerHTML('#panes')).split('><')).toEqual(before.split('><'));
    expect(page.url()).toMatch(/#show=1&step=12$/);
    await page.click('#play');
    await page.waitForURL(/step=14$/);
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
      expect(new Set(await texts(page, '.sentence'))).toEqual(new Set(['The program has ended.']));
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

  it.each(Object.entries(SIZES))('can be read on a %s, and by a screen reader', async (size, viewport) => {
    const page = await open(['rollback', 'generations', leak, stale, throws], {
      viewport,
      colorScheme: size === 'desktop' ? 'dark' : 'light',
    });
    for (const [index, keys] of [['b', 'b', 'p'], ['b', 'b', 'p', 'ArrowRight'], ['b', 'p', 'c'], [], []].entries()) {
      await page.selectOption('#show', { index });
      await press(page, ...keys);
      expect(await unreadableIn(page)).toEqual([]);
      if (index < 4) expect(await seriousFaultsOf(page)).toEqual([]);
    }
    await page.selectOption('#show', 'rollback');
    if (size === 'phone')
      expect((await page.locator('.pane').boundingBox()).height).toBeGreaterThan(0.6 * viewport.height);
  });

  it('opens at a failure, with its three lines marked', async () => {
    const page = await open([stale]);
    expect(await page.textContent('#failure')).toMatch(/Failed under sweep.*"n\d+" was made at stale\.ts:10/);
    expect(await texts(page, '.line.marked :is(button, em)')).toEqual([
      '8',
      'used here',
      '10',
      'made here',
      '11',
      'collected here',
    ]);
    await page.click('#failure [data-label]');
    expect(await page.textContent('[data-part="Path to a root"]')).toMatch(
      /was freed.*needed a Root.*made at stale\.ts:10/,
    );
  });

  it('steps by line and by allocation, and passes over the stack', async () => {
    const page = await open([leak]);
    const lineAfter = async (...keys) => {
      await press(page, ...keys);
      return Number(await page.textContent('.line.current button'));
    };
    expect([await lineAfter('s'), await lineAfter('s'), await lineAfter('s'), await lineAfter('S')]).toEqual([
      5, 7, 8, 7,
    ]);
    await press(page, 'a', 'a');
    expect(await page.textContent('#spoken')).toMatch(/Allocate Entry#3.*It holds Session#2\./);
    await page.uncheck('#skip');
    expect(await lineAfter('ArrowRight', 'ArrowRight')).toBe(8);
    expect(await lineAfter('ArrowLeft', 'k', 'ArrowRight')).toBe(9);
    await page.click('[data-line="11"]');
    expect(await page.textContent('.sentence')).toMatch(/^A collection starts/);
  });

  it('is all chart for a trace of phases, and the chart scrubs', async () => {
    await traceScenario('rollback', { level: 'phases', out: path('phases') });
    const page = await open([path('phases')]);
    const chart = await page.locator('#plot svg').boundingBox();
    expect([chart.height > 500, await unreadableIn(page), await seriousFaultsOf(page)]).toEqual([true, [], []]);
    await page.mouse.click(chart.x + chart.width - 2, chart.y + 50);
    expect(await page.textContent('.sentence')).toBe('The program has ended.');
  });
});
