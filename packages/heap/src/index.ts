/// <reference lib="esnext.disposable" preserve="true" />

export type { ForwardOptions } from './become.js';
export { changeClass, type MigrationFill, migrate } from './change-class.js';
export type { Builtins, ClassKind, ClassOptions, Field, HeapClass } from './classes.js';
export type { Collector, Extent, Pairs, RootSet, RootSetName, Space, Survivors } from './collector.js';
export { deepClone } from './deep-clone.js';
export { HeapError, type HeapErrorCode, printable } from './errors.js';
export type { Cause, Detail, HeapEvent, HeapListener, Operation, Phase, Place } from './events.js';
export type { Finalizer } from './finalizers.js';
export { Heap } from './heap.js';
export { type Layout, layout } from './layout.js';
export type { HeapOptions } from './options.js';
export type { Pin } from './pins.js';
export type { Policy, PolicyName, PolicyRequest } from './policy.js';
export type { ReplaceOptions } from './replace.js';
export type { SlotKey } from './slots.js';
export type { Stack } from './stack.js';
export type { HeapStats, Work } from './stats.js';
export { beginTransaction, type Transaction } from './transaction.js';
export { FALSE, int, isInt, isObject, NIL, type Operand, type Root, TRUE, toInt, type Value } from './value.js';
export type { Address, Reference, Word } from './word.js';
