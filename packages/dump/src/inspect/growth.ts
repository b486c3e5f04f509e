// What grew from one dump to the next. Addresses do not last, so classes are matched by name, and holders by path.
import type { ClassSummary } from '../retention/class-summary.js';
import { allOf, type Branch } from '../retention/holder-tree.js';
import { type Holder, holdersAmong } from '../retention/holders.js';
import { withoutCounts } from '../retention/routes.js';
import { type Amount, NONE, plus, withMovedHolders } from './moved-holders.js';

/**
 * Says how much a class grew from the first dump to the last, counting live objects only.
 *
 * @category Inspecting dumps
 */
export interface ClassGrowth {
  /** The name of the class. */
  readonly name: string;
  /** The increase in the number of objects. It is negative if there are fewer objects, which take more bytes. */
  readonly objects: number;
  /** The increase in their total size. */
  readonly bytes: number;
}

/**
 * Says what grew from the first of several dumps to the last. Classes are matched by name, and holders by path.
 *
 * @category Inspecting dumps
 */
export interface Growth {
  /** The classes that grew, with the largest growth first. */
  readonly classes: readonly ClassGrowth[];
  /** The holders that grew, with the largest growth first. Each `retainedBytes` is the increase, not the total. */
  readonly holders: readonly Holder[];
  /** The names and paths in the two lists that grew by a fair amount from every dump to the next. It needs three dumps or more. */
  readonly everyTime?: { readonly classes: readonly string[]; readonly holders: readonly string[] };
}

/** All that is kept of a dump for comparing. */
export interface Census {
  readonly classes: ReadonlyMap<string, Amount>;
  readonly holders: ReadonlyMap<string, Amount>;
}

const ARROW = ' → ';
/** A holder is not named if it grew by less than this share of the largest growth. */
const LEAST_SHARE = 0.001;
/** Several branches may be written as one path. A branch smaller than this share of the path's growth is not its cause. */
const LEAST_PART_OF_GROWTH = 0.2;
/** A change between two dumps is noise if it is less than this share of the average change. */
const FAIR_SHARE = 0.05;
/** Something that gained no more objects than this grew by their size, as a string or an array of numbers does. */
const FEW_PARTS = 10;

export function censusOf(classes: readonly ClassSummary[], tree: readonly Branch[]): Census {
  const holders = new Map<string, Amount>();
  const count = (key: string, amount: Amount): void => {
    holders.set(key, plus(holders.get(key) ?? NONE, amount));
  };
  const add = (branch: Branch, above: readonly string[]): void => {
    const { path, objects, retainedBytes: bytes, retainedObjects: parts, children } = branch;
    const key = withoutCounts(path);
    // The links of a list have one path, and the first of them already retains the others.
    if (!above.includes(key)) count(key, { objects, bytes, parts });
    // An object that the stack also holds for a moment is no longer under its owner in the dominator tree. It is still
    // counted for each owner on its path, or those owners would seem to have grown once the stack lets go.
    const parent = `${above.at(-1)}${ARROW}`;
    for (let end = key.indexOf(ARROW); end >= 0; end = key.indexOf(ARROW, end + 1)) {
      const owner = key.slice(0, end);
      if (!above.includes(owner) && !parent.startsWith(owner + ARROW)) count(owner, { objects: 0, bytes, parts });
    }
    for (const child of children) add(child, [...above, key]);
  };
  for (const branch of tree) add(branch, []);
  return {
    classes: new Map(
      classes.map(({ name, live, liveBytes }) => [name, { objects: live, bytes: liveBytes, parts: live }]),
    ),
    holders,
  };
}

/** `taken` has a census of each dump, oldest first, and `tree` is the holder tree of the last dump. */
export function growthOf(taken: readonly Census[], tree: readonly Branch[], rows: Rows): Growth {
  const censuses = taken.map((census): Census => ({ ...census, holders: withMovedHolders(census.holders, tree) }));
  const [first, last] = [censuses[0], censuses[censuses.length - 1]];
  const change = (list: keyof Census, key: string, from = first, to = last): Amount => {
    const [before, after] = [from[list].get(key) ?? NONE, to[list].get(key) ?? NONE];
    return {
      objects: after.objects - before.objects,
      bytes: after.bytes - before.bytes,
      parts: after.parts - before.parts,
    };
  };
  const classes = Array.from(last.classes.keys(), (name) => ({ name, ...change('classes', name) }))
    .filter(isGrowth)
    .sort((a, b) => b.bytes - a.bytes || b.objects - a.objects)
    .slice(0, rows.classes)
    .map(({ name, objects, bytes }) => ({ name, objects, bytes }));
  const changeOf = (branch: Branch): Amount => {
    const key = withoutCounts(branch.path);
    const amount = change('holders', key);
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
    isSteady(censuses.slice(1).map((census, index) => change(list, key, censuses[index], census)));
  const everyTime = {
    classes: classes.map(({ name }) => name).filter((name) => alwaysGrew('classes', name)),
    holders: holders.map(({ path }) => path).filter((path) => alwaysGrew('holders', withoutCounts(path))),
  };
  return { classes, holders, everyTime };
}

/**
 * Whether each of these changes is a fair part of the whole growth. A cache that is full may still enlarge its table, so
 * whatever grew by gaining objects must not have stopped gaining them. Their number may fall, as when V8 flattens a string.
 */
function isSteady(changes: readonly Amount[]): boolean {
  const total = changes.reduce(plus);
  const share = FAIR_SHARE / changes.length;
  const hasStopped = ({ parts }: Amount): boolean => total.parts > FEW_PARTS && Math.abs(parts) < share * total.parts;
  return changes.every((change) => isGrowth(change) && change.bytes >= share * total.bytes && !hasStopped(change));
}

/** The most rows in each kind of list. */
export type Rows = Readonly<Record<keyof Census, number>>;

const isGrowth = ({ objects, bytes }: Amount): boolean => bytes > 0 || (bytes === 0 && objects > 0);
