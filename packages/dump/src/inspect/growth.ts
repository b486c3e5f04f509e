// What grew from one dump to the next. Addresses do not last, so classes are matched by name, and holders by path.
import type { ClassSummary } from '../retention/class-summary.js';
import { allOf, type Branch } from '../retention/holder-tree.js';
import { type Holder, holdersAmong } from '../retention/holders.js';
import { withoutCounts } from '../retention/routes.js';
import { type Amount, withMovedHolders } from './moved-holders.js';

/** How much a class grew, counting live objects only. */
interface ClassGrowth {
  /** The class. */
  readonly name: string;
  /** How many more objects it has. */
  readonly objects: number;
  /** How many more bytes they take. */
  readonly bytes: number;
}

/** The last dump less the first. */
export interface Growth {
  /** The classes that grew, largest growth first. */
  readonly classes: readonly ClassGrowth[];
  /** The holders that grew, each with how much more it retains, largest growth first. */
  readonly holders: readonly Holder[];
  /** With three or more dumps: the names and paths in those lists that grew from each dump to the next. */
  readonly everyTime?: { readonly classes: readonly string[]; readonly holders: readonly string[] };
}

/** All that is kept of a dump for comparing. */
export interface Census {
  readonly classes: ReadonlyMap<string, Amount>;
  readonly holders: ReadonlyMap<string, Amount>;
}

const ARROW = ' → ';
const NONE: Amount = { objects: 0, bytes: 0 };
/** A holder is not named if it grew by less than this share of the largest growth. */
const LEAST_SHARE = 0.001;
const LEAST_PART_OF_GROWTH = 0.2;

export function censusOf(classes: readonly ClassSummary[], tree: readonly Branch[]): Census {
  const holders = new Map<string, Amount>();
  const count = (key: string, objects: number, bytes: number): void => {
    const sum = holders.get(key) ?? NONE;
    holders.set(key, { objects: sum.objects + objects, bytes: sum.bytes + bytes });
  };
  const add = ({ path, objects, retainedBytes, children }: Branch, above: readonly string[]): void => {
    const key = withoutCounts(path);
    // The links of a list have one path, and the first of them already retains the others.
    if (!above.includes(key)) count(key, objects, retainedBytes);
    // What the stack also holds for a moment rises above its owner in the tree. It still counts towards the owners on its
    // path, or they would seem to have grown by that much once the stack lets go.
    const parent = `${above.at(-1)}${ARROW}`;
    for (let end = key.indexOf(ARROW); end >= 0; end = key.indexOf(ARROW, end + 1)) {
      const owner = key.slice(0, end);
      if (!above.includes(owner) && !parent.startsWith(owner + ARROW)) count(owner, 0, retainedBytes);
    }
    for (const child of children) add(child, [...above, key]);
  };
  for (const branch of tree) add(branch, []);
  return {
    classes: new Map(classes.map(({ name, live, liveBytes }) => [name, { objects: live, bytes: liveBytes }])),
    holders,
  };
}

/** `taken` are oldest first, and `tree` is that of the last. */
export function growthOf(taken: readonly Census[], tree: readonly Branch[], rows: Rows): Growth {
  const censuses = taken.map((census): Census => ({ ...census, holders: withMovedHolders(census.holders, tree) }));
  const [first, last] = [censuses[0], censuses[censuses.length - 1]];
  const change = (list: keyof Census, key: string, from = first, to = last): Amount => {
    const [before, after] = [from[list].get(key) ?? NONE, to[list].get(key) ?? NONE];
    return { objects: after.objects - before.objects, bytes: after.bytes - before.bytes };
  };
  const classes = Array.from(last.classes.keys(), (name) => ({ name, ...change('classes', name) }))
    .filter(isGrowth)
    .sort((a, b) => b.bytes - a.bytes || b.objects - a.objects)
    .slice(0, rows.classes);
  const changeOf = (branch: Branch): Amount => {
    const key = withoutCounts(branch.path);
    const amount = change('holders', key);
    // Several branches may be written as one path, and a small one among them is not what grew.
    return branch.retainedBytes >= LEAST_PART_OF_GROWTH * amount.bytes ? amount : NONE;
  };
  const largest = allOf(tree).reduce((most, branch) => Math.max(most, changeOf(branch).bytes), 0);
  const grown = holdersAmong(tree, {
    bytesOf: (branch) => changeOf(branch).bytes,
    // If a collection has no more elements than it had, then what grew is inside them.
    areElements: (branch) => branch.areElements && changeOf(branch).objects > 0,
    least: Math.max(1, LEAST_SHARE * largest),
  });
  const holders = [...new Map(grown.map((holder) => [withoutCounts(holder.path), holder])).values()].slice(
    0,
    rows.holders,
  );
  if (censuses.length < 3) return { classes, holders };

  const alwaysGrew = (list: keyof Census, key: string): boolean =>
    censuses.slice(1).every((census, index) => isGrowth(change(list, key, censuses[index], census)));
  const everyTime = {
    classes: classes.map(({ name }) => name).filter((name) => alwaysGrew('classes', name)),
    holders: holders.map(({ path }) => path).filter((path) => alwaysGrew('holders', withoutCounts(path))),
  };
  return { classes, holders, everyTime };
}

/** The most rows in each kind of list. */
export type Rows = Readonly<Record<keyof Census, number>>;

const isGrowth = ({ objects, bytes }: Amount): boolean => bytes > 0 || (bytes === 0 && objects > 0);
