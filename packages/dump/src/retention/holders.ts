// Chooses the holders to name: the deepest that still account for the bytes, but no deeper than a collection or a list.
import { type Branch, MOST_TURNS } from './holder-tree.js';

/**
 * Describes something that alone keeps much of a heap alive: an object, the objects that share a path, or a group of roots.
 *
 * @category Inspecting dumps
 */
export interface Holder {
  /** The path from a root to the holder, such as `server → Server.recent → Entry`. */
  readonly path: string;
  /** The bytes that would be freed without the holder. In {@link Inspection.growth}, it is the increase in those bytes. */
  readonly retainedBytes: number;
}

/** What to blame holders for: their size, or their growth. */
export interface Measure {
  bytesOf(branch: Branch): number;
  /** Whether to blame the collection that holds these, in place of the objects themselves. */
  areElements(branch: Branch): boolean;
  /** Less than this is not worth naming. */
  readonly least: number;
}

/** An owner is listed as well as the holders inside it only if they leave this share of its bytes unexplained. */
const SHARE_UNEXPLAINED = 0.5;
/** This many properties of one class and of like size are the entries of a dictionary. */
const LEAST_ENTRIES = 8;
const LIKE_SIZE = 4;

/** The greatest number of times that `step` occurs on any one path down from a branch. */
const turnsOf = (branch: Branch, step: number): number =>
  Number(branch.step === step) + Math.max(0, ...branch.children.map((child) => turnsOf(child, step)));

/** Whether a branch is the head of a list, a tree or a chain of closures, most of which lies beyond it. */
function isHead({ children, cls, retainedBytes }: Branch): boolean {
  const links = children.filter((child) => turnsOf(child, child.step) >= (child.cls === cls ? 2 : MOST_TURNS));
  return 2 * links.reduce((sum, link) => sum + link.retainedBytes, 0) > retainedBytes;
}

/** Returns the holders that are worth naming, biggest first. */
export function holdersAmong(branches: readonly Branch[], { bytesOf, areElements, least }: Measure): Holder[] {
  const found: Holder[] = [];
  const isEntry = (branch: Branch, siblings: readonly Branch[]): boolean =>
    siblings.filter((each) => each.cls === branch.cls && LIKE_SIZE * bytesOf(each) >= bytesOf(branch)).length >=
    LEAST_ENTRIES;

  /** Returns the bytes that the holders named in this branch account for. */
  const visit = (branch: Branch): number => {
    const bytes = bytesOf(branch);
    const elements: Branch[] = [];
    let explained = 0;
    for (const child of isHead(branch) ? [] : branch.children) {
      const isBig = bytesOf(child) >= least;
      if (!areElements(child) && !(isBig && isEntry(child, branch.children))) explained += visit(child);
      else if (isBig) elements.push(child);
    }
    // An owner that is mostly explained would only stand above the real holders, so its elements are named in its place.
    const isNamed = bytes - explained >= Math.max(least, SHARE_UNEXPLAINED * bytes);
    for (const each of isNamed ? [branch] : elements) found.push({ path: each.path, retainedBytes: bytesOf(each) });
    return isNamed ? bytes : elements.reduce((sum, each) => sum + bytesOf(each), explained);
  };
  for (const branch of branches) visit(branch);
  return found.sort((a, b) => b.retainedBytes - a.retainedBytes);
}
