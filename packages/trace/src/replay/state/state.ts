import type { Work } from '@swapheap/heap';
import type { EventOf, OpeningEvent, Trace, TraceEvent, TraceValue } from '../../format.js';
import { Blocks, Column, Flag } from './blocks.js';
import { Cells, NO_BLOCK, Tag } from './cells.js';

/** Where a forwarder keeps its target, counted from its header. */
export const TARGET_OFFSET = 1;
export const BYTES_PER_CELL = Int32Array.BYTES_PER_ELEMENT;

/** The counts of work that replay keeps, and their captions, in the order shown. */
export const WORK = {
  wordsSwept: 'words swept',
  referencesRewritten: 'rewrites for become',
  handlesWritten: 'entries set by become',
  forwardersInstalled: 'forwarders installed',
  wordsCopied: 'words copied',
  redirectsFollowed: 'references repaired',
  objectsMarked: 'objects marked',
  objectsMoved: 'objects moved',
} as const satisfies Partial<Record<keyof Work, string>>;

/** Where replay stands before the first event. A name that ends in `At` holds a step, or 0 for none. */
const AT_START = {
  ...(Object.fromEntries(Object.keys(WORK).map((name) => [name, 0])) as Record<keyof typeof WORK, number>),
  step: 0,
  top: 0,
  openAt: 0,
  phaseAt: 0,
  noteAt: 0,
  reclaimAt: 0,
  sweptTo: 0,
  newest: NO_BLOCK,
  present: 0,
  boundary: 0,
  remembered: 0,
};

/** A heap as it stood after some step of a trace. Step n is the nth event. It is all typed arrays, so it copies fast. */
export class State {
  readonly arena: Cells = new Cells();
  readonly handles: Cells = new Cells();
  readonly root: Cells = new Cells();
  /** For each entry of `root`, the step that made it, whose event has the root's name. */
  readonly rootNames: Cells = new Cells();
  readonly stack: Cells = new Cells();
  /** The remembered set: a cell is filled for each word of the arena, and each handle, that is a member. */
  readonly rememberedWords: Cells = new Cells();
  readonly rememberedHandles: Cells = new Cells();
  readonly blocks: Blocks = new Blocks();
  readonly at: typeof AT_START = { ...AT_START };
  readonly direct: boolean;

  constructor(
    readonly trace: Trace,
    /** Shared by all states of one trace. A class never changes once it is announced. */
    readonly classes: Map<number, EventOf<'class'>>,
  ) {
    this.direct = trace.start.references === 'address';
  }

  get bytes(): number {
    return this.allCells().reduce((sum, cells) => sum + cells.bytes, this.blocks.bytes);
  }

  /** The collection, become or clean-up in progress. */
  get open(): OpeningEvent | undefined {
    return this.eventAt(this.at.openAt) as OpeningEvent | undefined;
  }

  /** Whether a reference that is rewritten now is to reach another object, and not the same one at a new address. */
  get isReplacing(): boolean {
    return this.open !== undefined && this.open.type !== 'collect';
  }

  get phase(): EventOf<'phase'>['phase'] | undefined {
    return (this.eventAt(this.at.phaseAt) as EventOf<'phase'> | undefined)?.phase;
  }

  eventAt(step: number): TraceEvent | undefined {
    return step === 0 ? undefined : this.trace.events[step - 1];
  }

  /** Undefined for a forwarder that is older than the trace. */
  allocationOf(block: number): EventOf<'alloc'> | undefined {
    return this.eventAt(this.blocks.get(block, Column.MADE_AT)) as EventOf<'alloc'> | undefined;
  }

  classOf(block: number): EventOf<'class'> | undefined {
    return this.classes.get(this.allocationOf(block)?.class ?? -1);
  }

  isForwarder(block: number): boolean {
    return this.blocks.has(block, Flag.FORWARDER);
  }

  isRetired(block: number): boolean {
    return this.blocks.has(block, Flag.RETIRED);
  }

  /** A freed block stays in view until the collection hands its space back. */
  isPresent(block: number): boolean {
    const freedAt = this.blocks.get(block, Column.FREED_AT);
    return freedAt === 0 || freedAt > this.at.reclaimAt;
  }

  /** The arena cells of a block that may hold references: its slots, or a forwarder's target. */
  linksOf(block: number): { start: number; end: number } {
    const address = this.blocks.get(block, Column.ADDRESS);
    const target = address + TARGET_OFFSET;
    if (this.blockAt(address) !== block || this.isRetired(block)) return { start: 0, end: 0 };
    if (this.isForwarder(block)) return { start: target, end: target + Number(this.direct) };
    const made = this.allocationOf(block);
    return made?.slots === undefined ? { start: 0, end: 0 } : { start: address + made.body, end: address + made.size };
  }

  blockAt(address: number): number {
    return this.arena.tagAt(address) === Tag.OBJECT ? this.arena.blocks[address] : NO_BLOCK;
  }

  /** The block that a word of the arena is part of. */
  blockAround(position: number): number {
    let address = Math.min(position, this.arena.size);
    while (address > 0 && this.arena.tagAt(address) !== Tag.OBJECT) address--;
    const block = this.blockAt(address);
    return block !== NO_BLOCK && position < address + this.blocks.get(block, Column.SIZE) ? block : NO_BLOCK;
  }

  /** The block that a value refers to, if any. */
  blockOfValue(value: TraceValue): number {
    if (typeof value !== 'object' || value === null) return NO_BLOCK;
    return this.direct ? this.blockAt(value.ref) : this.blockOfHandle(value.ref);
  }

  /** The block that a cell's reference reaches: through the handle table and its aliases, but not past a forwarder. */
  targetOf(cells: Cells, index: number): number {
    if (cells.tagAt(index) !== Tag.REFERENCE) return NO_BLOCK;
    return this.direct ? cells.blocks[index] : this.blockOfHandle(cells.values[index]);
  }

  blockOfHandle(start: number): number {
    const { handles } = this;
    let handle = start;
    for (let hops = 0; hops < handles.size && handles.tagAt(handle) === Tag.REFERENCE; hops++)
      handle = handles.values[handle];
    return handles.tagAt(handle) === Tag.OBJECT ? handles.blocks[handle] : NO_BLOCK;
  }

  copyFrom(other: State): this {
    const theirs = other.allCells();
    for (const [index, cells] of this.allCells().entries()) cells.copyFrom(theirs[index]);
    this.blocks.copyFrom(other.blocks);
    Object.assign(this.at, other.at);
    return this;
  }

  allCells(): Cells[] {
    return [
      this.arena,
      this.handles,
      this.root,
      this.rootNames,
      this.stack,
      this.rememberedWords,
      this.rememberedHandles,
    ];
  }
}
