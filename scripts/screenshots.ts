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
  ['objects', 'view sliding --strategy sweep', 15, '.words'],
  ['mark', 'view sliding --strategy sweep', 23, '.memory'],
  ['plan', 'view sliding --strategy sweep', 33, '.words'],
  ['moved', 'view sliding --strategy sweep', 41, '.words'],
  ['before-become', 'view forwarders --strategy sweep', 12, '.words'],
  ['sweep', 'view forwarders --strategy sweep', 21, '.words'],
  ['handles', 'view forwarders --strategy handles', 16, '.words, .entries'],
  ['forwarding', 'view forwarders --strategy forwarding', 18, '.words'],
  ['adaptive', 'view clean-up --strategy adaptive', 21, '#barrier, .words'],
];

const scratch = mkdtempSync(join(tmpdir(), 'swapheap-screenshots-'));
const browser = await chromium.launch({ executablePath: process.argv[2] });
try {
  for (const [name, command, step, parts] of PICTURES) {
    const file = join(scratch, `${name}.html`);
    execFileSync(process.execPath, ['dist/cli/main.js', ...command.split(' '), '--out', file]);
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.goto(pathToFileURL(file).href);
    await page.waitForSelector('.words');
    await page.locator('#scrub').fill(String(step));
    await page.locator('#scrub').blur();
    const clip = await page.locator(parts).evaluateAll((elements) => {
      const boxes = elements.map((element) => element.getBoundingClientRect());
      const y = Math.min(...boxes.map(({ top }) => top));
      return { x: boxes[0].x, y, width: boxes[0].width, height: Math.max(...boxes.map(({ bottom }) => bottom)) - y };
    });
    await page.screenshot({ path: `docs/images/${name}.png`, clip, animations: 'disabled' });
  }
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
