import { resolve } from 'node:path';
import type { BenchOptions, Results } from '@swapheap/bench';
import { isSameFile } from '@swapheap/common';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { fail, interruptibly } from './exit.js';
import { checkOutput, printJson, save, wantsColor } from './output.js';
import { withProgress } from './progress.js';
import { amountFrom, files } from './scenario-flags.js';
import { print } from './streams.js';

interface Flags
  extends Pick<
    BenchOptions,
    'heap' | 'baselines' | 'full' | 'targets' | 'checked' | 'generational' | 'seed' | 'processes' | 'rate'
  > {
  readonly workload?: string[];
  readonly strategy?: string[];
  readonly module?: string[];
  readonly list?: boolean;
  readonly from?: string;
  readonly json?: boolean;
  readonly csv?: string | true;
  readonly html?: string;
  readonly details?: boolean;
  readonly compare?: string;
}

const names = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text.split(',').map((name) => name.trim()),
];

function integer(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

/** Neither file need exist yet, and then nothing tells whether the system ignores case. */
const mayBeOneFile = (first: string, second: string): boolean =>
  isSameFile(first, second) || resolve(first).toLowerCase() === resolve(second).toLowerCase();

async function measure(flags: Flags): Promise<Results> {
  const bench = await import('@swapheap/bench');
  const { heap, baselines, full, targets, checked, generational, seed, processes, rate } = flags;
  const choices = { workloads: flags.workload, strategies: flags.strategy, modules: flags.module };
  const options = { ...choices, heap, baselines, full, targets, checked, generational, seed, processes, rate };
  // A signal handler cannot run while a module is stuck in a loop, so modules are loaded before Ctrl-C gets a handler.
  if (flags.module !== undefined) await bench.listBenchmarks(flags.module);
  return interruptibly((signal) =>
    withProgress((onProgress) => bench.runBenchmarks({ ...options, signal, onProgress })),
  );
}

async function run(flags: Flags, command: Command): Promise<void> {
  const bench = await import('@swapheap/bench');
  const { json, csv, html, details } = flags;
  if (flags.list) {
    const listing = await bench.listBenchmarks(flags.module);
    if (json) printJson(listing);
    else print(bench.formatListing(listing));
    return;
  }
  if (json && csv === true)
    command.error('swapheap: --json and --csv cannot both use standard output; give --csv a file');
  if (html !== undefined && typeof csv === 'string' && mayBeOneFile(html, csv))
    command.error('swapheap: --html and --csv name the same file; give each its own');
  for (const file of [html, csv]) {
    if (typeof file === 'string')
      checkOutput(command, file, [flags.heap, flags.compare, flags.from, ...(flags.module ?? [])]);
  }
  const earlier = flags.compare === undefined ? undefined : await bench.readResults(flags.compare);
  const results = flags.from === undefined ? await measure(flags) : await bench.readResults(flags.from);

  const color = wantsColor();
  // The results took long to get, so a file that cannot be written does not cost the other outputs.
  const saveOrFail = (file: string, text: string): void => {
    try {
      save(file, text);
    } catch (error) {
      fail(error);
    }
  };
  if (typeof csv === 'string') saveOrFail(csv, bench.resultsToCsv(results));
  if (html !== undefined) saveOrFail(html, await bench.resultsToHtml(results));
  if (json) printJson(results);
  else print(csv === true ? bench.resultsToCsv(results) : bench.formatResults(results, { color, details }));
  if (earlier !== undefined) {
    const comparison = `\n${bench.formatComparison(earlier, results, { color })}`;
    if (json || csv === true) process.stderr.write(comparison);
    else print(comparison);
  }
}

export function addBench(program: Command): void {
  const bench = program
    .command('bench')
    .description("say which strategy to choose, for a Node process's heap or for your own dump")
    .optionsGroup('What to run:')
    .option('--heap <file>', 'a V8 heap snapshot, a Ruby heap dump, or an image')
    .option('--rate <n>', 'choose for this many becomes per million accesses', amountFrom)
    .option('--generational', 'choose for a heap with generations')
    .option('--full', 'everything, with more points and processes')
    .option('--targets', 'measure the speed targets against their baselines')
    .option('--workload <names>', 'only these workloads or groups, comma-separated', names)
    .option('--strategy <names>', 'only these strategies, comma-separated', names)
    .option('--module <file>', "add a module's workloads and strategies, or a scenario", files)
    .option('--no-baselines', 'leave out plain objects, cells and proxies')
    .option('--checked', 'check for stale Values, as a heap does by default')
    .option('--seed <n>', 'the seed of every workload (default: 1)', integer(-(2 ** 31), 2 ** 31 - 1))
    .option('--processes <n>', 'sets of fresh processes per figure (default: 5; 9 with --full)', integer(2, 99))
    .option('--list', 'list the workloads and strategies, and run nothing');
  const runFlags = bench.options.map((option) => option.attributeName());
  bench
    .addOption(
      new Option('--from <file>', 'report on stored results, JSON or HTML, and run nothing').conflicts(runFlags),
    )
    .optionsGroup('What to write:')
    .option('--details', 'add break-even rates, times, pauses, memory and counts of work')
    .option('--json', 'print the results as JSON')
    .option('--csv [file]', 'print the results as CSV, or write them to a file')
    .option('--html <file>', 'also write a report with plots')
    .option('--compare <file>', 'also show what changed since stored results')
    .addHelpText(
      'after',
      `
Examples:
  swapheap bench --html report.html
  swapheap bench --heap server.heapsnapshot.gz --rate 50
  swapheap bench --workload with-become --json > before.json
  swapheap bench --workload with-become --compare before.json`,
    )
    .action(run);
}
