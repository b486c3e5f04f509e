import type { Listeners } from '../atomic/listeners.js';
import { addressIn, entryPosition } from '../bits/handle-table.js';
import { HEADER_WORDS, isForwarder, isRaw, sizeOf } from '../bits/header.js';
import { type Address, indexOf, isReference, type Word } from '../bits/word.js';
import type { Generations } from '../contract/generations.js';
import type { Arena } from '../memory/arena.js';
import { hasBit, RememberedSet } from '../memory/remembered-set.js';

const OBJECT_START_SPACING = 512;

/** The boundary between old and young objects, the write barrier that guards it, and promotion across it. */
export class HeapGenerations implements Generations {
  readonly remembered: RememberedSet = new RememberedSet();
  survivorEnd = 0 as Address;
  objectStarts: Address[] = [];
  lastingRedirects = 0;
  /** Called through a field, so that V8 does not inline it into the barrier: see `objects/fast-paths.ts`. */
  private readonly slowPut = this.put;
  /** Whether the next or current collection is full. With generations, this is true only while a full one runs. */
  collectsFully: boolean;

  constructor(
    private readonly arena: Arena,
    private readonly listeners: Listeners,
    readonly areOn: boolean,
  ) {
    this.collectsFully = !areOn;
  }

  get boundary(): Address {
    return this.arena.boundary;
  }

  get rememberedCount(): number {
    return this.remembered.size;
  }

  bytesFor(arenaWords: number): number {
    return this.areOn ? RememberedSet.bytesFor(arenaWords) : 0;
  }

  nextRemembered(from: number): number {
    return this.remembered.next(from);
  }

  isRemembered(position: number): boolean {
    return this.areOn && this.remembered.has(position);
  }

  isEntry(position: number): boolean {
    const { tableEnd, tableWords } = this.arena;
    return position < tableEnd && position >= tableEnd - tableWords;
  }

  remember(position: number): void {
    this.put(position, true);
  }

  noteWrite(position: number, word: number): void {
    if (position < this.arena.boundary && this.isYoung(word)) this.put(position, true);
  }

  /** Stores a resolved word in an old object, barrier and all. It is written to be inlined into a program's loop. */
  setOld(position: number, word: Word): void {
    const { arena } = this;
    const { words } = arena;
    if (
      isReference(word) &&
      (arena.direct ? indexOf(word) : words[entryPosition(arena.tableEnd, indexOf(word))]) >= arena.boundary
    ) {
      if (!hasBit(this.remembered.bits, position)) this.slowPut.call(this, position, true);
    }
    words[position] = word;
  }

  rescan(address: Address): void {
    const { words, boundary } = this.arena;
    if (address >= boundary) return;
    const header = words[address];
    const end = address + (isForwarder(header) ? HEADER_WORDS : sizeOf(words, address));
    for (let position: number = address; position < end; position++)
      this.put(position, this.isYoung(words[position]) && !isRaw(header));
  }

  /** Call this for an object made outside the allocation window, since it may lie in a hole among old objects. */
  noteBirth(address: Address): void {
    const { objectStarts } = this;
    this.rescan(address);
    if (address === this.arena.top && address >= (objectStarts.at(-1) ?? 0) + OBJECT_START_SPACING)
      objectStarts.push(address);
  }

  /** Call this before a full collection, which treats every object as young. */
  beginFullCollection(): void {
    this.forgetAll();
    this.arena.boundary = 0 as Address;
    this.lastingRedirects = 0;
    this.collectsFully = true;
  }

  /** Makes every object old. Nothing then needs remembering, even after writes that missed the barrier. */
  promoteAll(): void {
    this.lastingRedirects = this.arena.redirects;
    this.collectsFully = false;
    this.setBoundary(this.arena.top, this.arena.top);
    this.forgetAll();
  }

  /** After a young collection, promotes the objects below `boundary`. Those below `survivorEnd` will be next. */
  promote(boundary: Address, survivorEnd: Address): void {
    const { arena, remembered } = this;
    const { words, boundary: start } = arena;
    this.setBoundary(boundary, survivorEnd);
    for (let position = remembered.next(0); position >= 0; position = remembered.next(position + 1)) {
      const word = words[position];
      this.put(position, this.isEntry(position) ? addressIn(word) >= boundary : this.isYoung(word));
    }
    for (const address of arena.objects(start, boundary)) this.rescan(address);
  }

  private setBoundary(boundary: Address, survivorEnd: Address): void {
    const { arena } = this;
    const hasMoved = boundary !== arena.boundary;
    arena.boundary = boundary;
    this.survivorEnd = survivorEnd;
    this.objectStarts = [];
    if (hasMoved) this.listeners.onStep?.({ type: 'promote', boundary });
  }

  private forgetAll(): void {
    const { remembered } = this;
    for (let position = remembered.next(0); position >= 0; position = remembered.next(position + 1))
      this.put(position, false);
  }

  private isYoung(word: number): boolean {
    const { words, direct, tableEnd, boundary } = this.arena;
    return (
      isReference(word) &&
      (direct ? indexOf(word) : addressIn(words[entryPosition(tableEnd, indexOf(word))])) >= boundary
    );
  }

  private put(position: number, isRemembered: boolean): void {
    if (this.remembered.put(position, isRemembered))
      this.listeners.onStep?.({ type: isRemembered ? 'remember' : 'forget', position });
  }
}
