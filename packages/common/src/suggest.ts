import { distance } from 'fastest-levenshtein';
import { InputError } from './errors.js';

/**
 * Returns a sentence to follow a complaint about the name `wrong`. If one of `names` is spelled much like `wrong` (ignoring
 * case) or starts with it, the sentence is "Did you mean …?". Otherwise it lists all of `names`, or says that there are
 * none. Never collects.
 *
 * @category Errors
 */
export function suggest(wrong: string, names: readonly string[]): string {
  if (names.length === 0) return 'There are none to choose from.';
  const cost = (name: string): number => distance(wrong.toLowerCase(), name.toLowerCase());
  const [nearest] = names.toSorted((a, b) => cost(a) - cost(b));
  const guess =
    cost(nearest) <= Math.max(2, nearest.length / 3) ? nearest : names.find((name) => wrong && name.startsWith(wrong));
  return guess === undefined ? `Choose from ${names.join(', ')}.` : `Did you mean ${guess}?`;
}

/** Refuses a name that is not among those known, with a suggestion. */
export function checkKnown(what: string, names: readonly string[], known: readonly string[]): void {
  const wrong = names.find((name) => !known.includes(name));
  if (wrong !== undefined) throw new InputError('USAGE', `no ${what} is called ${wrong}. ${suggest(wrong, known)}`);
}

/** Refuses a list in which a name comes twice, as when a user's module reuses a built-in name. */
export function checkDistinct(what: string, names: readonly string[]): void {
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined) throw new InputError('BAD_FILE', `the ${what} name ${repeated} is taken; choose another`);
}
