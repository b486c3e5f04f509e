import { distance } from 'fastest-levenshtein';

/** The end of a sentence about a wrong name: the nearest right one if one is near, else all of them. Never collects. */
export function suggest(wrong: string, names: readonly string[]): string {
  const cost = (name: string): number => distance(wrong.toLowerCase(), name);
  const [nearest] = names.toSorted((a, b) => cost(a) - cost(b));
  const guess =
    cost(nearest) <= Math.max(2, nearest.length / 3) ? nearest : names.find((name) => wrong && name.startsWith(wrong));
  return guess === undefined ? `Choose from ${names.join(', ')}.` : `Did you mean ${guess}?`;
}
