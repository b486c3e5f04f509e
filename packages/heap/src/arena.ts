import { ClassTable, type HeapClass } from './classes.js';
import type { Collector, Extent, RootSet, Space, Survivors } from './collector.js';
import { broadcastTo, type HeapEvent, type HeapListener } from './events.js';
import { Holes } from './holes.js';
import { IdTable } from './ids.js';
import { BYTES_PER_WORD, bodyOf, sizeOf } from './object.js';
import { noWork, type Work } from './stats.js';
import { type Address, indexOf, isReference, type Reference, type Word } from './word.js';
import { PairList, WordList } from './word-list.js';

/** A table that refers to objects without keeping them alive, and so must hear how each collection ended. */
export interface SideTable {
  update(survivors: Survivors): void;
  /** The objects that it refers to, for the verifier. */
  addresses(): Address[];
}

/** A flag for a hot path. V8 knows that a field holds a small integer, but tests a boolean one for every falsy value. */
type Bit = 0 | 1;

/** The memory that the heap's modules and its collector share. It enforces no rule and decides nothing. */
export class Arena implements Space {
  words: Int32Array = new Int32Array(0);
  /** The same memory as `words`, for raw data. */
  data: DataView = new DataView(this.words.buffer);
  top = 0 as Address;
  /** From `top` up to here is the allocation window: all zeros, and free to bump into with nothing more to do. */
  limit = 0;
  /** What `Values` adds to a reference to make a Value, and the least number above every reference. */
  stamp = 0;
  span = 0;
  /** Whether Values are bare words, with no stamp, and nobody listens to steps. */
  isBare: Bit = 0;
  /** Whether, besides, no load needs the read barrier. */
  loadsAreBare: Bit = 0;
  readonly direct: Bit;
  tableEnd = 0;
  tableWords = 0;
  vacantTableWords = 0;
  redirects = 0;
  holes: Holes = new Holes([], this);
  onSummary: ((event: HeapEvent) => void) | undefined = undefined;
  onPhase: ((event: HeapEvent) => void) | undefined = undefined;
  onStep: ((event: HeapEvent) => void) | undefined = undefined;

  readonly roots: WordList = new WordList('root');
  /** What the call in progress protects while it allocates. */
  readonly held: WordList = new WordList('argument');
  readonly pairs: PairList = new PairList('argument');
  readonly rootSets: RootSet[] = [this.roots, this.held, this.pairs];
  /** How many times each pinned object is pinned. */
  readonly pins: Map<Address, number> = new Map();
  readonly sideTables: SideTable[] = [];
  readonly classes: ClassTable = new ClassTable(this);
  readonly ids: IdTable = new IdTable();
  readonly work: Work = noWork();
  private liftedTable: Int32Array | undefined = undefined;
  private listeners: readonly HeapListener[] = [];

  constructor(
    readonly collector: Collector,
    readonly checked: boolean,
  ) {
    this.direct = collector.direct ? 1 : 0;
  }

  /** Call this whenever `redirects` or the listeners may have changed. */
  refreshFlags(): void {
    this.isBare = !this.checked && this.onStep === undefined ? 1 : 0;
    this.loadsAreBare = this.redirects === 0 ? this.isBare : 0;
  }

  /** Sends the next allocation the slow way, which opens a new window if it may. */
  closeWindow(): void {
    this.limit = 0;
  }

  get objectWords(): number {
    return this.top - this.holes.words;
  }

  get usedBytes(): number {
    return (this.objectWords + this.tableWords - this.vacantTableWords) * BYTES_PER_WORD;
  }

  get committedBytes(): number {
    return this.words.byteLength + this.collector.tableBytesFor(this.words.length);
  }

  get tableBytes(): number {
    return this.tableWords * BYTES_PER_WORD + this.collector.tableBytesFor(this.words.length);
  }

  addressOf(reference: Reference): Address {
    const index = indexOf(reference);
    return (this.direct ? index : this.words[this.tableEnd + ~index]) as Address;
  }

  loadSlot(address: Address, position: number): Word {
    return this.redirects === 0 ? (this.words[position] as Word) : this.repairSlot(address, position);
  }

  loadRoot(set: RootSet, index: number): Word {
    return this.redirects === 0 ? (set.words[index] as Word) : this.repairRoot(set, index);
  }

