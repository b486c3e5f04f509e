// Times the compiled walks and the sweep beside the same in C, on a snapshot of Node. It needs `cc`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Heap, strategies } from 'swapheap';
import { ACCESS_KINDS, ACCESSES } from '../packages/bench/src/results/cost-model.js';
import { snapshotOfNode } from '../packages/bench/src/run/snapshot-of-node.js';
import { compiledTrials, copyOf, type HeapCopy } from '../packages/bench/src/workloads/micro/compiled-loads.js';
import { Fixture } from '../packages/bench/src/workloads/micro/fixture.js';
import { budgetFor, loadRealGraph } from '../packages/bench/src/workloads/micro/real-graph.js';
import { RIVAL } from '../packages/bench/src/workloads/strategies.js';
import { contextFor } from '../packages/bench/src/workloads/workload.js';
import { HEADER_BITS } from '../packages/heap/src/bits/header.js';
import { WORD_BITS } from '../packages/heap/src/bits/word.js';

const ROUNDS = 15;
const RUNS = 20;

/** Returns the nanoseconds of a load in a chase and in a scan, and of a become. */
type Timer = () => number[];

function leastNanoseconds(work: () => unknown): number {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return 1e6 * Math.min(...times);
}

function timerInC(path: string, { words, starts, steps, handles, barrier }: HeapCopy): Timer {
  const arrays = [words, starts, steps.chase, steps.scan].flatMap((array) => [Int32Array.of(array.length), array]);
  writeFileSync(`${path}.data`, Buffer.concat(arrays.map(({ buffer }) => Buffer.from(buffer))));
  const names = { ...WORD_BITS, ...HEADER_BITS, HANDLES: Number(handles), BARRIER: Number(barrier) };
  const definitions = Object.entries(names).map(([name, value]) => `-D${name}=(${value})`);
  execFileSync('cc', ['-O3', '-march=native', ...definitions, '-o', path, 'scripts/walk.c']);
  return () =>
    execFileSync(path, [`${path}.data`], { encoding: 'utf8' })
      .split(' ')
      .map(Number);
}

function timerInWebAssembly({ heap, loaders }: Fixture, copy: HeapCopy): Timer {
  const trials = ACCESS_KINDS.map(compiledTrials(copy).bind(undefined, 'compiled'));
  const [a, b] = loaders.chase
    .starts()
    .slice(0, 2)
    .map((start) => heap.root(start));
  return () => [
    ...ACCESS_KINDS.map(
      (access, index) =>
        leastNanoseconds(() => trials[index].run(copy.steps[access].length)) / copy.steps[access].length,
    ),
    leastNanoseconds(() => heap.become(a, b)),
  ];
}

const { graph } = await snapshotOfNode({});
const folder = mkdtempSync(join(tmpdir(), 'swapheap-c-'));
try {
  const timers = Object.entries(strategies).flatMap(([name, strategy]) => {
    const heap = new Heap(strategy(), { initialBytes: budgetFor(graph), checked: false });
    const fixture = new Fixture(heap, (_, context) => loadRealGraph(heap, graph, context), contextFor(1));
    const copy = copyOf(fixture);
    return [
      { name, code: 'WebAssembly', time: timerInWebAssembly(fixture, copy) },
      { name, code: 'C', time: timerInC(join(folder, name), copy) },
    ];
  });
  const rounds = Array.from({ length: ROUNDS }, () => timers.map(({ time }) => time()));
  const best = timers.map((_, timer) =>
    [0, 1, 2].map((figure) => Math.min(...rounds.map((round) => round[timer][figure]))),
  );
  const rounded = (number: number): number => Number(number.toPrecision(3));
  const rows = timers.map(({ name, code }, timer) => {
    const [chase, scan] = best[timer];
    const rival = best[timers.findIndex((each) => each.name === RIVAL.name && each.code === code)];
    const breakEven = (figure: number): number =>
      rounded((ACCESSES * (best[timer][figure] - rival[figure])) / rival[2]);
    const rest =
      name === RIVAL.name
        ? { 'sweep, µs': rounded(rival[2] / 1000) }
        : { 'break-even, chase': breakEven(0), 'break-even, scan': breakEven(1) };
    return { name, code, 'chase, ns': rounded(chase), 'scan, ns': rounded(scan), ...rest };
  });
  console.table(rows);
} finally {
  rmSync(folder, { recursive: true });
}
