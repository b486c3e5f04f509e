// A million slot reads with becomes spread evenly among them: the figure that break-even rates come from.
import { type Heap, isObject, type Root } from '@swapheap/heap';
import { check, mix, nextRandom, type Point, type Trial, type WorkloadContext } from '../workload.js';

export const RATE_AXIS = 'becomes per million accesses';
const ACCESSES = 1_000_000;
/** Each walk starts afresh at a random object, or it would settle into a few hubs. */
const WALK = 10;
const RATES = { quick: [0, 10, 100, 10_000], full: [0, 1, 3, 10, 30, 100, 300, 1000, 10_000, 100_000] };

/** Walks at random, one read a step. Half of the becomes are one-way, to a fresh copy, and half are two-way. */
function rateTrial(heap: Heap, operands: Root, rate: number, { random }: WorkloadContext): Trial {
  const count = heap.length(operands);
  const { Array: array } = heap.builtins;
  const become = (which: number, choice: number): void => {
    const index = choice % count;
    const length = heap.length(heap.get(operands, index));
    const partner = which % 2 === 0 ? index : (index + 1) % count;
    if (partner === index) {
      const copy = heap.clone(heap.get(operands, index));
      heap.becomeForward(heap.get(operands, index), copy);
    } else {
      heap.become(heap.get(operands, index), heap.get(operands, partner));
    }
    check(heap.length(heap.get(operands, partner)) === length, 'a become went astray');
  };
  return {
    run(): number {
      let state = 1 + random(2 ** 30);
      let checksum = 0;
      for (let accesses = 0, becomes = 0; accesses < ACCESSES; ) {
        state = nextRandom(state);
        if (becomes * ACCESSES < (accesses + WALK) * rate) become(becomes++, state >>> 8);
        let object = heap.get(operands, (state >>> 4) % count);
        const end = accesses + WALK;
        for (accesses++; accesses < end && heap.length(object) > 0; accesses++) {
          state = nextRandom(state);
          const item = heap.get(object, (state >>> 4) % heap.length(object));
          if (isObject(item) && heap.classOf(item) === array) object = item;
        }
        checksum = mix(checksum, heap.length(object));
      }
      return checksum;
    },
  };
}

export function ratePoints(
  full: boolean,
  maxBytes: number,
  load: (heap: Heap, context: WorkloadContext) => { readonly operands: Root; digest(): number },
): Point[] {
  return RATES[full ? 'full' : 'quick'].map((rate) => ({
    label: rate.toLocaleString('en-US'),
    x: rate,
    maxBytes,
    prepare(heap: Heap, context: WorkloadContext): Trial {
      const { operands, digest } = load(heap, context);
      return { ...rateTrial(heap, operands, rate, context), digest };
    },
  }));
}
