import * as bench from '@swapheap/bench';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { interruptibly } from './exit.js';
import { checkOutput, printJson, save, wantsColor } from './output.js';
import { withProgress } from './progress.js';

interface Flags
  extends Pick<bench.BenchOptions, 'heap' | 'baselines' | 'full' | 'targets' | 'checked' | 'seed' | 'processes'> {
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

const RUN_FLAGS = [
  'heap',
  'workload',
  'strategy',
  'module',
  'baselines',
  'full',
  'targets',
  'checked',
  'seed',
  'processes',
  'list',
];

const names = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text.split(',').map((name) => name.trim()),
];
const files = (file: string, earlier: string[] = []): string[] => [...earlier, file];

function integer(text: string): number {
  if (!/^-?\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function measure(flags: Flags): Promise<bench.Results> {
  const { heap, baselines, full, targets, checked, seed, processes } = flags;
  const choices = { workloads: flags.workload, strategies: flags.strategy, modules: flags.module };
  const options = { ...choices, heap, baselines, full, targets, checked, seed, processes };
  return interruptibly((signal) =>
    withProgress((onProgress) => bench.runBenchmarks({ ...options, signal, onProgress })),
  );
}

async function run(flags: Flags, command: Command): Promise<void> {
  const { json, csv, html, details } = flags;
  if (flags.list) {
    const listing = await bench.listBenchmarks(flags.module);
    if (json) printJson(listing);
    else process.stdout.write(bench.formatListing(listing));
    return;
  }
  if (json && csv === true)
    command.error('swapheap: --json and --csv cannot both use standard output; give --csv a file');
  for (const file of [html, csv]) {
    if (typeof file === 'string')
      checkOutput(command, file, [flags.heap, flags.compare, flags.from, ...(flags.module ?? [])]);
  }
  const earlier = flags.compare === undefined ? undefined : await bench.readResults(flags.compare);
  const results = flags.from === undefined ? await measure(flags) : await bench.readResults(flags.from);

  const color = wantsColor();
  if (typeof csv === 'string') save(csv, bench.resultsToCsv(results));
  if (html !== undefined) save(html, await bench.resultsToHtml(results));
  if (json) printJson(results);
  else
    process.stdout.write(csv === true ? bench.resultsToCsv(results) : bench.formatResults(results, { color, details }));
  if (earlier !== undefined) {
    (json || csv === true ? process.stderr : process.stdout).write(
      `\n${bench.formatComparison(earlier, results, { color })}`,
    );
  }
}

export function addBench(program: Command): void {
  program
    .command('bench')
    .description('compare the strategies, on the built-in workloads or on a heap dump')
    .optionsGroup('What to run:')
    .option('--heap <file>', 'a V8 heap snapshot or a Ruby heap dump')
    .option('--full', 'everything, with more points and processes')
    .option('--targets', 'measure the speed targets against their baselines')
    .option('--workload <names>', 'only these workloads or groups, comma-separated', names)
    .option('--strategy <names>', 'only these strategies, comma-separated', names)
    .option('--module <file>', 'add the workloads and strategies that a module exports', files)
    .option('--no-baselines', 'leave out plain objects, cells and proxies')
    .option('--checked', 'check for stale Values, as a heap does by default')
    .option('--seed <n>', 'the seed of every workload (default: 1)', integer)
    .option('--processes <n>', 'processes per figure (default: 3; 5 with --targets; 9 with --full)', integer)
    .option('--list', 'list the workloads and strategies, and run nothing')
    .addOption(new Option('--from <file>', 'report on stored JSON results, and run nothing').conflicts(RUN_FLAGS))
    .optionsGroup('What to write:')
    .option('--details', 'add pauses, memory and counts of work for every figure')
    .option('--json', 'print the results as JSON')
    .option('--csv [file]', 'print the results as CSV, or write them to a file')
    .option('--html <file>', 'also write a report with plots')
    .option('--compare <file>', 'also show what changed since stored JSON results')
    .addHelpText(
      'after',
      `
Examples:
  swapheap bench --html report.html
  swapheap bench --heap server.heapsnapshot.gz
  swapheap bench --workload with-become --json > before.json
  swapheap bench --workload with-become --compare before.json`,
    )
    .action(run);
}
