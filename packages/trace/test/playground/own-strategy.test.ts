/** @module-tag slow */
import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { inBrowser } from '../../../../test/helpers/browser.js';
import { scratchFolder, swapheap } from '../../../../test/helpers/cli.js';
import { press, texts } from '../../../../test/helpers/pages.js';

const PAGE = scratchFolder().path('play.html');
const LESSON = readFileSync(new URL('../../../../scenarios/own-strategy.ts', import.meta.url), 'utf8');

beforeAll(() => expect(swapheap('play', '--out', PAGE).status).toBe(0));

inBrowser('a strategy in the playground', (openFile) => {
  async function run(from, to) {
    expect(LESSON).toContain(from);
    const program = Buffer.from(LESSON.replace(from, to)).toString('base64url');
    const page = await openFile(PAGE, { hash: `#name=own-strategy&program=${program}` });
    await page.waitForSelector('.cm-content');
    await press(page, 'Control+Enter');
    await page.waitForSelector('#panes > *, #failure:not([hidden])');
    return page;
  }

  it('runs beside a built-in one, under the name that it is exported by', async () => {
    const page = await run('{ mine:', '{ ours:');
    expect(await texts(page, '#panes > *')).toEqual([
      expect.stringContaining('ours()'),
      expect.stringContaining('sweep()'),
    ]);
    expect(await page.isHidden('#failure')).toBe(true);
  });

  it.each([
    [
      '!layout.hasSlots(words[at])',
      'true',
      /Failed under mine\(\).*Nest#2\.holds reaches Egg#1 \(@0\), but should reach Hen#4/,
    ],
    [
      'const { words, rootSets }',
      'null.x; const { words, rootSets }',
      /own-strategy\.ts:20.*The strategy threw.*the root pet/,
    ],
    ['{ mine:', '{ sweep:', /the strategy name sweep is taken/],
    ['{ mine:', '{ a() {}, b() {}, c() {}, mine:', /room here for 3 strategies of your own, not 4/],
  ])('says what is wrong if %s is changed to %s', async (from, to, message) => {
    expect(await (await run(from, to)).textContent('#failure')).toMatch(message);
  });
});