  /** Whether `claim` would succeed. One word always stays free, so that a new object can be given a handle. */
  hasRoom(words: number): boolean {
    const tableCanGrow = this.tableIsInHole ? this.holes.tableCanGrow : this.wordsAboveTop > 0;
    return tableCanGrow && (words < this.wordsAboveTop || this.holes.hasRoom(words));
  }

  claim(words: number): Address {
    const inHole = this.holes.claim(words, words >= this.wordsAboveTop);
    if (inHole !== undefined) return inHole;
    const address = this.top;
    this.top = (address + words) as Address;
    return address;
  }

  /** Moves to larger memory. Addresses stay as they are. */
  moveTo(words: Int32Array): void {
    words.set(this.words.subarray(0, this.top));
    const hasOutgrownHole = !this.holes.tableCanGrow && this.top + this.tableWords < words.length;
    if (!this.tableIsInHole || hasOutgrownHole) {
      words.set(this.table, words.length - this.tableWords);
      this.tableEnd = words.length;
    }
    this.words = words;
    this.data = new DataView(words.buffer);
    this.onPhase?.({ type: 'grow', words: words.length });
  }

  extents(): Extent[] {
    return this.holes.complement(this.top);
  }

  *objects(): Generator<Address, void, undefined> {
    const { words } = this;
    for (const { start, end } of this.extents()) {
      for (let address = start; address < end; address = (address + sizeOf(words, address)) as Address) yield address;
    }
  }

  pinned(): Address[] {
    return [...this.pins.keys()].sort((a, b) => a - b);
  }

  classAt(address: Address): HeapClass {
    return this.classes.ofHeader(this.words[address]);
  }

  classOfWord(word: Word): HeapClass {
    return isReference(word) ? this.classAt(this.addressOf(word)) : this.classes.ofImmediate(word);
  }

  idAt(address: Address): number {
    return this.ids.peek(this.words, address);
  }

  updateTables(survivors: Survivors): void {
    for (const table of this.sideTables) table.update(survivors);
  }

  liftTable(): void {
    if (this.tableIsInHole) this.liftedTable = this.table.slice();
  }

  /** The table goes to the end of the largest free stretch, so that a pin near the arena's end cannot wall it in. */
  reclaim(top: Address, holes: readonly Extent[]): void {
    const table = this.liftedTable ?? this.table;
    let largest = { start: top, end: this.words.length };
    for (const hole of this.tableWords === 0 ? [] : holes) {
      if (hole.end - hole.start > largest.end - largest.start) largest = hole;
    }
    if (this.liftedTable !== undefined || largest.end !== this.tableEnd)
      this.words.set(table, largest.end - table.length);
    this.liftedTable = undefined;
    this.tableEnd = largest.end;
    this.top = top;
    this.holes = new Holes(holes, this);
    this.onStep?.({ type: 'reclaim' });
  }

  addListener(listener: HeapListener): void {
    listener.attach?.(this);
    this.setListeners([...this.listeners, listener]);
  }

  removeListener(listener: HeapListener): void {
    this.setListeners(this.listeners.filter((other) => other !== listener));
  }

  get wordsAboveTop(): number {
    return this.words.length - this.top - (this.tableIsInHole ? 0 : this.tableWords);
  }

  private get tableIsInHole(): boolean {
    return this.tableEnd < this.words.length;
  }

  private get table(): Int32Array {
    return this.words.subarray(this.tableEnd - this.tableWords, this.tableEnd);
  }

  private setListeners(listeners: readonly HeapListener[]): void {
    this.listeners = listeners;
    this.onSummary = broadcastTo(listeners, 'summary');
    this.onPhase = broadcastTo(listeners, 'phases');
    this.onStep = broadcastTo(listeners, 'steps');
    this.refreshFlags();
    this.closeWindow();
  }

  repairSlot(address: Address, position: number): Word {
    const stored = this.words[position] as Word;
    const word = isReference(stored) ? this.collector.resolve(stored) : stored;
    if (word !== stored) {
      this.words[position] = word;
      this.onStep?.({
        type: 'follow',
        place: { holder: address, index: position - bodyOf(this.words, address) },
        word,
      });
    }
    return word;
  }

  private repairRoot(set: RootSet, index: number): Word {
    const stored = set.words[index] as Word;
    const word = isReference(stored) ? this.collector.resolve(stored) : stored;
    if (word !== stored) {
      set.words[index] = word;
      this.onStep?.({ type: 'follow', place: { holder: set.name, index }, word });
    }
    return word;
  }
}
