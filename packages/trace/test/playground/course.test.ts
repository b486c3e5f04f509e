/** @module-tag slow */
import { readFileSync } from 'node:fs';
import { openTraces, readTrace, traceScenario } from 'swapheap/trace';
import { beforeAll, describe, expect, it } from 'vitest';
import { inBrowser } from '../../../../test/helpers/browser.js';
import { scratchFolder, swapheap } from '../../../../test/helpers/cli.js';
import { press, SIZES, seriousFaultsOf, texts, unreadableIn } from '../../../../test/helpers/pages.js';
import { COURSE, changedTextOf } from '../../src/playground/course.js';

const { path, write } = scratchFolder();
const textOf = (name) => readFileSync(`scenarios/${name}.ts`, 'utf8');
const all = (events, wanted) => events.filter(({ type }) => type === wanted);
const counted = (type) => (events) => all(events, type).length;
const from = (type, read) => (events) => read(events.slice(events.findLastIndex((event) => event.type === type)));
const inBecome = (read) =>
  from('become', (events) =>
    read(
      events.slice(
        0,
        events.findIndex(({ type }) => type === 'end'),
      ),
    ),
  );
const moves = (events) =>
  all(events, 'move')
    .map(({ address, to }) => `${address}>${to}`)
    .join(' ');
const slotsRewritten = (events) =>
  all(events, 'rewrite').filter(({ place }) => 'slot' in place && 'address' in place).length;
const wordsSwept = (events) => all(events, 'swept').reduce((sum, { start, end }) => sum + end - start, 0);

describe('the course', () => {
  it.each(COURSE)('has one place for the change in $name, and for each new caption', ({ name, change }) => {
    for (const [words] of [[change.from], ...(change.captions ?? [])])
      expect(textOf(name).split(words)).toHaveLength(2);
  });

  it.each(COURSE)('runs $name under the strategy of its lesson, unless another is chosen', async (lesson) => {
    const { name, strategies } = lesson;
    await traceScenario(name, { out: path('lesson') });
    const [stepped] = await openTraces(name, { single: true });
    const [chosen] = await openTraces(name, { strategy: 'sweep' });
    const found = [await readTrace(path('lesson')), stepped, chosen].map(({ start }) => start.strategy);
    expect(found).toEqual([strategies[0], strategies[0], 'sweep']);
  });

  // Each row is a claim in a lesson's close: what is so before its change, and after.
  it.each([
    ['tour', 'sweep', counted('free'), 2, 0],
    ['tour', 'sweep', counted('move'), 2, 0],
    ['sliding', 'sweep', moves, '5>3 10>6', '5>3'],
    ['sliding', 'sweep', slotsRewritten, 2, 0],
    ['sliding', 'sweep', (events) => all(events, 'alloc').at(-1).address, 8, 6],
    ['rooting', 'sweep', counted('collect'), 1, 1],
    ['rooting', 'sweep', counted('free'), 1, 2],
    ['rooting', 'sweep', (events) => Boolean(events.at(-1).stale), false, true],
    ['henhouse', 'sweep', inBecome(counted('rewrite')), 3, 4],
    ['henhouse', 'sweep', counted('free'), 1, 0],
    ['handle-table', 'sweep', inBecome(counted('rewrite')), 4, 7],
    ['handle-table', 'handles', counted('swap-handles'), 1, 1],
    ['handle-table', 'handles', counted('rewrite'), 0, 0],
    ['forwarders', 'forwarding', counted('follow'), 2, 1],
    ['forwarders', 'forwarding', counted('free'), 1, 0],
    ['clean-up', 'adaptive', (events) => all(events, 'clean-up').map(({ cost }) => Math.round(cost / 100)), [85], []],
    ['clean-up', 'forwarding', counted('follow'), 1, 1],
    ['side-table', 'sweep', from('collect', counted('free')), 2, 0],
    ['generations', 'sweep', from('collect', counted('free')), 1, 1],
    ['generations', 'sweep', wordsSwept, 6, 9],
    ['own-strategy', 'mine', (events) => events.at(-1).error !== undefined, false, true],
  ])('tells the truth of %s under %s (%$)', async (name, strategy, read, ...expected) => {
    const lesson = COURSE.find((each) => each.name === name);
    const changed = write(`${name}.ts`, changedTextOf(lesson, textOf(name)));
    const modules = strategy === 'mine' ? [changed] : [];
    const found = [await openTraces(name, { strategy }), await openTraces(changed, { strategy, modules })];
    expect(found.map(([{ events }]) => read(events))).toEqual(expected);
  });
});

