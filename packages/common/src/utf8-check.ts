import { isUtf8 } from 'node:buffer';
import type { Chunks } from './open-text.js';

const NOT_UTF8 =
  'The file has bytes that are not UTF-8, so names that hold them show \ufffd in their place. If it was saved in another encoding, such as Windows-1252, convert it to UTF-8.';
const LONGEST_CHARACTER = 4;

/** Where the last character starts, if the next chunk may have the rest of it. */
function endOfWholeCharacters(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= 0 && at > bytes.length - LONGEST_CHARACTER; at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}

/** The same chunks. If they are not all UTF-8, a warning is added to `warnings`. A file may be cut inside a character. */
export async function* checkingUtf8(chunks: Chunks, warnings: string[]): Chunks {
  let carried: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (!warnings.includes(NOT_UTF8)) {
      const bytes = carried.length === 0 ? chunk : Buffer.concat([carried, chunk]);
      const end = endOfWholeCharacters(bytes);
      if (!isUtf8(bytes.subarray(0, end))) warnings.push(NOT_UTF8);
      carried = bytes.subarray(end);
    }
    yield chunk;
  }
}
