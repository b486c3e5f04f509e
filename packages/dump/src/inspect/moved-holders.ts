// The shortest path to an object can change while the object stays as it was: a module's variable may be reached from the
// stack in one dump, and from a timer in the next. Taking it for a new holder would blame something constant.
import { allOf, type Branch } from '../retention/holder-tree.js';
import { withoutCounts } from '../retention/routes.js';

export interface Amount {
  /** The objects of a class, or those at the end of a holder's path. */
  readonly objects: number;
  readonly bytes: number;
  /** The objects that take those bytes. For a holder, they are all that it retains. */
  readonly parts: number;
}

export const NONE: Amount = { objects: 0, bytes: 0, parts: 0 };

export const plus = (a: Amount, b: Amount): Amount => ({
  objects: a.objects + b.objects,
  bytes: a.bytes + b.bytes,
  parts: a.parts + b.parts,
});

const NAMED_STEP = /^variable |\.[\p{L}_$#]| listeners of '|^a constant /u;

/** The endings of a path that start at a variable or a property, longest first. Any closure may capture a variable. */
function endingsOf(path: string): string[] {
  const steps = path.split(' → ').map((step) => step.replace(/^.* captures /, 'variable '));
  return steps.flatMap((step, index) => (NAMED_STEP.test(step) ? [steps.slice(index).join(' → ')] : []));
}

/**
 * Returns an earlier dump's holders, and adds an amount for each path of `tree` that is new but leads to old objects. The
 * new path gets the amount of the vanished path that has the longest ending in common with it.
 */
export function withMovedHolders(earlier: ReadonlyMap<string, Amount>, tree: readonly Branch[]): Map<string, Amount> {
  const branches = allOf(tree).map((branch) => ({ ...branch, path: withoutCounts(branch.path) }));
  const paths = new Set(branches.map(({ path }) => path));
  const vanished = new Map<string, Amount[]>();
  for (const [path, amount] of [...earlier].sort(([, a], [, b]) => a.bytes - b.bytes)) {
    for (const ending of paths.has(path) ? [] : endingsOf(path)) {
      if (!vanished.has(ending)) vanished.set(ending, []);
      vanished.get(ending)?.push(amount);
    }
  }
  const holders = new Map(earlier);
  const taken = new Set<Amount>();
  // The biggest new paths are matched first, each with the biggest vanished path that is still free.
  for (const { path } of [...branches].sort((a, b) => b.retainedBytes - a.retainedBytes)) {
    for (const ending of holders.has(path) ? [] : endingsOf(path)) {
      const amount = vanished.get(ending)?.findLast((each) => !taken.has(each));
      if (amount === undefined) continue;
      holders.set(path, amount);
      taken.add(amount);
      break;
    }
  }
  // An owner has not grown by old objects that have moved into it, or that something else also held at the time.
  for (const { path, children } of branches.reverse()) {
    const keys = [...new Set(children.map((child) => withoutCounts(child.path)))];
    const { objects, bytes } = holders.get(path) ?? NONE;
    const inside = keys.map((key) => holders.get(key) ?? NONE).reduce(plus, NONE);
    if (inside.bytes > bytes) holders.set(path, { ...inside, objects });
  }
  return holders;
}
