import { formatResults, runBenchmarks } from '@swapheap/bench';
import type { Command } from 'commander';
import { interruptibly } from './exit.js';
import { printJson, wantsColor } from './output.js';
import { withProgress } from './progress.js';

interface Flags {
  readonly heap?: string;
  readonly json?: boolean;
}

export function addBench(program: Command): void {
  program
    .command('bench')
    .description('compare the strategies, on the built-in workloads or on a heap dump')
    .option('--heap <file>', 'a V8 .heapsnapshot')
    .option('--json', 'print the results as JSON')
    .action(async ({ heap, json }: Flags) => {
      const results = await interruptibly((signal) =>
        withProgress((onProgress) => runBenchmarks({ heap, signal, onProgress })),
      );
      if (json) printJson(results);
      else process.stdout.write(formatResults(results, { color: wantsColor() }));
    });
}
