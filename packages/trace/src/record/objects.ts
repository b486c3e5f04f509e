import {
  type Address,
  FALSE,
  type HeapClass,
  layout,
  NIL,
  type Place,
  type Reference,
  type Space,
  TRUE,
} from '@swapheap/heap';
import { toBase64 } from '../base64.js';
import type { EventOf, TraceEvent, TracePlace, TraceRemembered, TraceValue } from '../format.js';

const { BYTES_PER_WORD, ID_OFFSET, bodyOf, hasSlots, indexOf, intOf, isReference, lengthOf, sizeOf } = layout;
const { aliasEntry, handleAt } = layout.handleTable;

export type Emit = (event: TraceEvent) => void;

export function traceValueOf(word: number): TraceValue {
  // A wrong strategy may store a negative word, and the trace must still open.
  if (isReference(word)) return { ref: indexOf(word) >>> 0 };
  if (word === NIL) return null;
  return word === TRUE || word === FALSE ? word === TRUE : intOf(word);
}

/** Gives each object a label for life, and describes it in the trace's terms. */
export class Objects {
  private readonly labels = new Map<Address, number>();
  /** The survivors of the collection in progress, by their new addresses. */
  private readonly planned = new Map<Address, number>();
  /** The old addresses of the objects that the collection has planned or freed. A young collection leaves the rest alone. */
  private readonly vacated: Address[] = [];
  private lastLabel = 0;
  private readonly classes = new Map<HeapClass, number>();

  constructor(
    private readonly space: Space,
    private readonly emit: Emit,
  ) {}

  /** A forwarder that was there before recording began has the label 0. */
  at(address: Address): { address: number; object: number } {
    return { object: this.labels.get(address) ?? 0, address };
  }

  placeOf({ holder, index }: Place): TracePlace {
    if (typeof holder === 'number') return { ...this.at(holder), slot: index };
    const name = this.space.rootSets.find((set) => set.name === holder)?.names[index];
    return name ? { roots: holder, index, name } : { roots: holder, index };
  }

  announce(address: Address, reference: Reference): void {
    const { words, collector } = this.space;
    const body = bodyOf(words, address);
    const length = lengthOf(words, address);
    this.labels.set(address, ++this.lastLabel);
    const event: EventOf<'alloc'> = {
      type: 'alloc',
      ...this.at(address),
      class: this.numberOf(this.space.classAt(address)),
      size: sizeOf(words, address),
      body: body - address,
      length,
    };
    if (!collector.direct) event.handle = indexOf(reference);
    if (hasSlots(words[address])) event.slots = Array.from(trimmed(words.subarray(body, body + length)), traceValueOf);
    else event.bytes = toBase64(trimmed(this.bytesOf(address, 0, length)));
    this.emit(event);
  }

  bytesOf(address: Address, offset: number, length: number): Uint8Array {
    const { words } = this.space;
    return new Uint8Array(words.buffer, bodyOf(words, address) * BYTES_PER_WORD + offset, length);
  }

  plan(address: Address, to: Address): void {
    this.planned.set(to, this.at(address).object);
    this.vacated.push(address);
  }

  free(address: Address): void {
    this.vacated.push(address);
  }

  reclaim(): void {
    for (const address of this.vacated.splice(0)) this.labels.delete(address);
    for (const [address, label] of this.planned) this.labels.set(address, label);
    this.planned.clear();
  }

  rememberedAt(position: number): TraceRemembered {
    return this.space.generations.isEntry(position)
      ? { handle: handleAt(this.space.tableEnd, position) }
      : { position };
  }

  /** The alias whose forwarder keeps its target at this position, if there is one. */
  aliasKeptAt(position: number): number | undefined {
    const { words, tableEnd, tableWords } = this.space;
    const start = tableEnd - tableWords;
    const index = words.subarray(start, tableEnd).indexOf(aliasEntry(position - ID_OFFSET));
    return index < 0 ? undefined : handleAt(tableEnd, start + index);
  }

  /** The forwarder left behind keeps the label too. */
  copy(address: Address, to: Address): void {
    this.labels.set(to, this.at(address).object);
  }

  exchange(address: Address, other: Address): void {
    const { object } = this.at(other);
    this.copy(address, other);
    this.labels.set(address, object);
  }

  private numberOf(cls: HeapClass): number {
    const known = this.classes.get(cls);
    if (known !== undefined) return known;
    const number = this.classes.size;
    this.classes.set(cls, number);
    const kind = cls.kind as EventOf<'class'>['kind'];
    this.emit({ type: 'class', class: number, name: cls.name, kind, fields: [...cls.fields] });
    return number;
  }
}

/** Drops the zeros at the end, which are `NIL` slots or zero bytes, so that a large new object takes a short line. */
function trimmed<List extends Int32Array | Uint8Array>(list: List): List {
  return list.subarray(0, list.findLastIndex((item) => item !== 0) + 1) as List;
}
