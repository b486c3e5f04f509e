import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { MAIN, scratchFolder, swapheap } from '../../../test/helpers/cli.js';

const { write } = scratchFolder();

it('prints its version', () => {
  expect(swapheap('--version').stdout).toBe(`${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`);
});

it.each([[[]], [['bench']], [['inspect']], [['trace']], [['step']], [['view']], [['play']]])(
  'has examples in the help of %j',
  (command) => {
    expect(swapheap(...command, '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Examples:\n {2}swapheap /),
    });
  },
);

it.each([
  [['bnech'], /Did you mean bench\?/],
  [['bench', '--htlm', 'x'], /Did you mean --html\?/],
  [['inspect', 'x', '--strategy', 'swep'], /Did you mean sweep\?/],
  [['trace', 'tour'], /--out/],
  [[], /Usage/],
])('exits 2 for the wrong call %j, and says what is right', (args, advice) => {
  expect(swapheap(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(advice) });
});

it('is quiet when its reader closes the pipe', async () => {
  const long = write('long.js', 'export default (heap) => { for (let i = 0; i < 20000; i++) heap.newArray(1); }');
  const child = spawn(process.execPath, [MAIN, 'step', long]);
  child.stdout.once('data', () => child.stdout.destroy());
  const [errors, exit] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
  expect([errors.join(''), exit]).toEqual(['', [0, null]]);
});
