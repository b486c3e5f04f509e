import { type Heap, NIL, type Value } from '@swapheap/heap';
import { check, type Experiment, MIB, mix, program, type Trial } from '../workload.js';

const DEPTH = 13;
const LEAST_DEPTH = 4;

interface Forest {
  /** Builds a tree, counts its nodes and drops it. */
  temporary(depth: number): number;
  keep(depth: number): void;
  /** Counts the kept tree's nodes and drops it. */
  finish(): number;
}

/** The benchmark's check values: the stretch tree, each depth's total, and the kept tree. */
export function checkValues(forest: Forest, deepest: number): number[] {
  const values = [forest.temporary(deepest + 1)];
  forest.keep(deepest);
  for (let depth = LEAST_DEPTH; depth <= deepest; depth += 2) {
    const trees = 2 ** (deepest - depth + LEAST_DEPTH);
    let total = 0;
    for (let tree = 0; tree < trees; tree++) total += forest.temporary(depth);
    check(total === trees * (2 ** (depth + 1) - 1), `the trees of depth ${depth} lost nodes`);
    values.push(total);
  }
  return [...values, forest.finish()];
}

export function heapForest(heap: Heap): Forest {
  const { stack } = heap;
  const Tree = heap.defineClass('Tree', { fields: ['left', 'right'] });
  const build = (depth: number): Value => {
    if (depth === 0) return heap.alloc(Tree);
    stack.push(build(depth - 1));
    const right = build(depth - 1);
    return heap.alloc(Tree, [stack.pop(), right]);
  };
  const count = (tree: Value): number => {
    const left = heap.get(tree, 0);
    return left === NIL ? 1 : 1 + count(left) + count(heap.get(tree, 1));
  };
  return {
    temporary: (depth) => count(build(depth)),
    keep: (depth) => stack.push(build(depth)),
    finish: () => count(stack.pop()),
  };
}

interface PlainTree {
  readonly left: PlainTree | null;
  readonly right: PlainTree | null;
}

function plainForest(): Forest {
  const kept: PlainTree[] = [];
  const build = (depth: number): PlainTree =>
    depth === 0 ? { left: null, right: null } : { left: build(depth - 1), right: build(depth - 1) };
  const count = (tree: PlainTree): number =>
    tree.left === null ? 1 : 1 + count(tree.left) + count(tree.right as PlainTree);
  return {
    temporary: (depth) => count(build(depth)),
    keep: (depth) => kept.push(build(depth)),
    finish: () => count(kept.pop() as PlainTree),
  };
}

const trialOf = (forest: Forest): Trial => ({ run: () => checkValues(forest, DEPTH).reduce(mix) });

export const binaryTrees: Experiment = program({
  name: 'binary-trees',
  group: 'without-become',
  description: `Short-lived trees beside a long-lived one, at N = ${DEPTH}`,
  maxBytes: 2 * MIB,
  prepare: (heap) => trialOf(heapForest(heap)),
  baselines: { plain: () => trialOf(plainForest()) },
});
