import { Atomic } from '../atomic/atomic.js';
import { type Broadcast, Listeners } from '../atomic/listeners.js';
import { HeapGenerations } from '../barriers/generations.js';
import { ReadBarrier } from '../barriers/read-barrier.js';
import { BYTES_PER_WORD } from '../bits/header.js';
import { type Address, isReference, type Reference, type Word } from '../bits/word.js';
import type { HeapClass } from '../contract/classes.js';
import type { Collector, Extent, RootSet, Space, Survivors } from '../contract/collector.js';
import type { HeapListener } from '../contract/listener.js';
import { noWork, type Work } from '../contract/stats.js';
import { Arena } from '../memory/arena.js';
import { RootSets } from '../memory/root-sets.js';
import { ClassTable } from '../metadata/class-table.js';
import { IdTable } from '../metadata/id-table.js';
import { KeyLog } from '../metadata/key-log.js';

/** The parts of one heap that all its modules share, put together as the `Space` that collectors and listeners see. */
export class HeapSpace implements Space {
  readonly arena: Arena;
  readonly atomic: Atomic = new Atomic();
  readonly barrier: ReadBarrier;
  readonly listeners: Listeners;
  readonly generations: HeapGenerations;
  readonly roots: RootSets = new RootSets();
  readonly classes: ClassTable;
  readonly ids: IdTable = new IdTable();
  readonly lostKeys: KeyLog = new KeyLog();
  readonly work: Work = noWork();

  constructor(
    readonly collector: Collector,
    readonly checked: boolean,
    generational: boolean,
  ) {
    this.arena = new Arena(collector.direct);
    this.listeners = new Listeners(this.arena, this.atomic, checked);
    this.generations = new HeapGenerations(this.arena, this.listeners, generational);
    this.barrier = new ReadBarrier(this.arena, collector, this.listeners, this.generations);
    this.classes = new ClassTable(this.arena);
  }

  get words(): Int32Array {
    return this.arena.words;
  }

  get top(): Address {
    return this.arena.top;
  }

  get tableEnd(): number {
    return this.arena.tableEnd;
  }

  get tableWords(): number {
    return this.arena.tableWords;
  }

  set tableWords(count: number) {
    this.arena.tableWords = count;
  }

  get vacantTableWords(): number {
    return this.arena.vacantTableWords;
  }

  set vacantTableWords(count: number) {
    this.arena.vacantTableWords = count;
  }

  get redirects(): number {
    return this.arena.redirects;
  }

  set redirects(count: number) {
    this.arena.redirects = count;
  }

  get usedBytes(): number {
    return this.arena.usedBytes;
  }

  get committedBytes(): number {
    return this.words.byteLength + this.tableBytesFor(this.words.length);
  }

  get tableBytes(): number {
    return this.tableWords * BYTES_PER_WORD + this.tableBytesFor(this.words.length);
  }

  get stamp(): number {
    return this.arena.stamp;
  }

  get rootSets(): readonly RootSet[] {
    return this.roots.all;
  }

  get onSummary(): Broadcast | undefined {
    return this.listeners.onSummary;
  }

  get onPhase(): Broadcast | undefined {
    return this.listeners.onPhase;
  }

  get onStep(): Broadcast | undefined {
    return this.listeners.onStep;
  }

  /** The tables outside an arena of this size. */
  tableBytesFor(arenaWords: number): number {
    return this.collector.tableBytesFor(arenaWords) + this.generations.bytesFor(arenaWords);
  }

  addressOf(reference: Reference): Address {
    return this.arena.addressOf(reference);
  }

  loadSlot(address: Address, position: number): Word {
    return this.barrier.loadSlot(address, position);
  }

  loadRoot(set: RootSet, index: number): Word {
    return this.barrier.loadRoot(set, index);
  }

  runIfStackAllows(change: () => void): void {
    this.atomic.runIfStackAllows(change);
  }

  extents(): Extent[] {
    return this.arena.extents();
  }

  objects(): Iterable<Address> {
    return this.arena.objects();
  }

  youngObjects(): Iterable<Address> {
    return this.arena.objects(this.arena.boundary);
  }

  pinned(): Address[] {
    return Array.from(this.roots.pins.addresses()) as Address[];
  }

  pinAddresses(): Int32Array {
    return this.roots.pins.addresses(this.arena.boundary);
  }

  get holeBounds(): Int32Array {
    return this.arena.holes.bounds;
  }

  classAt(address: Address): HeapClass {
    return this.classes.ofHeader(this.arena.words[address]);
  }

  classOfWord(word: Word): HeapClass {
    return isReference(word) ? this.classAt(this.arena.addressOf(word)) : this.classes.ofImmediate(word);
  }

  idAt(address: Address): number {
    return this.ids.peek(this.arena.words, address);
  }

  claim(words: number): Address {
    return this.arena.claim(words);
  }

  updateTables(survivors: Survivors): void {
    for (const table of this.roots.sideTables) table.update(survivors);
  }

  liftTable(): void {
    if (this.generations.collectsFully) this.arena.liftTable();
  }

  reclaim(top: Address, holes: readonly Extent[]): void {
    this.reclaimBounds(top, Int32Array.from(holes.flatMap(({ start, end }) => [start, end])));
  }

  reclaimBounds(top: Address, holes: Int32Array): void {
    if (this.generations.collectsFully) this.arena.reclaim(top, holes);
    else this.arena.reclaimYoung(top, holes);
    this.onStep?.({ type: 'reclaim' });
  }

  /** Adds a listener, and returns the function that removes it. `onChange` is called after each change. */
  listen(listener: HeapListener, onChange: () => void): () => void {
    const subscription = { listener };
    listener.attach?.(this);
    this.atomic.run(() => {
      this.listeners.add(subscription);
      onChange();
    });
    return () =>
      this.atomic.run(() => {
        this.listeners.remove(subscription);
        onChange();
      });
  }
}
