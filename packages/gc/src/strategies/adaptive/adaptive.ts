import { type Collector, layout, type Reference, type Space, type Word } from '@swapheap/heap';
import { PARTS } from '../../collector/compacting-collector.js';
import { Forwarding } from '../forwarding/forwarding.js';
import { Sweeper } from '../sweep/sweeper.js';

const { ID_OFFSET, NIL_WORD } = layout;

/**
 * What the parts of a clean-up take, in units of what the read barrier adds to one load, which is about a nanosecond.
 * Each is up to twice its measured time, and `start` is several times that, so that doubtful clean-ups are not made.
 */
const PRICE = {
  start: 8192,
  /** With one or two forwarders, vector instructions compare each word. With more, each word is looked up in a bitmap. */
  comparedWord: 1 / 4,
  lookedUpWord: 2,
  rememberedSlot: 16,
  forwarder: 256,
} as const;

/**
 * A clean-up keeps the barrier off only until the next become. So the loads since the latest become show what a clean-up
 * would save, and the earlier ones count for only this much.
 */
const WEIGHT_OF_EARLIER_LOADS = 1 / 8;

/** The cost is compared with the price at least this many times on its way there. */
const REVIEWS = 4;
const LEAST_LOADS_BETWEEN_REVIEWS = 256;

class Adaptive extends Forwarding {
  override readonly name: string = 'adaptive';
  private sweeper!: Sweeper;
  /** The barrier's count of loads when it came on, and at the latest become. */
  private loadsAtFirst = 0;
  private loadsAtLatest = 0;

  override attach(space: Space): void {
    super.attach(space);
    this.sweeper = new Sweeper(space, this[PARTS]);
  }

  /** The rule for renting or buying: pay for the barrier until that has cost as much as a sweep, and then sweep. */
  reviewBarrier(): number {
    const { space, loadsAtFirst, loadsAtLatest, price } = this;
    const cost =
      space.barrier.loads - loadsAtLatest + Math.floor(WEIGHT_OF_EARLIER_LOADS * (loadsAtLatest - loadsAtFirst));
    if (cost >= price) {
      space.runIfStackAllows(this.cleanUp.bind(this, cost, price));
      return price / REVIEWS;
    }
    space.onStep?.({ type: 'barrier', cost, price });
    return Math.max(LEAST_LOADS_BETWEEN_REVIEWS, Math.min(price - cost, price / REVIEWS));
  }

  protected override redirect(reference: Reference, target: Word): void {
    this.loadsAtLatest = this.space.barrier.loads;
    if (this.space.redirects === 0) this.loadsAtFirst = this.loadsAtLatest;
    super.redirect(reference, target);
  }

  /** What a clean-up would take now. While every forwarder is young, its sweep leaves out the old objects. */
  private get price(): number {
    const { generations, redirects, rootSets, top } = this.space;
    const isYoung = generations.lastingRedirects === 0;
    let price = PRICE.start + PRICE.forwarder * redirects;
    price += (isYoung ? top - generations.boundary : top) * (redirects > 2 ? PRICE.lookedUpWord : PRICE.comparedWord);
    if (isYoung) price += PRICE.rememberedSlot * generations.rememberedCount;
    for (const { size } of rootSets) price += PRICE.lookedUpWord * size;
    return Math.ceil(price);
  }

  private cleanUp(cost: number, price: number): void {
    const { space } = this;
    const sources = space.barrier.redirected().filter((source) => this.redirectOf(source as Reference) !== source);
    space.onSummary?.({ type: 'clean-up', forwarders: space.redirects, cost, price });
    this.sweeper.sweep(sources, (index) => this.resolve(sources[index] as Reference));
    // The forwarders are now garbage, but a young collection would still take the target of an old one for a root.
    for (const source of sources as Iterable<Reference>) {
      space.words[this.forwarderOf(source) + ID_OFFSET] = NIL_WORD;
      this.announceRedirect(source, NIL_WORD);
    }
    space.barrier.turnOff();
    space.onSummary?.({ type: 'end' });
  }
}

/**
 * Returns a strategy that leaves forwarders, as {@link forwarding} does, but removes them once they have cost too much.
 * Never collects.
 *
 * When the read barrier has cost about as much as a sweep would, the strategy makes a *clean-up*: one sweep that
 * removes all the forwarders and turns the barrier off. That happens even in a program that only reads.
 *
 * A clean-up is not a collection. It moves nothing, frees nothing and makes no Value stale. Counts of work decide when
 * it comes, and never a clock, so a program always cleans up at the same point.
 *
 * @category Strategies
 */
export function adaptive(): Collector {
  return new Adaptive();
}
