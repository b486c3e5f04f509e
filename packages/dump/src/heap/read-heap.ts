// The graph of one of swapheap's own heaps, such as an image makes.

import { badFile, type Chunks, strategyNamed } from '@swapheap/common';
import { type Address, type Heap, HeapError, layout, loadImage, type Space, type Word } from '@swapheap/heap';
import { DumpBuilder } from '../graph/dump-builder.js';
import type { Dump } from '../graph/graph.js';

const { BYTES_PER_WORD, bodyOf, hasSlots, isForwarder, isReference, lengthOf, sizeOf } = layout;

/** The heap as a collector sees it. */
export function spaceOf(heap: Heap): Space {
  const seen: Space[] = [];
  heap.listen({ detail: 'summary', attach: (space) => seen.push(space), event: () => undefined })();
  return seen[0];
}

export async function readImage(chunks: Chunks): Promise<Dump> {
  const parts: Buffer[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  try {
    const options = { maxBytes: 2 ** 32, checked: false, webAssembly: false };
    return dumpOf(spaceOf(loadImage(Buffer.concat(parts.splice(0)), strategyNamed().create(), options).heap));
  } catch (error) {
    throw error instanceof HeapError ? badFile(error.message.replace(/^This is /, '').replace(/\.$/, '')) : error;
  }
}

function dumpOf(space: Space): Dump {
  const { words } = space;
  const builder = new DumpBuilder('image', BYTES_PER_WORD);
  /** Each object's number. The index is half its address, since objects are at least two words apart. */
  const numbers = new Uint32Array((space.top >> 1) + 1);
  const objects = Uint32Array.from(space.objects()).filter((address) => !isForwarder(words[address]));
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
      nameOf: (slot) => (kind === 'fields' ? `.${fields[slot]}` : ''),
    });
  }
  for (const { words: roots, size, names } of space.rootSets) {
    for (let index = 0; index < size; index++) builder.addRoot(numberOf(roots[index] as Word), names[index] ?? '');
  }
  return builder.finish();
}
