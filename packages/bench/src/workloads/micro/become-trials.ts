// The cost of a become call alone, on any heap. Every strategy leaves the same garbage, and what that garbage adds to
// the next collection is measured separately.
import { type Heap, NIL, type Root, type Value } from '@swapheap/heap';
import { check, type Trial } from '../workload.js';

/**
 * A one-way become goes to a copy. So does a two-way one, of equal size or, as when a collection grows, of another.
 * The graph keeps its shape either way, so strategies that have made different numbers of becomes still hold the same one.
 */
export type Form = 'one-way' | 'two-way' | 'two-way, equal';

const KEEP_ID = { copyId: true } as const;

const lengthsOf = (heap: Heap, arrays: Root): Int32Array =>
  Int32Array.from({ length: heap.length(arrays) }, (_, index) => heap.length(heap.get(arrays, index)));

/** Makes becomes of the arrays in `operands`, each in turn, with partners that were made beforehand. */
export class BecomePairs {
  readonly count: number;
  private readonly partners: Root;
  /** By partner: the form that it was made for, and its length. */
  private forms: Form[] = [];
  private partnerLengths: number[] = [];
  private first = 0;

  constructor(
    private readonly heap: Heap,
    private readonly operands: Root,
    /** The operands' first lengths. A two-way become leaves an operand that long, or one slot longer. */
    private readonly lengths: Int32Array = lengthsOf(heap, operands),
  ) {
    this.count = lengths.length;
    this.partners = heap.root(NIL);
  }

  /** The same pairs, but with the copies of these operands that `holder` has at the time of each call. */
  forCopiesIn(holder: Root): BecomePairs {
    return new BecomePairs(this.heap, holder, this.lengths);
  }

  /** Untimed: makes partners for the next `count` operands, in each of `forms` by turns. */
  prepare(count: number, forms: readonly Form[]): void {
    const { heap } = this;
    this.first = (this.first + this.forms.length) % this.count;
    this.forms = Array.from({ length: count }, (_, index) => forms[index % forms.length]);
    this.partners.value = NIL;
    this.partners.value = heap.newArray(count);
    const lengthsSoFar = new Map<number, number>();
    this.partnerLengths = this.forms.map((form, index) => {
      const place = this.placeOf(index);
      const now = lengthsSoFar.get(place) ?? heap.length(this.operand(index));
      const length = form !== 'two-way' ? now : this.lengths[place] + Number(now === this.lengths[place]);
      lengthsSoFar.set(place, length);
      const partner = heap.newArray(length);
      const operand = this.operand(index);
      for (let slot = 0; slot < this.lengths[place]; slot++) heap.set(partner, slot, heap.get(operand, slot));
      heap.set(this.partners, index, partner);
      return length;
    });
  }

  become(index: number): void {
    if (this.forms[index] === 'one-way') this.heap.becomeForward(this.operand(index), this.partner(index), KEEP_ID);
    else this.heap.become(this.operand(index), this.partner(index));
  }

  /** One call for these partners, which must all be of one form, and no more than there are operands. */
  becomeAll(indexes: readonly number[]): void {
    const [operands, partners] = [
      indexes.map((index) => this.operand(index)),
      indexes.map((index) => this.partner(index)),
    ];
    if (this.forms[indexes[0]] === 'one-way') this.heap.becomeForwardAll(operands, partners, KEEP_ID);
    else this.heap.becomeAll(operands, partners);
  }

  /** Untimed: throws unless the latest become of each operand took effect. */
  verify(made: number = this.forms.length): void {
    for (let index = Math.max(0, made - this.count); index < made; index++) {
      const operand = this.operand(index);
      const isMerged = operand === this.partner(index);
      const isRight =
        isMerged === (this.forms[index] === 'one-way') && this.heap.length(operand) === this.partnerLengths[index];
      check(isRight, 'a become went astray');
    }
  }

  /** Lets go of the partners, which after a two-way become hold the old contents. */
  release(): void {
    this.partners.value = NIL;
  }

  private placeOf(index: number): number {
    return (this.first + index) % this.count;
  }

  private operand(index: number): Value {
    return this.heap.get(this.operands, this.placeOf(index));
  }

  private partner(index: number): Value {
    return this.heap.get(this.partners, index);
  }
}

/** Each call takes `batch` pairs, and each pair counts as one operation. */
export function becomeTrial(
  pairs: BecomePairs,
  form: Form,
  batch: number,
): Required<Pick<Trial, 'reset' | 'run' | 'digest'>> {
  let calls: number[][] = [];
  return {
    reset(operations: number): void {
      pairs.prepare(operations, [form]);
      const callAt = (call: number): number[] => Array.from({ length: batch }, (_, pair) => call * batch + pair);
      calls = batch === 1 ? [] : Array.from({ length: operations / batch }, (_, call) => callAt(call));
    },
    run(operations: number): number {
      if (batch === 1) for (let index = 0; index < operations; index++) pairs.become(index);
      for (const indexes of calls) pairs.becomeAll(indexes);
      return operations;
    },
    digest(): number {
      pairs.verify();
      return 0;
    },
  };
}
