import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';

export const MAIN = process.env.SWAPHEAP_MAIN;

export function swapheap(...args) {
  return spawnSync(process.execPath, [MAIN, ...args], { encoding: 'utf8', maxBuffer: 1 << 28 });
}

/** A folder for one test file, and a way to put files in it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'swapheap-test-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  const write = (name, contents) => {
    writeFileSync(path(name), contents);
    return path(name);
  };
  return { folder, path, write };
}

/** Progress lines aside, a failure is one line on standard error and nothing on standard output. */
export function expectFailure({ status, stdout, stderr }, exitCode, message) {
  const lines = stderr.split('\n').filter((line) => line !== '' && !/^(Reading|Measuring) \d+%/.test(line));
  expect({ status, stdout, lines }).toEqual({ status: exitCode, stdout: '', lines: [expect.stringMatching(message)] });
}
