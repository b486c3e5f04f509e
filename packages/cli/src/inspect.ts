import type { Command } from 'commander';
import { printJson, wantsColor } from './output.js';
import { withProgress } from './progress.js';
import { print } from './streams.js';

interface Flags {
  readonly strategy: string;
  readonly json?: boolean;
}

export function addInspect(program: Command): void {
  program
    .command('inspect')
    .description('load a heap dump, collect, and report what is in it')
    .argument('<file>', 'a V8 heap snapshot or a Ruby heap dump, gzipped or not')
    .option('--strategy <name>', 'sweep, handles or forwarding', 'sweep')
    .option('--json', 'print the report as JSON')
    .addHelpText(
      'after',
      `
Examples:
  swapheap inspect server.heapsnapshot
  swapheap inspect ruby-heap.json.gz --strategy handles --json`,
    )
    .action(async (file: string, { strategy, json }: Flags) => {
      const { formatInspection, inspectDump } = await import('@swapheap/dump');
      const inspection = await withProgress((onProgress) => inspectDump(file, { strategy, onProgress }));
      if (json) printJson(inspection);
      else print(formatInspection(inspection, { color: wantsColor() }));
    });
}
