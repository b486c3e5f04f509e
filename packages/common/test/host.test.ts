import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { expectFailure, MAIN, scratchFolder } from '../../../test/helpers/cli.js';
import { checkNodeVersion } from '../src/host.js';

const scenario = scratchFolder().write('mine.js', 'export default () => {};');

function swapheapWith(name, version, ...args) {
  const claim = `data:text/javascript,Object.defineProperty(process.versions, '${name}', { value: '${version}' })`;
  return spawnSync(process.execPath, ['--import', claim, MAIN, ...args], { encoding: 'utf8' });
}

it.each(['20.19.0', '20.20.2', '22.12.0', '23.0.0', '100.0.0'])('takes Node %s', (node) => {
  expect(() => checkNodeVersion(node)).not.toThrow();
});

it.each(['18.20.8', '20.9.0', '20.18.3', '21.7.3', '22.2.0', '22.11.0'])('refuses Node %s', (node) => {
  expect(() => checkNodeVersion(node)).toThrow(`this is Node ${node}, and swapheap needs Node 20.19`);
});

it('the command refuses an old Node in one line', () => {
  expectFailure(swapheapWith('node', '22.11.0', 'step', 'tour'), 2, /this is Node 22\.11\.0.*22\.12 or later/);
});

it('refuses to run benchmarks under Bun', () => {
  expectFailure(swapheapWith('bun', '1.5.0', 'bench', '--workload', 'grow'), 2, /needs Node, and this is Bun/);
});

it.each(['Bun', 'Deno'])(
  "under %s, the command refuses a user's scenario, and runs a built-in one",
  { tags: 'slow' },
  (host) => {
    const run = (...args) => swapheapWith(host.toLowerCase(), '2.0.0', ...args);
    expectFailure(run('step', scenario), 2, `mine.js needs Node, and this is ${host}`);
    expect(run('step', 'tour').status).toBe(0);
  },
);
