import { addressIn, entryPosition } from '../bits/handle-table.js';
import {
  bodyOf,
  HEADER_WORDS,
  hasSlots,
  ID_OFFSET,
  isFlagged,
  isForwarder,
  isFrozen,
  isRaw,
  isWeak,
  lengthOf,
  NO_ID,
  sizeOf,
} from '../bits/header.js';
import {
  type Address,
  indexOf,
  isImmediate,
  isIntWord,
  isReference,
  isWellFormedReference,
  type Reference,
} from '../bits/word.js';
import { WEAK_ENTRY_SLOTS } from '../collections/entries.js';
import { LIST_SLOTS } from '../collections/lists.js';
import type { Extent } from '../contract/collector.js';
import { HeapError, printable } from '../contract/errors.js';
import type { ClassInfo } from '../metadata/class-table.js';
import { BYTES_PER_FLOAT, BYTES_PER_UNIT } from '../objects/raw-encoding.js';
import type { HeapSpace } from '../space/heap-space.js';
import { faultInside } from './verify-collections.js';

/** The invariants, by the names that errors and CONTRIBUTING.md use. */
type Invariant =
  | 'packed-arena'
  | 'valid-header'
  | 'class-shape'
  | 'unique-id'
  | 'valid-word'
  | 'reference-to-object'
  | 'one-reference-per-object'
  | 'finite-redirects'
  | 'barrier-on'
  | 'side-tables'
  | 'remembered-set'
  | 'collection-shape'
  | 'complete-become';

/** `problem` may hold the program's own names for classes, fields and roots. */
export const broken = (invariant: Invariant, problem: string, advice: string): HeapError =>
  new HeapError('CORRUPT_HEAP', `The invariant ${invariant} is broken: ${printable(problem)}. ${advice}`);

const SUSPECTS = 'Suspect a stale Value in an unchecked heap, or a custom Collector; rerun with checked and stress on.';

function demand(holds: boolean, invariant: Invariant, problem: () => string): void {
  if (!holds) throw broken(invariant, problem(), SUSPECTS);
}

class Bits {
  private readonly bytes: Uint8Array;

  constructor(size: number) {
    this.bytes = new Uint8Array(Math.ceil(size / 8));
  }

  has(index: number): boolean {
    return Number.isInteger(index) && (this.bytes[index >> 3] & (1 << (index & 7))) !== 0;
  }

  add(index: number): void {
    this.bytes[index >> 3] |= 1 << (index & 7);
  }
}

/**
 * Checks the whole heap, garbage included, and changes nothing. It parses the arena on its own, and asks the collector
 * only what a reference means.
 */
export class Verifier {
  private readonly starts: Bits;
  private readonly referenced: Bits;
  /** By index: the references already found sound, so that each chain of redirects is walked once. */
  private readonly sound: Bits;
  private objects = 0;

  constructor(private readonly space: HeapSpace) {
    this.starts = new Bits(space.top);
    this.referenced = new Bits(space.top);
    this.sound = new Bits(space.words.length);
  }

  verify(): void {
    const { space } = this;
    const { words } = space;
    const meetsTable = ({ start, end }: Extent): boolean =>
      start < space.tableEnd && end > space.tableEnd - space.tableWords;
    demand(
      space.top <= words.length && !space.extents().some(meetsTable),
      'packed-arena',
      () => 'objects run into the table',
    );
    this.checkObjects();
    this.checkIds();
    for (const address of space.objects()) {
      if (!hasSlots(words[address])) continue;
      const body = bodyOf(words, address);
      const length = lengthOf(words, address);
      for (let slot = 0; slot < length; slot++) this.checkWord(words[body + slot], address, slot);
    }
    for (const set of space.rootSets) {
      for (let index = 0; index < set.size; index++) this.checkWord(set.words[index], set.name, index);
    }
    const tables = [space.roots.pins, ...space.roots.sideTables];
    for (const address of tables.flatMap((table) => [...table.addresses()])) {
      demand(
        this.starts.has(address),
        'side-tables',
        () => `a pin, symbol, external or finalizer names ${address}, where no object starts`,
      );
    }
    for (const address of space.objects()) {
      const fault = space.classes.ofHeader(words[address]).isOpaque ? faultInside(space, address) : undefined;
      demand(
        fault === undefined,
        'collection-shape',
        () => `in the ${space.classAt(address).name} at ${address}, ${fault}`,
      );
    }
    if (space.generations.areOn) this.checkRememberedSet();
  }