inBrowser('the course', (openFile) => {
  const PAGE = path('play.html');
  beforeAll(() => expect(swapheap('play', '--out', PAGE).status).toBe(0));
  const shows = (page, text) => page.locator('#lesson').getByText(text).waitFor();
  const strategiesIn = (page) => texts(page, '.pane h2 > :first-child');
  async function tabTo(page, text) {
    for (let presses = 0; presses < 80; presses++) {
      if (
        await page.evaluate(
          (start) => document.activeElement.matches('a') && document.activeElement.text.startsWith(start),
          text,
        )
      )
        return;
      await press(page, 'Tab');
    }
    throw new Error(`Tab never reaches ${text}`);
  }

  it('goes by keyboard through each lesson and its change, with its strategies in view', {
    timeout: 120_000,
  }, async () => {
    const page = await openFile(PAGE, { viewport: SIZES.laptop });
    for (const [index, lesson] of COURSE.entries()) {
      // Every other lesson is followed by Tab and Enter, and the rest by the links' own keys.
      const follow = (text, key) =>
        index % 2 === 0 ? tabTo(page, text).then(() => press(page, 'Enter')) : press(page, key);
      await shows(page, lesson.question);
      expect(await strategiesIn(page)).toEqual(lesson.strategies.map((name) => `${name}()`));
      await follow('Start', 'ArrowRight');
      expect(await page.isVisible('#lesson')).toBe(false);
      await press(page, 'End');
      await shows(page, 'What happened.');
      await follow('Run with this change', 't');
      await shows(page, 'With the change.');
      if (lesson !== COURSE.at(-1)) await follow('Next', 'n');
    }
    await shows(page, 'the end of the course');
  });

  it('fits each opening and close on a phone', { timeout: 120_000 }, async () => {
    const page = await openFile(PAGE, { viewport: SIZES.phone });
    const overflow = () => page.$eval('#lesson', (card) => card.scrollHeight - card.clientHeight);
    for (const { name, question } of COURSE) {
      await page.selectOption('#show', { index: COURSE.findIndex((lesson) => lesson.name === name) });
      await shows(page, question);
      expect([name, await overflow(), await unreadableIn(page)]).toEqual([name, 0, []]);
      await page.$eval('#show', (menu) => menu.blur());
      await press(page, 'End');
      expect([name, await overflow(), await unreadableIn(page)]).toEqual([name, 0, []]);
    }
    expect(await seriousFaultsOf(page)).toEqual([]);
  });

  it('tells of the changed program in the opening and the captions of a changed lesson', async () => {
    const page = await openFile(PAGE, { hash: '#name=rooting-changed' });
    await page.waitForSelector('.pane');
    expect(await page.textContent('#lesson .opening')).toContain('The key is freed');
    await press(page, 'End');
    expect(await page.textContent('#note')).toContain('the key has already been freed');
    expect(await page.textContent('.cm-content')).not.toContain('The root keeps the key alive');
  });

  it('does not say what happened to a program that the reader has edited', async () => {
    const page = await openFile(PAGE);
    await shows(page, COURSE[0].question);
    await page.click('.cm-content');
    await press(page, 'Control+End', 'Enter', 'Control+Enter');
    await shows(page, 'your own version');
    expect(await page.textContent('#lesson')).not.toContain('What happened');
  });

  it('fills a bar with the cost of the read barrier, and compares any two strategies', async () => {
    const page = await openFile(PAGE, { viewport: SIZES.laptop, hash: '#name=clean-up' });
    await shows(page, 'What to watch.');
    const quarters = new Set();
    while (!(await page.isVisible('#lesson .close'))) {
      quarters.add(await page.$eval('#barrier progress', ({ value }) => Math.round(4 * value)));
      await press(page, 'ArrowRight');
    }
    expect([...quarters]).toEqual([0, 1, 2, 3, 4]);
    await page.selectOption('#beside', { label: '+ handles' });
    expect(await strategiesIn(page)).toEqual(['adaptive()', 'handles()']);
    await page.click('#tabs :text-is("sweep")');
    expect([await strategiesIn(page), await page.isVisible('#barrier')]).toEqual([['sweep()'], false]);
  });
});
