// Programs as a user would write them. They never call `collect`, and run on a heap that sizes itself.
import { count } from '@swapheap/common';
import { type Heap, int, NIL, type Root, toInt } from '@swapheap/heap';
import { ACCESSES } from '../../results/cost-model.js';
import { check, type FreshHeapPoint, MIB, mix, nextRandom, shuffled, type WorkloadContext } from '../workload.js';
import { withTargets } from './target.js';

const [SMALL, LARGE] = [50_000, 600_000];
const PROGRAM_ACCESSES = 3_000_000;
const RECENT_RECORDS = 1000;
/** The slots of a node. */
const [NEXT, NUMBER] = [0, 1];

/** A program's data, and how far it has come. */
interface State {
  /** An array of all the nodes. They are also linked in a ring, and neither order is that of their addresses. */
  readonly nodes: Root;
  readonly current: Root;
  readonly recent: Root;
  position: number;
  random: number;
}

function build(heap: Heap, size: number, context: WorkloadContext): State {
  const generator = { random: 1 + context.random(2 ** 30) };
  // The context's own generator would take longer than the rest of the building.
  const quick = { random: (limit: number) => randomBelow(generator, limit) };
  const nodes = heap.root(heap.newArray(size));
  for (const place of shuffled(size, quick)) {
    const node = heap.array([NIL, int(place)]);
    heap.set(nodes, place, node);
  }
  const ring = shuffled(size, quick);
  for (let at = 0; at < size; at++) heap.set(heap.get(nodes, ring[at]), NEXT, heap.get(nodes, ring[(at + 1) % size]));
  const [current, recent] = [heap.root(heap.get(nodes, 0)), heap.root(heap.newArray(RECENT_RECORDS))];
  return { nodes, current, recent, position: 0, random: generator.random };
}

function randomBelow(state: Pick<State, 'random'>, limit: number): number {
  state.random = nextRandom(state.random);
  return (state.random >>> 1) % limit;
}

/** Each makes this many accesses, going on from where it last stopped, and returns a checksum. */
const WORK = {
  /** Looks for one node in the array, by identity. */
  scan(heap: Heap, state: State, accesses: number): number {
    const [nodes, sought, size] = [state.nodes.value, state.current.value, heap.length(state.nodes)];
    let { position } = state;
    let found = 0;
    for (let made = 0; made < accesses; made++) {
      if (heap.get(nodes, position) === sought) found++;
      if (++position === size) position = 0;
    }
    state.position = position;
    return found;
  },
  /** Adds up the numbers along the ring. */
  chase(heap: Heap, { current }: State, accesses: number): number {
    let node = current.value;
    let sum = 0;
    for (let made = 0; made < accesses; made += 2) {
      node = heap.get(node, NEXT);
      sum = (sum + toInt(heap.get(node, NUMBER))) | 0;
    }
    current.value = node;
    return sum;
  },
  /** Reads a random node and its neighbour, updates the node, and makes a record that soon dies. */
  mix(heap: Heap, state: State, accesses: number): number {
    const { nodes, recent } = state;
    const size = heap.length(nodes);
    let sum = 0;
    for (let made = 0; made < accesses; made += 5) {
      const node = heap.get(nodes, randomBelow(state, size));
      const next = heap.get(node, NEXT);
      const number = heap.get(next, NUMBER);
      heap.set(node, NUMBER, number);
      const record = heap.array([node, next, number, NIL, NIL, NIL]);
      heap.set(recent, state.position++ % RECENT_RECORDS, record);
      sum = (sum + toInt(number)) | 0;
    }
    return sum;
  },
} as const;

type Form = 'one-way' | 'two-way';

/** Replaces a random node by one that is a slot longer. */
function growNode(heap: Heap, state: State, form: Form): void {
  const place = randomBelow(state, heap.length(state.nodes));
  const longer = heap.newArray(heap.length(heap.get(state.nodes, place)) + 1);
  const node = heap.get(state.nodes, place);
  heap.set(longer, NEXT, heap.get(node, NEXT));
  heap.set(longer, NUMBER, heap.get(node, NUMBER));
  if (form === 'one-way') heap.becomeForward(node, longer);
  else heap.become(node, longer);
}

/** Goes once round the ring, where each become must have added one slot. */
function digestOf(heap: Heap, { nodes, current }: State, becomes: number): number {
  let [node, checksum, added] = [current.value, 0, 0];
  for (let left = heap.length(nodes); left > 0; left--) {
    checksum = mix(checksum, toInt(heap.get(node, NUMBER)));
    added += heap.length(node) - (NUMBER + 1);
    node = heap.get(node, NEXT);
  }
  check(node === current.value && added === becomes, 'a become went astray');
  return checksum;
}

/** The becomes are evenly spaced, and the first comes at the start. The rate leaves out their own few accesses. */
function plainProgram(kind: keyof typeof WORK, size: number, rate: number | 'once', form?: Form): FreshHeapPoint {
  const becomes = rate === 'once' ? 1 : (rate * PROGRAM_ACCESSES) / ACCESSES;
  const stretches = Math.max(1, becomes);
  const often = form === undefined ? 'no become' : `${rate === 'once' ? rate : count(rate)} ${form}`;
  return {
    label: `${kind} ${size / 1000}k, ${often}`,
    x: (becomes * ACCESSES) / PROGRAM_ACCESSES,
    maxBytes: 1024 * MIB,
    // The programs share their code, so their first runs warm it for each other.
    warmUps: 0,
    beforeBecome: becomes === 0,
    build(heap: Heap, context: WorkloadContext): ReturnType<FreshHeapPoint['build']> {
      const state = build(heap, size, context);
      return {
        run(): number {
          let checksum = 0;
          for (let stretch = 0; stretch < stretches; stretch++) {
            if (form !== undefined) growNode(heap, state, form);
            checksum = mix(checksum, WORK[kind](heap, state, PROGRAM_ACCESSES / stretches));
          }
          return checksum;
        },
        digest: () => digestOf(heap, state, becomes),
      };
    },
  };
}

/** Its targets are on all the programs together, and are in answer/program-targets.ts. */
export const plainPrograms = withTargets(
  'target-programs',
  'Plain programs, by objects and becomes per million accesses',
  [
    plainProgram('scan', LARGE, 0),
    plainProgram('scan', SMALL, 'once', 'two-way'),
    plainProgram('scan', LARGE, 'once', 'one-way'),
    plainProgram('scan', SMALL, 100, 'one-way'),
    plainProgram('scan', LARGE, 1000, 'two-way'),
    plainProgram('scan', SMALL, 10_000, 'one-way'),
    plainProgram('chase', SMALL, 0),
    plainProgram('chase', SMALL, 'once', 'one-way'),
    plainProgram('chase', LARGE, 10, 'two-way'),
    plainProgram('chase', SMALL, 100, 'two-way'),
    plainProgram('chase', LARGE, 1000, 'one-way'),
    plainProgram('chase', SMALL, 10_000, 'two-way'),
    plainProgram('mix', SMALL, 0),
    plainProgram('mix', LARGE, 'once', 'two-way'),
    plainProgram('mix', SMALL, 10, 'one-way'),
    plainProgram('mix', LARGE, 100, 'one-way'),
    plainProgram('mix', SMALL, 1000, 'two-way'),
    plainProgram('mix', LARGE, 10_000, 'one-way'),
  ],
  [],
);
