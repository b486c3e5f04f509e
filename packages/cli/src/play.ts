import { printable } from '@swapheap/heap';
import type { RunOptions } from '@swapheap/trace';
import type { Command } from 'commander';
import { checkOutput, freeNameFor, save, warn } from './output.js';
import { print } from './streams.js';

export function addPlay(program: Command): void {
  program
    .command('play')
    .description('write a playground: one offline page in which to edit a program, and watch each strategy run it')
    .argument('[scenario]', 'a built-in name, or a module of one file, to open at')
    .option('--out <file>', 'the page to write (default: playground.html, or another name if that is taken)')
    .option('--stress', 'start with the switch for stress on')
    .option('--generational', 'start with the switch for generations on')
    .addHelpText(
      'after',
      `
Examples:
  swapheap play
  swapheap play exercise.ts --out exercise.html`,
    )
    .action(async (source: string | undefined, flags: RunOptions & { readonly out?: string }, command: Command) => {
      const { out = freeNameFor('playground', '.html'), stress, generational } = flags;
      checkOutput(command, out, [source]);
      const { playgroundPage } = await import('@swapheap/trace');
      save(out, await playgroundPage(source, { stress, generational }, warn));
      if (flags.out === undefined) print(`${printable(out)}\n`);
    });
}
