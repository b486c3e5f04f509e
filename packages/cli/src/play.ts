import { printable } from '@swapheap/heap';
import type { RunOptions } from '@swapheap/trace';
import type { Command } from 'commander';
import { checkOutput, freeNameFor, save, warn } from './output.js';
import { STRATEGY_CHOICES } from './scenario-flags.js';
import { print } from './streams.js';

export function addPlay(program: Command): void {
  program
    .command('play')
    .summary('write a web page in which to edit and run programs')
    .description(
      'Write the playground: a web page in which you edit a program, and watch each strategy run it. The page is one file, and needs no network.',
    )
    .argument(
      '[scenario]',
      "the program to start with: a built-in scenario's name, or a JavaScript or TypeScript file that imports only swapheap",
    )
    .option('--out <file>', 'the page to write (default: playground.html, or another name if that is taken)')
    .option(
      '--strategy <names>',
      `run the first program under only these strategies, separated by commas: ${STRATEGY_CHOICES}, or one that the program exports`,
    )
    .option('--stress', 'start with the page set to collect at every allocation')
    .option('--generational', 'start with the page set to use a young and an old generation')
    .addHelpText(
      'after',
      `
Examples:
  swapheap play
  swapheap play exercise.ts --strategy sweep --out exercise.html`,
    )
    .action(async (source: string | undefined, flags: RunOptions & { readonly out?: string }, command: Command) => {
      const { out = freeNameFor('playground', '.html'), stress, generational } = flags;
      const strategies = flags.strategy?.split(',').map((name) => name.trim());
      checkOutput(command, out, [source]);
      const { playgroundPage } = await import('@swapheap/trace');
      save(out, await playgroundPage(source, { stress, generational, strategies }, warn));
      if (flags.out === undefined) print(`${printable(out)}\n`);
    });
}
