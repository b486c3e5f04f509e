const POLYNOMIAL = -0x1247_7ce0;

let tables: Int32Array | undefined;

/** Four tables of 256, for taking a word at a time. */
function makeTables(): Int32Array {
  const made = new Int32Array(1024);
  for (let index = 0; index < made.length; index++) {
    let crc = index < 256 ? index : made[index - 256];
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? POLYNOMIAL : 0);
    made[index] = crc;
  }
  return made;
}

/** The CRC-32, as in gzip, of the first `length` words. */
export function checksumOf(words: Int32Array, length: number): number {
  tables ??= makeTables();
  const table = tables;
  let crc = -1;
  for (let index = 0; index < length; index++) {
    const word = crc ^ words[index];
    crc =
      table[768 + (word & 0xff)] ^
      table[512 + ((word >> 8) & 0xff)] ^
      table[256 + ((word >> 16) & 0xff)] ^
      table[word >>> 24];
  }
  return ~crc;
}
