// The table behind references that are handles. This file owns its layout. The table grows down from `tableEnd`, so
// handle 0 has the last word, and each entry is one of:
//
//   address                          the handle of the object at that address
//   ~address                         an alias: the object became another, and the forwarder at that address says which
//   ~(VACANT_BIAS + next handle)     vacant, and linked to the next vacant handle
//
// The build compiles this file into the WebAssembly kernels too, so it holds only constants and one-line functions.

/** Above every address. */
const VACANT_BIAS = 0x2000_0000;

export const entryPosition = (tableEnd: number, handle: number): number => tableEnd + ~handle;
export const handleAt = (tableEnd: number, position: number): number => tableEnd + ~position;

export const isObjectEntry = (entry: number): boolean => entry >= 0;
export const aliasEntry = (forwarder: number): number => ~forwarder;
export const vacantEntry = (nextVacant: number): number => ~(nextVacant + VACANT_BIAS);
export const isVacantEntry = (entry: number): boolean => entry < -VACANT_BIAS;
export const nextVacantIn = (entry: number): number => ~entry - VACANT_BIAS;

/** The address of an entry's object or forwarder. For a vacant entry, it is above every address. */
export const addressIn = (entry: number): number => entry ^ (entry >> 31);
/** The entry of an object or an alias, once what it names has moved to `address`. */
export const withAddress = (entry: number, address: number): number => address ^ (entry >> 31);
