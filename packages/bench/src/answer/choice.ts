// Which strategy to choose. A strategy's loss is its cost over the best strategy's, and the choice is the strategy whose
// worst loss is least. The worst is taken over whatever the user has not told us: the kind of access, perhaps the rate,
// and with generations the age of the operands.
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
  /** One for each set of workers, and their median. */
  readonly samples: readonly number[];
  readonly factor: number;
}

export interface Choice {
  /** Null if the run was too noisy to tell. */
  readonly choose: string | null;
  /** Each strategy's worst loss, least first. */
  readonly worst: readonly Loss[];
  /** The strategy whose worst loss is least, and any others that were not shown to be worse. */
  readonly leaders: readonly string[];
  /** How the leaders compare, if there are several. */
  readonly doubt: Extract<Relation, 'tie' | 'not settled'> | undefined;
}

function lossesIn(model: Model, place: number, rates: readonly number[]): Loss[] {
  const { strategy, sets } = model[place];
  return ACCESS_KINDS.flatMap((access) =>
    rates.map((rate) => {
      const bestIn = (set: number): number => Math.min(...model.map((each) => costAt(each.sets[set], access, rate)));
      const samples = sets.map((costs, set) => costAt(costs, access, rate) / bestIn(set));
      return { strategy, access, rate, samples, factor: median(samples) };
    }),
  );
}

/** Where worst losses are too close to call, noise would decide. The mean loss over all rates decides instead. */
export function choiceOf(models: readonly Model[], noise: number, rate: number | undefined): Choice {
  const strategies = models[0].map(({ strategy }) => strategy);
  const lossesOf = (strategy: string, rates: readonly number[]): Loss[] =>
    models.flatMap((model) => lossesIn(model, strategies.indexOf(strategy), rates));
  const worst = strategies
    .map((each) =>
      lossesOf(each, rate === undefined ? ALL_RATES : [rate]).reduce((a, b) => (b.factor > a.factor ? b : a)),
    )
    .sort((a, b) => a.factor - b.factor);
  const relations = worst.map(({ samples }) => relationOf(ratioOf(samples, worst[0].samples)));
  const leaders = worst.filter((_, index) => relations[index] !== 'more').map(({ strategy }) => strategy);
  const isTie = relations.every((relation) => relation === 'tie' || relation === 'more');
  const doubt = leaders.length === 1 ? undefined : isTie ? 'tie' : 'not settled';
  const meanLoss = (each: string): number => geometricMean(lossesOf(each, ALL_RATES).map(({ factor }) => factor));
  const [steadiest] = strategies.filter((each) => leaders.includes(each)).sort((a, b) => meanLoss(a) - meanLoss(b));
  return { choose: doubt === 'not settled' && noise > TOO_NOISY ? null : steadiest, worst, leaders, doubt };
}
