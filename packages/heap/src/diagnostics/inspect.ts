import { BYTES_PER_WORD, bodyOf, hasSlots, lengthOf } from '../bits/header.js';
import { type Address, isReference, type Word } from '../bits/word.js';
import type { Contents } from '../collections/contents.js';
import { printable, quote } from '../contract/errors.js';
import { showImmediate } from '../contract/value.js';
import { readFloat, readText } from '../objects/raw-encoding.js';
import type { HeapSpace } from '../space/heap-space.js';

const MOST_DEPTH = 8;
const MOST_OBJECTS = 200;
const MOST_ITEMS = 40;
const LONGEST_TEXT = 200;

interface Shown {
  /** Whether it was met again, and so needs a label. */
  shared: boolean;
  label: number;
}

/**
 * A graph as one line of text. An object met twice is labelled `&1` where it is shown and is `*1` elsewhere.
 * The limits above bound both the text and the recursion.
 */
export function inspect(space: HeapSpace, contents: Contents, word: Word): string {
  const seen = new Map<Address, Shown>();
  // Labels are known only at the end, so the parts that depend on them are functions.
  const parts: (string | (() => string))[] = [];
  let labels = 0;

  function visit(item: Word, depth: number): void {
    if (!isReference(item)) {
      parts.push(showImmediate(item));
      return;
    }
    const address = space.addressOf(item);
    const earlier = seen.get(address);
    if (!hasSlots(space.words[address])) {
      parts.push(showRaw(space, address));
    } else if (space.classAt(address).kind === 'external') {
      parts.push('External');
    } else if (earlier !== undefined) {
      earlier.shared = true;
      parts.push(() => `*${earlier.label}`);
    } else if (depth === MOST_DEPTH || seen.size === MOST_OBJECTS) {
      parts.push(`${printable(space.classAt(address).name)}(…)`);
    } else {
      const shown: Shown = { shared: false, label: 0 };
      seen.set(address, shown);
      parts.push(() => {
        if (shown.shared) shown.label = ++labels;
        return shown.shared ? `&${shown.label} ` : '';
      });
      visitSlots(address, depth);
    }
  }

  function visitSlots(address: Address, depth: number): void {
    const { name, kind, fields } = space.classAt(address);
    const isOpaque = kind === 'table' || kind === 'list';
    const table = kind === 'table' ? contents.tables.view(address, MOST_ITEMS) : undefined;
    const slots = table ? 2 * table.size : isOpaque ? contents.lengthOf(address) : lengthOf(space.words, address);
    const width = kind === 'table' ? 2 : 1;
    const [open, close] =
      kind === 'fields' || kind === 'table' ? (slots === 0 ? [' {', '}'] : [' { ', ' }']) : ['[', ']'];
    parts.push(kind === 'array' ? open : printable(name) + open);
    for (let slot = 0; slot < Math.min(slots, width * MOST_ITEMS); slot++) {
      parts.push(
        slot === 0 ? '' : slot % width === 0 ? ', ' : ' => ',
        kind === 'fields' ? `${printable(fields[slot])}: ` : '',
      );
      visit(
        isOpaque
          ? contents.load(address, table ? table.slots[slot >> 1] + (slot % 2) : slot)
          : space.loadSlot(address, bodyOf(space.words, address) + slot),
        depth + 1,
      );
    }
    parts.push(slots > width * MOST_ITEMS ? `, … ${slots / width - MOST_ITEMS} more` : '', close);
  }

  visit(word, 0);
  return parts.map((part) => (typeof part === 'string' ? part : part())).join('');
}

function showRaw(space: HeapSpace, address: Address): string {
  const { kind } = space.classAt(address);
  if (kind === 'float') {
    const number = readFloat(space, address);
    return Object.is(number, -0) ? '-0.0' : String(number).replace(/^-?\d+$/, '$&.0');
  }
  if (kind === 'bytes') {
    const length = lengthOf(space.words, address);
    const start = bodyOf(space.words, address) * BYTES_PER_WORD;
    const bytes = Array.from(new Uint8Array(space.words.buffer, start, Math.min(length, MOST_ITEMS)), (byte) =>
      byte.toString(16).padStart(2, '0'),
    );
    return `Bytes<${bytes.join(' ')}${length > MOST_ITEMS ? ` … ${length - MOST_ITEMS} more` : ''}>`;
  }
  const text = quote(readText(space, address, LONGEST_TEXT + 1), LONGEST_TEXT);
  return kind === 'symbol' ? `#${text.replace(/^"([\w+*/<>=!?-]+)"$/, '$1')}` : text;
}
