// The measurements behind the speed targets. Each experiment has isolates of its own.
import { type Heap, int, NIL, toInt, type Value } from '@swapheap/heap';
import { gcBenchPoint, STANDARD } from '../programs/gcbench.js';
import { interpreter } from '../programs/interpreter.js';
import {
  check,
  type Experiment,
  MIB,
  type Point,
  shuffled,
  type Trial,
  target,
  type WorkloadContext,
} from '../workload.js';
import { type BigGraph, buildBigGraph, digestOf, NODE_BYTES, NUMBER } from './big-graph.js';
import { Pads } from './pads.js';
import { readingPoints } from './reading.js';

export const BIG = 1_000_000;
const PAIRS = 10_000;
const FEW = 8;
const BECOMES = 20_000;

/** Room for the nodes, their handles and the tables, and a little more. */
const budgetFor = (nodes: number): number => Math.ceil(1.3 * nodes * NODE_BYTES) + 4 * MIB;

function collected(heap: Heap): number {
  heap.collect();
  return 0;
}

class PlainNode {
  left: PlainNode | null = null;
  right: PlainNode | null = null;
  random: PlainNode | null = null;

  constructor(readonly number: number) {}
}

/** V8 is given its best case: one object a node, and no garbage left to clear. */
function plainCollection({ random }: WorkloadContext): Trial {
  const all = Array.from({ length: BIG }, (_, number) => new PlainNode(number));
  for (const [number, node] of all.entries()) {
    Object.assign(node, {
      left: all[2 * number + 1] ?? null,
      right: all[2 * number + 2] ?? null,
      random: all[random(BIG)],
    });
  }
  const [root] = all.splice(0);
  return {
    run(): number {
      if (globalThis.gc === undefined) throw new Error('this baseline needs node --expose-gc');
      globalThis.gc();
      return root.number;
    },
  };
}

const fullCollection: Point = {
  label: 'collection',
  maxBytes: budgetFor(2 * BIG),
  operations: 1,
  prepare(heap: Heap, context: WorkloadContext): Trial {
    let graph: BigGraph | undefined;
    return {
      reset(): void {
        graph?.root.release();
        heap.collect();
        graph = buildBigGraph(heap, { nodes: BIG, operands: 0, garbage: true }, context);
        graph.operands.release();
      },
      run(): number {
        const { objectsMarked } = heap.stats();
        heap.collect();
        check(heap.stats().objectsMarked - objectsMarked === BIG, 'the graph is not all live');
        return 0;
      },
    };
  },
  baselines: { plain: plainCollection },
};

/** A list whose nodes lie in no order, so that each hop misses the cache and half of them lead backwards. */
const shuffledList: Point = {
  label: 'kernels',
  maxBytes: budgetFor(BIG),
  operations: 1,
  prepare(heap: Heap, context: WorkloadContext): Trial {
    const pads = new Pads(heap);
    const all = heap.root(heap.newArray(BIG));
    for (let number = 0; number < BIG; number++) heap.set(all, number, heap.array([NIL, int(number)]));
    const list = heap.root(NIL);
    for (const number of shuffled(BIG, context)) {
      heap.set(heap.get(all, number), 0, list);
      list.value = heap.get(all, number);
    }
    all.release();
    return { run: () => collected(heap), reset: () => pads.dropOne() };
  },
};

function copyTrial(): Trial {
  const [from, to] = [1, 2].map((word) => new Int32Array((BIG * NODE_BYTES) / Int32Array.BYTES_PER_ELEMENT).fill(word));
  return {
    run(): number {
      to.set(from);
      return 0;
    },
  };
}

function sweepPoint(label: string, pairs: number, afterCollection: boolean): Point {
  return {
    label,
    maxBytes: budgetFor(BIG),
    operations: 1,
    strategies: ['sweep'],
    prepare(heap: Heap, context: WorkloadContext): Trial {
      const { operands } = buildBigGraph(heap, { nodes: BIG, operands: 2 * PAIRS }, context);
      let sides: Value[][] = [];
      return {
        reset(): void {
          if (afterCollection) heap.collect();
          const start = context.random(PAIRS - pairs + 1);
          sides = [0, PAIRS].map((side) =>
            Array.from({ length: pairs }, (_, pair) => heap.get(operands, side + start + pair)),
          );
        },
        run(): number {
          heap.becomeAll(sides[0], sides[1]);
          return 0;
        },
      };
    },
    baselines: { copy: copyTrial },
  };
}

/** The calls alone: what they defer is priced by the other workloads. */
function fewPoint(form: 'two-way' | 'one-way', nodes: number): Point {
  return {
    label: `${form}, ${nodes.toLocaleString('en-US')} objects`,
    maxBytes: budgetFor(nodes) + 4 * MIB,
    operations: BECOMES,
    strategies: ['handles', 'forwarding'],
    prepare(heap: Heap, context: WorkloadContext): Trial {
      const graph = buildBigGraph(heap, { nodes, operands: FEW }, context);
      const few = Array.from({ length: FEW }, (_, index) => heap.root(heap.get(graph.operands, index)));
      return {
        reset: () => undefined,
        run(operations: number): number {
          for (let count = 0; count < operations; count++) {
            const object = few[count % FEW];
            if (form === 'two-way') heap.become(object, few[(count + 1) % FEW]);
            else heap.becomeForward(object, heap.clone(object));
          }
          return toInt(heap.get(few[0], NUMBER));
        },
        digest: () => digestOf(heap, graph),
      };
    },
  };
}

function treePoint(nodes: number): Point {
  return {
    label: `${nodes.toLocaleString('en-US')} objects`,
    maxBytes: budgetFor(nodes),
    operations: 1,
    prepare(heap: Heap, context: WorkloadContext): Trial {
      const pads = new Pads(heap);
      const graph = buildBigGraph(heap, { nodes, operands: 0, treeOnly: true }, context);
      return { run: () => collected(heap), reset: () => pads.dropOne(), digest: () => digestOf(heap, graph) };
    },
  };
}

const [interpreterPoint] = interpreter.points({ full: false, graph: undefined });

export const TARGET_EXPERIMENTS: readonly Experiment[] = [
  target('target-gcbench', 'GCBench, in 3 times its peak live bytes', [gcBenchPoint(STANDARD, 3)]),
  target('target-checked', 'An interpreter, with and without the check for stale Values', [
    { ...interpreterPoint, label: 'checked', checked: true, baselines: {} },
    { ...interpreterPoint, label: 'unchecked', checked: false, baselines: {}, joinsPrevious: true },
  ]),
  target('target-list', 'A full collection of a list of 1,000,000 in shuffled order, with the kernels and without', [
    shuffledList,
    { ...shuffledList, label: 'TypeScript', withoutKernels: true, joinsPrevious: true },
  ]),
  target('target-collect', 'A full collection of the big graph', [fullCollection]),
  target('target-sweep', 'Two-way become on the compacted big graph', [
    sweepPoint('1 pair', 1, false),
    sweepPoint('10,000 pairs', PAIRS, false),
    sweepPoint('1 pair, first after a collection', 1, true),
  ]),
  target(
    'target-few',
    'Become on a few objects, in a small heap and in the big graph',
    (['two-way', 'one-way'] as const).flatMap((form) => [fewPoint(form, 1000), fewPoint(form, BIG)]),
  ),
  target(
    'target-read',
    'Reading every slot of the big graph: before any become, with a forwarder pending, and after',
    readingPoints(BIG, budgetFor(BIG)),
  ),
  target('target-tree', 'A full collection that moves a whole tree', [treePoint(BIG), treePoint(10 * BIG)]),
];
