/// <reference lib="esnext.disposable" preserve="true" />

export type { ForwardOptions } from './become/become.js';
export type { ReplaceOptions } from './become/replace.js';
export { type Layout, layout } from './bits/layout.js';
export type { Address, Reference, Word } from './bits/word.js';
export type { ExternalOptions } from './collections/externals.js';
export type { Lists } from './collections/lists.js';
export type { TableOptions, Tables } from './collections/tables.js';
/** @internal */
export type { BecomeAudit, BecomeFault } from './contract/audit.js';
export type { Builtins, ClassKind, ClassOptions, Field, HeapClass } from './contract/classes.js';
export type {
  Collector,
  Extent,
  Pairs,
  RootSet,
  Space,
  Survivors,
} from './contract/collector.js';
export { HeapError, type HeapErrorCode, printable } from './contract/errors.js';
export type {
  Cause,
  HeapEvent,
  Operation,
  Phase,
  Place,
  RootSetName,
} from './contract/events.js';
export type { Finalization, Finalizer } from './contract/finalizer.js';
export type { Detail, HeapListener } from './contract/listener.js';
export type { HeapOptions } from './contract/options.js';
export type { Policy, PolicyName, PolicyRequest } from './contract/policy.js';
export type { HeapStats, Work } from './contract/stats.js';
export {
  FALSE,
  int,
  isInt,
  isObject,
  NIL,
  type Operand,
  type Root,
  TRUE,
  toInt,
  type Value,
} from './contract/value.js';
export { changeClass, type MigrationFill, migrate } from './derived/change-class.js';
export { deepClone } from './derived/deep-clone.js';
export { beginTransaction, type Transaction } from './derived/transaction.js';
export { Heap } from './heap.js';
export { type LoadedImage, type LoadImageOptions, loadImage } from './image/load.js';
export { type SaveImageOptions, saveImage } from './image/save.js';
export type { SlotKey } from './objects/slots.js';
export type { Strings } from './objects/strings.js';
export type { Pin } from './roots/pins.js';
export type { Stack } from './roots/stack.js';
