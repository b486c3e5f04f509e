import {
  type Address,
  type Collector,
  layout,
  type Pairs,
  type Reference,
  type Space,
  type Word,
} from '@swapheap/heap';
import { UPDATE_REFERENCES } from '../../collector/compacting-collector.js';
import type { Kernels } from '../../collector/kernels.js';
import type { LiveMap } from '../../collector/live-map.js';
import { RedirectingCollector } from '../redirecting-collector.js';
import { type Handle, HandleTable } from './handle-table.js';

const { ID_OFFSET, indexOf, referenceTo } = layout;
const { addressIn, aliasEntry, isObjectEntry } = layout.handleTable;

const handleOf = indexOf as (reference: number) => Handle;

/** Packing passes over every live word, slowly, so it waits until there is far more than that to gain. */
const VACANT_PER_LIVE_WORD = 16;
const LEAST_VACANT_TO_PACK = 8192;

class Handles extends RedirectingCollector {
  readonly name: string = 'handles';
  override readonly direct: boolean = false;
  private table!: HandleTable;

  override attach(space: Space): void {
    super.attach(space);
    this.table = new HandleTable(space);
  }

  override adopt(address: Address): Reference {
    return referenceTo(this.table.add(address));
  }

  /** Objects do not know their handles, so this borrows each id word to note which result is wanted there. */
  override referencesTo(addresses: readonly Address[]): Reference[] {
    const { words, tableWords } = this.space;
    const references = new Array<Reference>(addresses.length).fill(referenceTo(0));
    const idWords = Int32Array.from(addresses, (address) => words[address + ID_OFFSET]);
    for (const [index, address] of addresses.entries()) words[address + ID_OFFSET] = index;
    for (let handle = 0 as Handle; handle < tableWords; handle++) {
      const address = this.table.get(handle);
      if (!isObjectEntry(address)) continue;
      const index = words[address + ID_OFFSET];
      if (index >= 0 && index < addresses.length && addresses[index] === address)
        references[index] = referenceTo(handle);
    }
    for (const [index, address] of addresses.entries()) words[address + ID_OFFSET] = idWords[index];
    return references;
  }

  override redirectOf(reference: Reference): Word {
    const entry = this.table.get(handleOf(reference));
    return isObjectEntry(entry) ? reference : (this.space.words[addressIn(entry) + ID_OFFSET] as Word);
  }

  swap(pairs: Pairs): void {
    const { table, space } = this;
    const { generations } = space;
    const { boundary } = generations;
    for (let pair = 0; pair < pairs.count; pair++) {
      const handle = handleOf(pairs.first(pair));
      const other = handleOf(pairs.second(pair));
      const entry = table.get(handle);
      const otherEntry = table.get(other);
      // The old slots that hold this handle are not in the remembered set, so its table entry is remembered instead.
      if (entry < boundary !== otherEntry < boundary)
        generations.remember(table.positionOf(entry < boundary ? handle : other));
      table.set(handle, otherEntry);
      table.set(other, entry);
      space.onStep?.({ type: 'swap-handles', handle, other });
    }
    space.work.handlesWritten += 2 * pairs.count;
  }

  /**
   * A collection leaves handles as they are, unless the vacant entries take space that is needed, or far outnumber the
   * live words. Then the table is packed, which renumbers the handles.
   */
  override collect(urgent: boolean): void {
    super.collect(urgent);
    const { vacantTableWords, top } = this.space;
    if (urgent || vacantTableWords >= Math.max(LEAST_VACANT_TO_PACK, VACANT_PER_LIVE_WORD * top)) this.pack();
    if (this.space.generations.areOn) this.table.forgetYoung();
  }

  private pack(): void {
    this.table.pack((newHandleOf) => {
      const newReferenceOf = (reference: Reference): Reference => referenceTo(newHandleOf(handleOf(reference)));
      this.rewriteReferences(newReferenceOf);
      this.space.updateTables({ newAddressOf: (address) => address, newReferenceOf });
    });
  }

  protected override [UPDATE_REFERENCES](live: LiveMap, kernels: Kernels): void {
    this.table.update(live, kernels);
  }

  protected override redirect(reference: Reference, target: Word): void {
    const { generations } = this.space;
    const isYoung = this.space.addressOf(reference) >= generations.boundary;
    if (isYoung && generations.isRemembered(this.table.positionOf(handleOf(reference)))) generations.lastingRedirects++;
    super.redirect(reference, target);
    this.table.set(handleOf(reference), aliasEntry(this.space.addressOf(reference)));
    this.space.work.handlesWritten++;
  }

  protected forwarderOf(reference: Reference): Address {
    return addressIn(this.table.get(handleOf(reference))) as Address;
  }

  protected announceRedirect(reference: Reference, word: Word): void {
    this.space.onStep?.({ type: 'alias', handle: handleOf(reference), word });
  }
}

/**
 * Returns a strategy in which a reference is a *handle*, an index into a table of the objects' addresses. Never
 * collects.
 *
 * A two-way become swaps two entries of the table. A one-way become makes the source's entry an *alias* of the target,
 * which loads follow until a collection removes it. The price is a load from the table at every access, and 4 bytes for
 * each object.
 *
 * @category Strategies
 */
export function handles(): Collector {
  return new Handles();
}
