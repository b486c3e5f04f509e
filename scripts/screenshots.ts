// Takes the manual's pictures of the viewer and the playground: npm run screenshots -- /usr/bin/chromium
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

/** Each picture's name, the command that writes its page, the step to show, and the parts of the page to take. */
const PICTURES: readonly (readonly [name: string, command: string, step: number, parts: string])[] = [
  ['playground', 'play handle-table', 41, 'body'],
  ['objects', 'view sliding --strategy sweep', 15, '.words, .graph'],
  ['mark', 'view sliding --strategy sweep', 23, '.memory'],
  ['plan', 'view sliding --strategy sweep', 33, '.words'],
  ['roots', 'view sliding --strategy sweep', 34, '.words, .graph'],
  ['moved', 'view sliding --strategy sweep', 41, '.words'],
  ['before-become', 'view forwarders --strategy sweep', 12, '.words, .graph'],
  ['sweep', 'view forwarders --strategy sweep', 21, '.words'],
  ['handles', 'view forwarders --strategy handles', 16, '.words, .entries'],
  ['forwarding', 'view forwarders --strategy forwarding', 18, '.words'],
  ['adaptive', 'view clean-up --strategy adaptive', 21, '#barrier, .words'],
];

/** The graph fills the height that is left, so a taller page would put blank space around it. */
const SHORT_PAGE = 620;

const scratch = mkdtempSync(join(tmpdir(), 'swapheap-screenshots-'));
const browser = await chromium.launch({ executablePath: process.argv[2] });
try {
  for (const [name, command, step, parts] of PICTURES) {
    const file = join(scratch, `${name}.html`);
    execFileSync(process.execPath, ['dist/cli/main.js', ...command.split(' '), '--out', file]);
    const page = await browser.newPage({
      viewport: { width: 1366, height: parts.includes('.graph') ? SHORT_PAGE : 768 },
    });
    await page.goto(pathToFileURL(file).href);
    await page.waitForSelector('.words');
    await page.locator('#scrub').fill(String(step));
    await page.locator('#scrub').blur();
    const clip = await page.locator(parts).evaluateAll((elements) => {
      const boxes = elements.map((element) => element.getBoundingClientRect());
      const y = Math.min(...boxes.map(({ top }) => top));
      return { x: boxes[0].x, y, width: boxes[0].width, height: Math.max(...boxes.map(({ bottom }) => bottom)) - y };
    });
    // The graph stands beside the handle table, so a part of it would show in a picture that does not ask for it.
    const hidden = parts.includes('.graph') ? '.graph button' : '.graph';
    const style = parts === 'body' ? '' : `${hidden} { visibility: hidden }`;
    await page.screenshot({ path: `docs/images/${name}.png`, clip, style, animations: 'disabled' });
  }
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
