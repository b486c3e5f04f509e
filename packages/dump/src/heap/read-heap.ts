// The graph of one of swapheap's own heaps, such as an image makes.

import { badFile, type Chunks, FILE_LIMITS, size as sizeText, strategyNamed } from '@swapheap/common';
import { type Address, type Heap, HeapError, layout, loadImage, type Space, type Word } from '@swapheap/heap';
import { Column } from '../graph/column.js';
import { DumpBuilder } from '../graph/dump-builder.js';
import type { Dump } from '../graph/graph.js';
import { checkLimit } from '../graph/limits.js';

const { BYTES_PER_WORD, bodyOf, hasSlots, isForwarder, isReference, lengthOf, sizeOf } = layout;
/** Where the head of an image gives its length in words. */
const LENGTH_AT = 12;
const LONGEST_SYMBOL_BYTES = 120;

/** Claims to have every external that an image asks for, since the graph does not depend on what they hold. */
const ANY_EXTERNALS = new Proxy({}, { getOwnPropertyDescriptor: () => ({ configurable: true }) });

/** The heap as a collector sees it. */
export function spaceOf(heap: Heap): Space {
  const seen: Space[] = [];
  heap.listen({ detail: 'summary', attach: (space) => seen.push(space), event: () => undefined })();
  return seen[0];
}

/** Reads no further than the length that the head gives. Every other fault is left for `loadImage` to name. */
async function bytesOf(head: Buffer, chunks: Chunks): Promise<Buffer> {
  if (head.length < LENGTH_AT + BYTES_PER_WORD) return head;
  const promised = head.readUInt32LE(LENGTH_AT) * BYTES_PER_WORD;
  const bytes = roomFor(promised);
  let length = 0;
  for await (const chunk of chunks) {
    if (length + chunk.length > promised)
      throw badFile(
        `not a whole, valid image: it is too long: it has more than the ${promised} bytes that its head gives`,
      );
    bytes.set(chunk, length);
    length += chunk.length;
  }
  return bytes.subarray(0, length);
}

/** The system gives memory only to the pages that are written, so a false length costs nothing. */
function roomFor(length: number): Buffer {
  const claim = `its head gives the image a length of ${sizeText(length)}`;
  if (length > FILE_LIMITS.imageBytes) throw badFile(`${claim}, and the limit is ${sizeText(FILE_LIMITS.imageBytes)}`);
  try {
    return Buffer.alloc(length);
  } catch {
    throw badFile(`${claim}, and the system refused that much memory`);
  }
}

export async function readImage(head: Buffer, chunks: Chunks): Promise<Dump> {
  try {
    const options = { maxBytes: 2 ** 32, checked: false, webAssembly: false, externals: ANY_EXTERNALS };
    return dumpOf(spaceOf(loadImage(await bytesOf(head, chunks), strategyNamed().create(), options).heap));
  } catch (error) {
    throw error instanceof HeapError ? badFile(error.message.replace(/^This is /, '').replace(/\.$/, '')) : error;
  }
}

/** The text of a symbol, which is stored as UTF-16. A string is the program's data, and is never read. */
function symbolIn(space: Space, word: Word): string | undefined {
  if (!isReference(word)) return undefined;
  const { words } = space;
  const address = space.addressOf(word);
  if (space.classAt(address).kind !== 'symbol') return undefined;
  const start = words.byteOffset + bodyOf(words, address) * BYTES_PER_WORD;
  return Buffer.from(words.buffer, start, Math.min(lengthOf(words, address), LONGEST_SYMBOL_BYTES)).toString('utf16le');
}

function dumpOf(space: Space): Dump {
  const { words } = space;
  const builder = new DumpBuilder('image', BYTES_PER_WORD);
  /** Each object's number. The index is half its address, since objects are at least two words apart. */
  const numbers = new Uint32Array((space.top >> 1) + 1);
  // `Uint32Array.from` would first gather the addresses on the JavaScript heap.
  const addresses = new Column();
  for (const address of space.objects()) if (!isForwarder(words[address])) addresses.push(address);
  checkLimit('objects', addresses.length);
  const objects = addresses.take();
  for (const [number, address] of objects.entries()) numbers[address >> 1] = number;
  const numberOf = (word: Word): number | undefined =>
    isReference(word) ? numbers[space.addressOf(word) >> 1] : undefined;
  for (const address of objects as Iterable<number> as Iterable<Address>) {
    const { name, kind, fields } = space.classAt(address);
    const body = bodyOf(words, address);
    const slots = hasSlots(words[address]) ? lengthOf(words, address) : 0;
    builder.addObject({
      name,
      kind,
      slots,
      bytes: sizeOf(words, address) * BYTES_PER_WORD,
      targetOf: (slot) => numberOf(words[body + slot] as Word),
      symbolAt: (slot) => symbolIn(space, words[body + slot] as Word),
      nameOf: (slot) => (kind === 'fields' ? `.${fields[slot]}` : ''),
    });
  }
  for (const { words: roots, size, names } of space.rootSets) {
    for (let index = 0; index < size; index++) builder.addRoot(numberOf(roots[index] as Word), names[index] ?? '');
  }
  return builder.finish();
}
