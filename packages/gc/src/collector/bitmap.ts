// A bitmap in an Int32Array, with one bit for each word of the arena.

/** A block is the arena words that one word of the bitmap covers. */
const BLOCK_SHIFT = 5;
const IN_BLOCK = 31;

export const blocksFor = (words: number): number => (words >> BLOCK_SHIFT) + 1;

export const countBits = (bits: number): number => {
  const pairs = (bits - ((bits >>> 1) & 0x5555_5555)) | 0;
  const nibbles = ((pairs & 0x3333_3333) + ((pairs >>> 2) & 0x3333_3333)) | 0;
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f_0f0f, 0x0101_0101) >>> 24;
};

/** The bits of a block that come before an address. Shifts take their count modulo 32. */
export const before = (address: number): number => ~(-1 << address);

export const testBit = (bits: Int32Array, index: number): boolean => (bits[index >> BLOCK_SHIFT] & (1 << index)) !== 0;

export const setBit = (bits: Int32Array, index: number): void => {
  bits[index >> BLOCK_SHIFT] |= 1 << index;
};

const setBitsAcrossBlocks = (bits: Int32Array, start: number, end: number): void => {
  const last = end >> BLOCK_SHIFT;
  bits[start >> BLOCK_SHIFT] |= -1 << start;
  for (let block = (start >> BLOCK_SHIFT) + 1; block < last; block++) bits[block] = -1;
  bits[last] |= before(end);
};

export const setBits = (bits: Int32Array, start: number, count: number): void => {
  if ((start & IN_BLOCK) + count <= IN_BLOCK) bits[start >> BLOCK_SHIFT] |= before(count) << start;
  else setBitsAcrossBlocks(bits, start, start + count);
};

export const blockOf = (address: number): number => address >> BLOCK_SHIFT;
export const startOfBlock = (block: number): number => block << BLOCK_SHIFT;

export const lowestBit = (bits: number): number => IN_BLOCK - Math.clz32(bits & -bits);
