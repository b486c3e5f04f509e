#!/usr/bin/env node
import { checkNodeVersion } from '@swapheap/common';
import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addBench } from './bench.js';
import { fail } from './exit.js';
import { addInspect } from './inspect.js';
import { addPlay } from './play.js';
import { addStep } from './step.js';
import { guardStreams, isWriting, print } from './streams.js';
import { addTrace } from './trace.js';
import { addView } from './view.js';

const GRACE_MS = 1000;

guardStreams();

// Each command imports its package only when it runs, so that none waits for the others' libraries to load.
const program = new Command('swapheap')
  .description('A garbage-collected heap where one object can become another: benchmark it, and watch it work.')
  .version(manifest.version)
  .addHelpText(
    'after',
    `
Examples:
  swapheap bench                            compare the strategies
  swapheap bench --heap app.heapsnapshot    compare them on your own heap
  swapheap step tour                        step through a collection
  swapheap view henhouse --out hen.html     see the strategies side by side
  swapheap play                             write a page in which to edit and run programs`,
  )
  .configureOutput({ writeOut: print })
  .hook('preAction', () => checkNodeVersion())
  .exitOverride();
addBench(program);
addInspect(program);
addTrace(program);
addStep(program);
addView(program);
addPlay(program);

// A user's module runs in this process, and may throw from a timer or wait for something that never comes.
const abandon = (error: unknown): void => {
  fail(error);
  process.exit();
};
const onStall = (): void => abandon('the module is waiting for a promise that can never settle');
process.on('uncaughtException', abandon).once('beforeExit', onStall);
await program.parseAsync().catch(fail);
process.off('beforeExit', onStall);
// A timer or a server that the module left behind must not keep the command from ending.
setInterval(() => isWriting() || process.exit(), GRACE_MS).unref();
