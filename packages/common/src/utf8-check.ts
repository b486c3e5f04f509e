import { isUtf8 } from 'node:buffer';
import { NOT_UTF8 } from './encodings.js';
import type { Chunks } from './open-text.js';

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
