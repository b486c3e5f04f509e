import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.SWAPHEAP_CHROMIUM ?? onPath.find((path) => existsSync(path));

/** A group of tests in real Chromium. `open` loads a file; a network request, or an error that `quiet` does not match, fails the test. */
export function inBrowser(title, tests) {
  if (executablePath === undefined) {
    const advice = 'Chromium is not on PATH, and SWAPHEAP_CHROMIUM is not set';
    if (process.env.SWAPHEAP_REQUIRE_BROWSER) throw new Error(advice);
    process.stderr.write(`Skipping the browser tests of ${title}: ${advice}.\n`);
  }
  describe.skipIf(executablePath === undefined)(`${title}, in Chromium`, () => {
    const browsers = [];
    const problems = [];
    beforeAll(async () => {
      browsers.push(await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] }));
    });
    afterEach(async () => {
      await Promise.all(browsers[0].contexts().map((context) => context.close()));
      expect(problems.splice(0)).toEqual([]);
    });
    afterAll(() => browsers[0]?.close());
    tests(async (file, { hash = '', quiet, ...options } = {}) => {
      const page = await browsers[0].newPage({ viewport: { width: 1440, height: 860 }, offline: true, ...options });
      page.on('pageerror', (error) => problems.push(error.message));
      page.on(
        'console',
        (message) => message.type() === 'error' && !quiet?.test(message.text()) && problems.push(message.text()),
      );
      page.on('request', (request) => request.url().startsWith('http') && problems.push(request.url()));
      await page.goto(pathToFileURL(file).href + hash);
      return page;
    });
  });
}