  private checkRememberedSet(): void {
    const { space } = this;
    const { words, generations } = space;
    const { boundary, remembered } = generations;
    for (const address of space.arena.objects(0, boundary)) {
      const header = words[address];
      const end = address + (isForwarder(header) ? HEADER_WORDS : sizeOf(words, address));
      demand(end <= boundary, 'remembered-set', () => `the object at ${address} lies across the boundary`);
      for (let position: number = address; position < end; position++) {
        const word = words[position];
        if (isRaw(header)) {
          const isBody = position >= bodyOf(words, address);
          demand(
            !(isBody && remembered.has(position)),
            'remembered-set',
            () => `raw data at ${position} is remembered`,
          );
        } else if (isReference(word) && !remembered.has(position)) {
          const isOld = addressIn(space.addressOf(word)) < boundary;
          demand(
            isOld || (!space.collector.direct && remembered.has(entryPosition(space.tableEnd, indexOf(word)))),
            'remembered-set',
            () => `the old object at ${address} holds a young one at ${position}, which is not remembered`,
          );
        }
      }
    }
  }

  private checkObjects(): void {
    const { words } = this.space;
    for (const { start, end } of this.space.extents()) {
      for (let address = start; address < end; address = (address + sizeOf(words, address)) as Address) {
        const header = words[address];
        // A corrupt header may name a class that does not exist.
        const cls: ClassInfo | undefined = this.space.classes.ofHeader(header);
        demand(!isFlagged(header) && cls !== undefined, 'valid-header', () => `the word at ${address} is no header`);
        const size = sizeOf(words, address);
        demand(
          size >= HEADER_WORDS && address + size <= end,
          'packed-arena',
          () => `the object at ${address} overruns`,
        );
        if (!isForwarder(header)) this.checkShape(address, cls);
        this.starts.add(address);
        this.objects++;
      }
    }
  }

  private checkShape(address: Address, cls: ClassInfo): void {
    const header = this.space.words[address];
    const length = lengthOf(this.space.words, address);
    const sameFormat = isRaw(header) === isRaw(cls.header) && isWeak(header) === isWeak(cls.header);
    demand(
      sameFormat && (isFrozen(header) || !isFrozen(cls.header)) && isLengthOf(cls, length),
      'class-shape',
      () => `the object at ${address}, of length ${length}, does not match its class`,
    );
  }

  private checkIds(): void {
    const { space } = this;
    const ids = new Float64Array(this.objects);
    let count = 0;
    for (const address of space.objects()) {
      if (isForwarder(space.words[address])) continue;
      const id = space.idAt(address);
      const issued =
        (space.words[address + ID_OFFSET] === NO_ID || isIntWord(space.words[address + ID_OFFSET])) &&
        id < space.ids.next;
      demand(issued, 'unique-id', () => `the object at ${address} has an id that was never issued`);
      if (id !== 0) ids[count++] = id;
    }
    const sorted = ids.subarray(0, count).sort();
    for (let index = 1; index < count; index++) {
      demand(sorted[index] !== sorted[index - 1], 'unique-id', () => `two objects have the id ${sorted[index]}`);
    }
  }

  private checkWord(stored: number, holder: Address | string, index: number): void {
    if (isImmediate(stored)) return;
    const where = (): string =>
      typeof holder === 'string' ? `${holder} entry ${index}` : `slot ${index} of the object at ${holder}`;
    const chain: Reference[] = [];
    for (let word = stored; !isImmediate(word); ) {
      const inRange = isWellFormedReference(word) && indexOf(word) < this.space.words.length;
      demand(inRange, 'valid-word', () => `${where()} leads to the malformed word ${word}`);
      const reference = word as Reference;
      if (this.sound.has(indexOf(reference))) break;
      demand(chain.push(reference) <= this.objects + 1, 'finite-redirects', () => `${where()} leads into a loop`);
      word = this.space.collector.redirectOf(reference);
      if (word === reference) {
        this.checkTarget(reference, where);
        break;
      }
      demand(
        this.space.redirects > 0 && this.space.barrier.mayBeRedirected(reference),
        'barrier-on',
        () => `${where()} is redirected, but loads would not follow it`,
      );
    }
    for (const reference of chain) this.sound.add(indexOf(reference));
  }

  private checkTarget(reference: Reference, where: () => string): void {
    const address = this.space.addressOf(reference);
    const isObject = this.starts.has(address) && !isForwarder(this.space.words[address]);
    demand(isObject, 'reference-to-object', () => `${where()} points at ${address}, where no object starts`);
    demand(
      !this.referenced.has(address),
      'one-reference-per-object',
      () => `two references reach the object at ${address}`,
    );
    this.referenced.add(address);
  }
}

function isLengthOf(cls: ClassInfo, length: number): boolean {
  switch (cls.kind) {
    case 'fields':
      return length === cls.fieldCount;
    case 'ephemeron':
      return length === (cls === cls.table.parts.WeakEntry ? WEAK_ENTRY_SLOTS : 2);
    case 'table':
    case 'external':
      return length === 1;
    case 'list':
      return length === LIST_SLOTS;
    case 'float':
      return length === BYTES_PER_FLOAT;
    case 'string':
    case 'symbol':
      return length % BYTES_PER_UNIT === 0;
    default:
      return cls.kind !== 'immediate';
  }
}
