// Arrays of four slots: two children that make a binary tree, one random other node, and one integer.
import { type Heap, HeapError, int, NIL, type Root, toInt, type Value } from '@swapheap/heap';
import { MIB, mix, type WorkloadContext } from '../workload.js';

export const NODE_BYTES = 24;
export const LEFT = 0;
export const RIGHT = 1;
export const RANDOM = 2;
export const NUMBER = 3;

/** Room for the nodes, their handles and the tables, and a little more. */
export const tightBudgetFor = (nodes: number): number => Math.ceil(1.3 * nodes * NODE_BYTES) + 4 * MIB;

export interface BigGraph {
  readonly root: Root;
  /** An array of distinct nodes, spread evenly over the heap, in no order. */
  readonly operands: Root;
}

export interface BigGraphShape {
  readonly nodes: number;
  readonly operands: number;
  /** Whether a dead array of the same size lies after each live one. */
  readonly garbage?: boolean;
  /** Whether to leave out the random references. */
  readonly treeOnly?: boolean;
}

/** The heap must have room without collecting, since nothing is rooted until the end. */
export function buildBigGraph(heap: Heap, shape: BigGraphShape, { random }: WorkloadContext): BigGraph {
  const { nodes } = shape;
  const { collections } = heap.stats();
  const all = new Float64Array(nodes);
  const at = (number: number): Value => (number < nodes ? (all[number] as Value) : NIL);
  for (let number = 0; number < nodes; number++) {
    all[number] = heap.array([NIL, NIL, NIL, int(number)]);
    if (shape.garbage) heap.newArray(4);
  }
  const operands = heap.newArray(shape.operands);
  if (heap.stats().collections !== collections)
    throw new HeapError('OUT_OF_MEMORY', 'The graph does not fit its heap.');
  link(heap, at, shape, random);
  const stride = Math.floor(nodes / shape.operands);
  for (let index = 0; index < shape.operands; index++) {
    const other = random(index + 1);
    heap.set(operands, index, heap.get(operands, other));
    heap.set(operands, other, at(index * stride + random(stride)));
  }
  return { root: heap.root(at(0)), operands: heap.root(operands) };
}

/** The same graph, with 64 operands, in a heap that may collect meanwhile. */
export function buildBigGraphInSteps(heap: Heap, nodes: number, { random }: WorkloadContext): BigGraph {
  const all = heap.root(heap.newArray(nodes));
  const at = (number: number): Value => (number < nodes ? heap.get(all, number) : NIL);
  for (let number = 0; number < nodes; number++) heap.set(all, number, heap.array([NIL, NIL, NIL, int(number)]));
  link(heap, at, { nodes }, random);
  const operands = heap.root(
    heap.array(Array.from({ length: 64 }, (_, index) => at(Math.floor((nodes * index) / 64)))),
  );
  all.value = at(0);
  return { root: all, operands };
}

function link(
  heap: Heap,
  at: (number: number) => Value,
  { nodes, treeOnly }: Omit<BigGraphShape, 'operands'>,
  random: WorkloadContext['random'],
): void {
  for (let number = 0; number < nodes; number++) {
    heap.set(at(number), LEFT, at(2 * number + 1));
    heap.set(at(number), RIGHT, at(2 * number + 2));
    if (!treeOnly) heap.set(at(number), RANDOM, at(random(nodes)));
  }
}

/** A checksum of the nodes along the left edge of the tree, and of where their random references lead. */
export function digestOf(heap: Heap, { root }: BigGraph): number {
  const seen = new Set<Value>();
  let checksum = 0;
  for (let node = root.value; node !== NIL && !seen.has(node); node = heap.get(node, LEFT)) {
    const other = heap.get(node, RANDOM);
    checksum = mix(mix(checksum, toInt(heap.get(node, NUMBER))), other === NIL ? 0 : toInt(heap.get(other, NUMBER)));
    seen.add(node);
  }
  return checksum;
}
