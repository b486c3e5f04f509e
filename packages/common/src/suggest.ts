import { distance } from 'fastest-levenshtein';
import { InputError } from './errors.js';

/** The end of a sentence about a wrong name: the nearest right one if one is near, else all of them. Never collects. */
export function suggest(wrong: string, names: readonly string[]): string {
  const cost = (name: string): number => distance(wrong.toLowerCase(), name);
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

/** Refuses a name that a user's module gives to something, if another has it already. */
export function checkDistinct(what: string, names: readonly string[]): void {
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined) throw new InputError('BAD_FILE', `the ${what} name ${repeated} is taken; choose another`);
}
