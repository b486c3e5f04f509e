// GCBench (Ellis, Kovac and Boehm), from its published parameters. Both sides take the original's steps in its order;
// the heap's adds only what the rooting rule demands. Neither is to be tuned.
import { type Heap, NIL, type Value } from '@swapheap/heap';
import { check, type Experiment, type Trial, type TrialPoint } from '../workload.js';

export interface GcBenchSize {
  /** Of the tree that is built and dropped first. The kept tree and the deepest temporary ones have two levels fewer. */
  readonly depth: number;
  readonly doubles: number;
}

export const STANDARD: GcBenchSize = { depth: 18, doubles: 500_000 };

const LEAST_DEPTH = 4;
const LEFT = 0;
const RIGHT = 1;
const NODE_BYTES = 24;
const DOUBLE_BYTES = 8;

const nodesIn = (depth: number): number => 2 ** (depth + 1) - 1;

function peakLiveBytes({ depth, doubles }: GcBenchSize): number {
  return Math.max(nodesIn(depth) * NODE_BYTES, 2 * nodesIn(depth - 2) * NODE_BYTES + doubles * DOUBLE_BYTES);
}

/** The steps that differ between the heap and plain objects. A temporary tree is dropped as soon as it is built. */
interface Trees {
  temporaryTopDown(depth: number): void;
  temporaryBottomUp(depth: number): void;
  keep(depth: number, doubles: number): void;
  /** Drops the kept data, and returns its number of nodes and its element 1000. */
  finish(): readonly [number, number];
}

function trialOf(trees: Trees, { depth, doubles }: GcBenchSize): Trial {
  return {
    run(): number {
      trees.temporaryBottomUp(depth);
      trees.keep(depth - 2, doubles);
      for (let level = LEAST_DEPTH; level <= depth - 2; level += 2) {
        const count = Math.floor((2 * nodesIn(depth)) / nodesIn(level));
        for (let tree = 0; tree < count; tree++) trees.temporaryTopDown(level);
        for (let tree = 0; tree < count; tree++) trees.temporaryBottomUp(level);
      }
      const [nodes, element] = trees.finish();
      check(nodes === nodesIn(depth - 2) && element === 1 / 1000, 'the kept tree or array changed');
      return nodes;
    },
  };
}

function heapTrees(heap: Heap): Trees {
  const { stack } = heap;
  const Node = heap.defineClass('Node', { fields: ['left', 'right', 'i', 'j'] });

  const populate = (depth: number, node: Value): void => {
    if (depth <= 0) return;
    const self = stack.push(node);
    const left = heap.alloc(Node);
    heap.set(stack.get(self), LEFT, left);
    const right = heap.alloc(Node);
    heap.set(stack.get(self), RIGHT, right);
    populate(depth - 1, heap.get(stack.get(self), LEFT));
    populate(depth - 1, heap.get(stack.get(self), RIGHT));
    stack.pop();
  };
  const build = (depth: number): Value => {
    if (depth <= 0) return heap.alloc(Node);
    stack.push(build(depth - 1));
    const right = build(depth - 1);
    return heap.alloc(Node, [stack.pop(), right]);
  };
  const count = (node: Value): number =>
    node === NIL ? 0 : 1 + count(heap.get(node, LEFT)) + count(heap.get(node, RIGHT));

  return {
    temporaryTopDown(depth: number): void {
      populate(depth, heap.alloc(Node));
    },
    temporaryBottomUp(depth: number): void {
      build(depth);
    },
    keep(depth: number, doubles: number): void {
      populate(depth, stack.get(stack.push(heap.alloc(Node))));
      const array = heap.newBytes(doubles * DOUBLE_BYTES);
      for (let index = 0; index < doubles / 2; index++) heap.setDouble(array, index * DOUBLE_BYTES, 1 / index);
      stack.push(array);
    },
    finish(): readonly [number, number] {
      const element = heap.getDouble(stack.pop(), 1000 * DOUBLE_BYTES);
      return [count(stack.pop()), element];
    },
  };
}

class PlainNode {
  readonly i: number = 0;
  readonly j: number = 0;

  constructor(
    public left: PlainNode | null,
    public right: PlainNode | null,
  ) {}
}

function plainTrees(): Trees {
  let kept: { readonly tree: PlainNode; readonly array: Float64Array } | undefined;

  const populate = (depth: number, node: PlainNode): void => {
    if (depth <= 0) return;
    node.left = new PlainNode(null, null);
    node.right = new PlainNode(null, null);
    populate(depth - 1, node.left);
    populate(depth - 1, node.right);
  };
  const build = (depth: number): PlainNode =>
    depth <= 0 ? new PlainNode(null, null) : new PlainNode(build(depth - 1), build(depth - 1));
  const count = (node: PlainNode | null): number => (node === null ? 0 : 1 + count(node.left) + count(node.right));

  return {
    temporaryTopDown(depth: number): void {
      populate(depth, new PlainNode(null, null));
    },
    temporaryBottomUp(depth: number): void {
      build(depth);
    },
    keep(depth: number, doubles: number): void {
      kept = { tree: new PlainNode(null, null), array: new Float64Array(doubles) };
      populate(depth, kept.tree);
      for (let index = 0; index < doubles / 2; index++) kept.array[index] = 1 / index;
    },
    finish(): readonly [number, number] {
      const result = [count(kept?.tree ?? null), kept?.array[1000] ?? 0] as const;
      kept = undefined;
      return result;
    },
  };
}

/** GCBench in `factor` times its peak live bytes. */
export function gcBenchPoint(size: GcBenchSize, factor: number): TrialPoint {
  return {
    label: 'gcbench',
    maxBytes: Math.ceil(factor * peakLiveBytes(size)),
    prepare: (heap) => trialOf(heapTrees(heap), size),
    baselines: { plain: () => trialOf(plainTrees(), size) },
  };
}

export const gcBench: Experiment = {
  name: 'gcbench',
  description: 'GCBench: 15 million tree nodes, in 3 times the peak live bytes',
  group: 'without-become',
  points: () => [gcBenchPoint(STANDARD, 3)],
};
