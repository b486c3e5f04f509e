// GCBench (Ellis, Kovac and Boehm), from its published parameters.
import { type Heap, type HeapClass, int, NIL, type Value } from '@swapheap/heap';
import { check, type Experiment, type Point, type Trial } from '../workload.js';

export interface GcBenchSize {
  /** Of the tree that is built and dropped first. The kept tree and the deepest temporary ones have two levels fewer. */
  readonly depth: number;
  readonly doubles: number;
}

export const STANDARD: GcBenchSize = { depth: 18, doubles: 500_000 };

const LEAST_DEPTH = 4;
const LEFT = 0;
const RIGHT = 1;
const ZERO = int(0);
const NODE_BYTES = 24;
const DOUBLE_BYTES = 8;

const nodesIn = (depth: number): number => 2 ** (depth + 1) - 1;

export function peakLiveBytes({ depth, doubles }: GcBenchSize): number {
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

class HeapTrees implements Trees {
  private readonly Node: HeapClass;

  constructor(private readonly heap: Heap) {
    this.Node = heap.defineClass('Node', { fields: ['left', 'right', 'i', 'j'] });
  }

  temporaryTopDown(depth: number): void {
    this.populate(depth, this.heap.stack.push(this.leaf()));
    this.heap.stack.pop();
  }

  temporaryBottomUp(depth: number): void {
    this.build(depth);
  }

  keep(depth: number, doubles: number): void {
    const { heap } = this;
    this.populate(depth, heap.stack.push(this.leaf()));
    const array = heap.newBytes(doubles * DOUBLE_BYTES);
    for (let index = 0; index < doubles / 2; index++) heap.setDouble(array, index * DOUBLE_BYTES, 1 / index);
    heap.stack.push(array);
  }

  finish(): readonly [number, number] {
    const { heap } = this;
    const count = (node: Value): number =>
      node === NIL ? 0 : 1 + count(heap.get(node, LEFT)) + count(heap.get(node, RIGHT));
    const element = heap.getDouble(heap.stack.pop(), 1000 * DOUBLE_BYTES);
    return [count(heap.stack.pop()), element];
  }

  private leaf(): Value {
    return this.node(NIL, NIL);
  }

  private node(left: Value, right: Value): Value {
    return this.heap.alloc(this.Node, [left, right, ZERO, ZERO]);
  }

  /** Gives children to the node at this index of the stack. */
  private populate(depth: number, parent: number): void {
    if (depth === 0) return;
    const { heap } = this;
    const { stack } = heap;
    const left = stack.push(this.leaf());
    const right = stack.push(this.leaf());
    const node = stack.get(parent);
    heap.set(node, LEFT, stack.get(left));
    heap.set(node, RIGHT, stack.get(right));
    this.populate(depth - 1, left);
    this.populate(depth - 1, right);
    stack.truncate(left);
  }

  private build(depth: number): Value {
    if (depth === 0) return this.leaf();
    const { stack } = this.heap;
    stack.push(this.build(depth - 1));
    const right = this.build(depth - 1);
    return this.node(stack.pop(), right);
  }
}

class PlainNode {
  readonly i: number = 0;
  readonly j: number = 0;

  constructor(
    public left: PlainNode | null,
    public right: PlainNode | null,
  ) {}
}

class PlainTrees implements Trees {
  private kept: PlainNode | null = null;
  private array: Float64Array = new Float64Array(0);

  temporaryTopDown(depth: number): void {
    this.populate(depth, new PlainNode(null, null));
  }

  temporaryBottomUp(depth: number): void {
    this.build(depth);
  }

  keep(depth: number, doubles: number): void {
    this.kept = new PlainNode(null, null);
    this.populate(depth, this.kept);
    this.array = new Float64Array(doubles);
    for (let index = 0; index < doubles / 2; index++) this.array[index] = 1 / index;
  }

  finish(): readonly [number, number] {
    const count = (node: PlainNode | null): number => (node === null ? 0 : 1 + count(node.left) + count(node.right));
    const result = [count(this.kept), this.array[1000]] as const;
    this.kept = null;
    this.array = new Float64Array(0);
    return result;
  }

  private populate(depth: number, node: PlainNode): void {
    if (depth === 0) return;
    node.left = new PlainNode(null, null);
    node.right = new PlainNode(null, null);
    this.populate(depth - 1, node.left);
    this.populate(depth - 1, node.right);
  }

  private build(depth: number): PlainNode {
    return depth === 0 ? new PlainNode(null, null) : new PlainNode(this.build(depth - 1), this.build(depth - 1));
  }
}

/** GCBench in `factor` times its peak live bytes. */
export function gcBenchPoint(size: GcBenchSize, factor: number): Point {
  return {
    label: 'gcbench',
    maxBytes: Math.ceil(factor * peakLiveBytes(size)),
    prepare: (heap) => trialOf(new HeapTrees(heap), size),
    baselines: { plain: () => trialOf(new PlainTrees(), size) },
  };
}

export const gcBench: Experiment = {
  name: 'gcbench',
  description: 'GCBench: 15 million tree nodes, in 3 times the peak live bytes',
  group: 'without-become',
  points: () => [gcBenchPoint(STANDARD, 3)],
};
