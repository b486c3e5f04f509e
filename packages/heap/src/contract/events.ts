import type { Address, Reference, Word } from '../bits/word.js';

/**
 * Why a collection runs.
 *
 * - `'explicit'`: the program called {@link Heap.collect} or {@link Heap.collectYoung}.
 * - `'allocation'`: the heap needed room, or judged that a collection was due.
 * - `'stress'`: the heap has the option {@link HeapOptions.stress}.
 * - `'instances'` or `'pin'`: the program called {@link Heap.instances} or {@link Heap.pin}.
 *
 * @category Events
 */
export type Cause = 'explicit' | 'allocation' | 'stress' | 'instances' | 'pin';

/**
 * The name of a call that makes one object become another. A call for many pairs goes by the name of the call for one
 * pair.
 *
 * @category Events
 */
export type Operation = 'become' | 'becomeForward' | 'replace';

/**
 * A stage of the heap's work. A collection goes through the first five, in order.
 *
 * - `'mark'` finds the live objects.
 * - `'weak'` clears the weak slots and ephemerons whose objects are dead.
 * - `'plan'` works out the new address of each live object.
 * - `'update'` points the roots, or the handle table, at the new addresses.
 * - `'move'` slides the objects down, and rewrites their slots.
 * - `'sweep'` rewrites references, for a become under {@link sweep} or a clean-up under {@link adaptive}.
 *
 * @category Events
 */
export type Phase = 'mark' | 'weak' | 'plan' | 'update' | 'move' | 'sweep';

/**
 * The name of a set of roots: `'root'` for the {@link Root} objects, `'stack'` for {@link Heap.stack}, and `'argument'`
 * for the arguments of the call in progress.
 *
 * @category Events
 */
export type RootSetName = 'root' | 'stack' | 'argument';

/**
 * A place that holds a word: a slot of an object, or an entry in a set of roots.
 *
 * @category Events
 */
export interface Place {
  /** The address of the object, or the name of the set of roots. */
  readonly holder: Address | RootSetName;
  /** The index of the slot or entry. */
  readonly index: number;
}

/**
 * Something that a {@link HeapListener} hears. Later versions may add types, so ignore those that you do not know.
 *
 * | `type` | What happened |
 * |---|---|
 * | `collect`, `become`, `clean-up` | A collection, a become or a clean-up began. |
 * | `end` | The collection, become or clean-up ended. |
 * | `phase` | A {@link Phase} began. |
 * | `grow` | The arena grew or shrank to `words`. |
 * | `alloc` | An object was made. |
 * | `write`, `data` | The program wrote to a slot or a root, or to the bytes of an object. |
 * | `unroot` | A Root was released, or an entry left the stack. |
 * | `id`, `freeze`, `pin`, `unpin` | An object's id was set, or the object was frozen, pinned or unpinned. |
 * | `visit`, `mark`, `scan` | Marking visited a root, found an object alive, or went through an object's slots. |
 * | `clear` | A weak slot was cleared. |
 * | `plan`, `move`, `free` | An object was given a new address, was moved there, or was found dead. |
 * | `reclaim` | A collection handed back the free space. |
 * | `rewrite`, `follow` | A sweep or a collection changed a reference, or the read barrier repaired one. |
 * | `pair` | A become took up one pair of objects. |
 * | `swept` | A sweep passed over the words from `start` up to `end`. |
 * | `forwarder` | A forwarder was made, or its target changed. |
 * | `copy`, `exchange` | A swap copied an object, or exchanged two objects in place. |
 * | `handle`, `swap-handles`, `alias` | A handle was updated or freed, swapped with another, or made an alias. |
 * | `barrier` | {@link adaptive} found that the read barrier's `cost` is still below a sweep's `price`. |
 * | `remember`, `forget` | A word joined or left the remembered set, which lists where old objects hold young ones. |
 * | `visit-remembered`, `rewrite-remembered` | A remembered word was visited as a root, or was changed. |
 * | `promote` | The objects below `boundary` are now the old ones. |
 *
 * @category Events
 */
export type HeapEvent =
  | { readonly type: 'collect'; readonly cause: Cause; readonly young?: true }
  | { readonly type: 'become'; readonly operation: Operation; readonly pairs: number }
  | { readonly type: 'clean-up'; readonly forwarders: number; readonly cost: number; readonly price: number }
  | { readonly type: 'end' }
  | { readonly type: 'barrier'; readonly cost: number; readonly price: number }
  | { readonly type: 'phase'; readonly phase: Phase }
  | { readonly type: 'grow'; readonly words: number }
  | { readonly type: 'alloc'; readonly address: Address; readonly reference: Reference }
  | { readonly type: 'write' | 'rewrite' | 'follow' | 'visit'; readonly place: Place; readonly word: Word }
  | { readonly type: 'unroot' | 'clear'; readonly place: Place }
  | { readonly type: 'data'; readonly address: Address; readonly offset: number; readonly length: number }
  | { readonly type: 'id'; readonly address: Address }
  | { readonly type: 'freeze' | 'pin' | 'unpin' | 'scan' | 'free'; readonly address: Address }
  | { readonly type: 'mark'; readonly address: Address; readonly from: Address | undefined }
  | { readonly type: 'plan' | 'move' | 'copy' | 'exchange'; readonly address: Address; readonly to: Address }
  | { readonly type: 'pair'; readonly first: Reference; readonly second: Word }
  | { readonly type: 'forwarder'; readonly address: Address; readonly word: Word }
  | { readonly type: 'handle'; readonly handle: number; readonly address: Address | undefined }
  | { readonly type: 'swap-handles'; readonly handle: number; readonly other: number }
  | { readonly type: 'alias'; readonly handle: number; readonly word: Word }
  | { readonly type: 'swept'; readonly start: number; readonly end: number }
  | { readonly type: 'reclaim' }
  | { readonly type: 'remember' | 'forget'; readonly position: number }
  | { readonly type: 'visit-remembered'; readonly position: number }
  | { readonly type: 'rewrite-remembered'; readonly position: number; readonly word: Word }
  | { readonly type: 'promote'; readonly boundary: Address };
