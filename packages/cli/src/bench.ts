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

/** The files may not exist yet, so names that differ only in case count as one file, as they do on some systems. */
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
    .summary('measure the strategies, and say which to choose')
    .description(
      'Measure each strategy for become, and say which to choose. The benchmarks run on a snapshot of a Node process, or on your own heap dump.',
    )
    .optionsGroup('What to run:')
    .option('--heap <file>', 'measure on this V8 heap snapshot, Ruby heap dump or swapheap image')
    .option('--rate <n>', 'choose for a program that makes this many becomes per million accesses', amountFrom)
    .option('--generational', 'choose for a heap with a young and an old generation')
    .option('--full', 'run the whole suite, with more sizes, longer runs and more processes')
    .option('--targets', "measure swapheap's own performance targets instead of the usual workloads")
    .option('--workload <names>', 'run only these workloads or groups, separated by commas (see --list)', names)
    .option('--strategy <names>', 'run only these strategies, separated by commas', names)
    .option(
      '--module <file>',
      'add the workloads, strategies or scenario that a module exports; may be repeated',
      files,
    )
    .option('--no-baselines', 'leave out the comparisons with plain JavaScript objects, cells and proxies')
    .option('--checked', 'measure with the check for stale Values on, as it is in a new heap')
    .option('--seed <n>', "the seed of the workloads' random numbers (default: 1)", integer(-(2 ** 31), 2 ** 31 - 1))
    .option(
      '--processes <n>',
      'repeat each measurement in this many fresh processes, from 2 to 99 (default: up to 5, or 9 with --full)',
      integer(2, 99),
    )
    .option('--list', 'list the workloads and strategies, and run nothing');
  const runFlags = bench.options.map((option) => option.attributeName());
  bench
    .addOption(
      new Option('--from <file>', 'report on results saved by --json or --html, and run nothing').conflicts(runFlags),
    )
    .optionsGroup('What to write:')
    .option('--details', 'also print break-even rates, times, pauses, memory and counts of work')
    .option('--json', 'print the results as JSON')
    .option('--csv [file]', 'print the results as CSV, or write them to a file')
    .option('--html <file>', 'also write a web page with plots')
    .option('--compare <file>', 'also show what changed since the results saved in this file')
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
