// A splay tree whose nodes carry large payloads, so that old data keeps dying. The tree's algorithm is written once,
// over whatever holds its nodes; a process runs only one kind, so the calls stay monomorphic.
import { type Heap, int, NIL, toInt, type Value } from '@swapheap/heap';
import { check, type Experiment, MIB, mix, program, type Trial, type WorkloadContext } from '../workload.js';

const TREE_SIZE = 8000;
const PAYLOAD_DEPTH = 5;
const STEPS = 1000;
const KEY_LIMIT = 2 ** 30;
const LEFT = 0;
const RIGHT = 1;
const KEY = 2;

interface Nodes<Node> {
  readonly none: Node;
  root: Node;
  /** Allocates, so that afterwards only the result and `root` are good. */
  make(key: number): Node;
  keyOf(node: Node): number;
  child(node: Node, side: number): Node;
  link(node: Node, side: number, child: Node): void;
}

/** Top-down: brings the node with this key, or else a neighbour of it, to the top of the tree. */
function splayed<Node>(nodes: Nodes<Node>, tree: Node, key: number): Node {
  const { none } = nodes;
  // By side: the trees of the keys passed over, and where each next grows.
  const tops = [none, none];
  const ends = [none, none];
  let node = tree;
  while (key !== nodes.keyOf(node)) {
    const side = key < nodes.keyOf(node) ? LEFT : RIGHT;
    const other = 1 - side;
    const below = nodes.child(node, side);
    if (below === none) break;
    if (side === LEFT ? key < nodes.keyOf(below) : key > nodes.keyOf(below)) {
      nodes.link(node, side, nodes.child(below, other));
      nodes.link(below, other, node);
      node = below;
      if (nodes.child(node, side) === none) break;
    }
    if (ends[other] === none) tops[other] = node;
    else nodes.link(ends[other], side, node);
    ends[other] = node;
    node = nodes.child(node, side);
  }
  for (let side = LEFT; side <= RIGHT; side++) {
    if (ends[side] === none) continue;
    nodes.link(ends[side], 1 - side, nodes.child(node, side));
    nodes.link(node, side, tops[side]);
  }
  return node;
}

/** Leaves the new node at the root. */
function insert<Node>(nodes: Nodes<Node>, { random }: WorkloadContext): void {
  let key: number;
  do {
    key = random(KEY_LIMIT);
    if (nodes.root !== nodes.none) nodes.root = splayed(nodes, nodes.root, key);
  } while (nodes.root !== nodes.none && nodes.keyOf(nodes.root) === key);
  const node = nodes.make(key);
  const { root } = nodes;
  if (root !== nodes.none) {
    const side = key < nodes.keyOf(root) ? LEFT : RIGHT;
    nodes.link(node, side, nodes.child(root, side));
    nodes.link(node, 1 - side, root);
    nodes.link(root, side, nodes.none);
  }
  nodes.root = node;
}

/** Removes the greatest key smaller than the root's, or the root itself if there is none. */
function removePredecessor<Node>(nodes: Nodes<Node>): void {
  const { root } = nodes;
  const smaller = nodes.child(root, LEFT);
  if (smaller === nodes.none) nodes.root = nodes.child(root, RIGHT);
  else nodes.link(root, LEFT, nodes.child(splayed(nodes, smaller, KEY_LIMIT), LEFT));
}

function checkedKeys<Node>(nodes: Nodes<Node>): number {
  const keys: number[] = [];
  const above: Node[] = [];
  for (let node = nodes.root; node !== nodes.none || above.length > 0; node = nodes.child(node, RIGHT)) {
    for (; node !== nodes.none; node = nodes.child(node, LEFT)) above.push(node);
    node = above.pop() as Node;
    keys.push(nodes.keyOf(node));
  }
  check(
    keys.length === TREE_SIZE && keys.every((key, index) => index === 0 || keys[index - 1] < key),
    'the tree lost its size or order',
  );
  return keys.reduce(mix);
}

function trialOf<Node>(nodes: Nodes<Node>, context: WorkloadContext): Trial {
  for (let count = 0; count < TREE_SIZE; count++) insert(nodes, context);
  return {
    run(): number {
      for (let step = 0; step < STEPS; step++) {
        insert(nodes, context);
        removePredecessor(nodes);
      }
      return checkedKeys(nodes);
    },
  };
}

const DIGITS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

function heapNodes(heap: Heap): Nodes<Value> {
  const { stack } = heap;
  const Node = heap.defineClass('Node', { fields: ['left', 'right', 'key', 'payload'] });
  const Pair = heap.defineClass('Pair', { fields: ['first', 'second'] });
  const digits = DIGITS.map((digit) => int(digit));
  const root = stack.push(NIL);
  const payload = (depth: number, key: number): Value => {
    stack.push(depth === 0 ? heap.array(digits) : payload(depth - 1, key));
    const second = depth === 0 ? heap.string(`key ${key}`) : payload(depth - 1, key);
    return heap.alloc(Pair, [stack.pop(), second]);
  };
  return {
    none: NIL,
    get root(): Value {
      return stack.get(root);
    },
    set root(node: Value) {
      stack.set(root, node);
    },
    make: (key) => heap.alloc(Node, [NIL, NIL, int(key), payload(PAYLOAD_DEPTH, key)]),
    keyOf: (node) => toInt(heap.get(node, KEY)),
    child: (node, side) => heap.get(node, side),
    link: (node, side, child) => heap.set(node, side, child),
  };
}

interface PlainNode {
  left: PlainNode;
  right: PlainNode;
  readonly key: number;
  readonly payload: object;
}

function plainNodes(): Nodes<PlainNode> {
  const none = null as unknown as PlainNode;
  const payload = (depth: number, key: number): object =>
    depth === 0
      ? { first: DIGITS.slice(), second: `key ${key}` }
      : { first: payload(depth - 1, key), second: payload(depth - 1, key) };
  return {
    none,
    root: none,
    make: (key) => ({ left: none, right: none, key, payload: payload(PAYLOAD_DEPTH, key) }),
    keyOf: (node) => node.key,
    child: (node, side) => (side === LEFT ? node.left : node.right),
    link(node: PlainNode, side: number, child: PlainNode): void {
      if (side === LEFT) node.left = child;
      else node.right = child;
    },
  };
}

export const splay: Experiment = program({
  name: 'splay',
  group: 'without-become',
  description: `${STEPS} steps on a splay tree of ${TREE_SIZE} nodes with large payloads`,
  maxBytes: 96 * MIB,
  prepare: (heap, context) => trialOf(heapNodes(heap), context),
  baselines: { plain: (context) => trialOf(plainNodes(), context) },
});
