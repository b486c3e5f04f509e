// Which strategy to choose. Its loss is its cost over the best strategy's, and the choice is the one whose worst loss is
// least, over whatever the user has not told us: the kind of access, and perhaps the rate.
import { geometricMean, median } from 'simple-statistics';
import { ACCESS_KINDS, type Access, ALL_RATES, costAt, type Model } from '../results/cost-model.js';
import { LEAST_DIFFERENCE, type Relation, ratioOf, relationOf } from '../results/statistics.js';

/** With more noise than this, a run that does not settle the choice makes none. */
const TOO_NOISY = 2 * LEAST_DIFFERENCE;

/** A strategy's loss at one kind of access and one rate. */
export interface Loss {
  readonly strategy: string;
  readonly access: Access;
  readonly rate: number;
  /** One for each set of isolates, and their median. */
  readonly samples: readonly number[];
  readonly factor: number;
}

export interface Choice {
  /** Null if the run was too noisy to tell. */
  readonly choose: string | null;
  /** Each strategy's worst loss, least first. */
  readonly worst: readonly Loss[];
  /** The strategies that were not shown to be worse than the least, with that one. Often it is alone. */
  readonly front: readonly string[];
  /** How the front stands, if it has more than one. */
  readonly doubt: Extract<Relation, 'tie' | 'not settled'> | undefined;
}

function lossesOf(model: Model, { strategy, sets }: Model[number], rates: readonly number[]): Loss[] {
  return ACCESS_KINDS.flatMap((access) =>
    rates.map((rate) => {
      const bestIn = (set: number): number => Math.min(...model.map((each) => costAt(each.sets[set], access, rate)));
      const samples = sets.map((costs, set) => costAt(costs, access, rate) / bestIn(set));
      return { strategy, access, rate, samples, factor: median(samples) };
    }),
  );
}

/** Where worst losses are too close to call, noise would decide. The mean loss over all rates decides instead. */
export function choiceOf(model: Model, noise: number, rate: number | undefined): Choice {
  const worst = model
    .map((each) =>
      lossesOf(model, each, rate === undefined ? ALL_RATES : [rate]).reduce((a, b) => (b.factor > a.factor ? b : a)),
    )
    .sort((a, b) => a.factor - b.factor);
  const relations = worst.map(({ samples }) => relationOf(ratioOf(samples, worst[0].samples)));
  const front = worst.filter((_, index) => relations[index] !== 'more').map(({ strategy }) => strategy);
  const isTie = relations.every((relation) => relation === 'tie' || relation === 'more');
  const doubt = front.length === 1 ? undefined : isTie ? 'tie' : 'not settled';
  const meanLoss = (each: Model[number]): number =>
    geometricMean(lossesOf(model, each, ALL_RATES).map(({ factor }) => factor));
  const [steadiest] = model
    .filter(({ strategy }) => front.includes(strategy))
    .sort((a, b) => meanLoss(a) - meanLoss(b));
  return { choose: doubt === 'not settled' && noise > TOO_NOISY ? null : steadiest.strategy, worst, front, doubt };
}
