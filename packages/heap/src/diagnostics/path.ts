import { type Address, isReference, type Word } from '../bits/word.js';
import type { Contents } from '../collections/contents.js';
import { printable, quote } from '../contract/errors.js';
import { showImmediate } from '../contract/value.js';
import { WordList } from '../memory/word-list.js';
import { readText } from '../objects/raw-encoding.js';
import type { HeapSpace } from '../space/heap-space.js';
import { Census } from './census.js';

const LONGEST_KEY = 30;

type NamedWord = readonly [name: () => string, word: Word];

function* rootsOf(space: HeapSpace): Generator<NamedWord> {
  for (const set of space.rootSets) {
    for (let index = 0; index < set.size; index++)
      yield [(): string => set.names[index] || `${set.name}[${index}]`, space.loadRoot(set, index)];
  }
}

/** The shortest chain of holders from a root to an object, such as `vm → VM.cache → Pair.cdr ×3 → Pair`. */
export function pathTo(
  space: HeapSpace,
  contents: Contents,
  goal: Address,
  from: Iterable<NamedWord> = rootsOf(space),
): string | undefined {
  /** For each object in the census that no root holds: its holder, and the slot. */
  const links = new WordList('argument');
  const census = new Census(space, contents, {
    withMergedEntries: true,
    onReach(holder, slot): void {
      for (const number of [holder, slot]) links.push(number as Word);
    },
  });
  const roots: (() => string)[] = [];
  for (const [name, word] of from) if (census.add(word)) roots.push(name);
  census.trace(goal);
  let number = census.numberAt(goal);
  if (number < 0) return undefined;
  const steps = [{ text: printable(space.classAt(goal).name), times: 1 }];
  while (number >= roots.length) {
    const [holder, slot] = links.words.subarray(2 * (number - roots.length));
    const text = linkText(space, census, holder as Address, slot);
    if (steps.length > 1 && steps[steps.length - 1].text === text) steps[steps.length - 1].times++;
    else steps.push({ text, times: 1 });
    number = census.numberAt(holder as Address);
  }
  const texts = steps.reverse().map(({ text, times }) => (times === 1 ? text : `${text} ×${times}`));
  return [printable(roots[number]()), ...texts].join(' → ');
}

function linkText(space: HeapSpace, census: Census, holder: Address, slot: number): string {
  const { name, kind, fields } = space.classAt(holder);
  if (kind === 'fields') return printable(`${name}.${fields[slot]}`);
  if (kind === 'ephemeron') return `${name}.value`;
  if (kind !== 'table') return `${name}[${slot}]`;
  return slot % 2 === 0 ? `${name}.keys` : `${name}[${keyText(space, census.load(holder, slot - 1))}]`;
}

function keyText(space: HeapSpace, key: Word): string {
  if (!isReference(key)) return showImmediate(key);
  const { name, kind } = space.classOfWord(key);
  if (kind !== 'string' && kind !== 'symbol') return printable(name);
  const text = quote(readText(space, space.addressOf(key), LONGEST_KEY + 1), LONGEST_KEY);
  return kind === 'symbol' ? `#${text.slice(1, -1)}` : text;
}
