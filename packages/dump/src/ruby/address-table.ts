import { checkLimit } from '../graph/limits.js';
import { PairTable } from '../graph/pair-table.js';

const ADDRESS = /^0x[\da-f]{1,16}$/i;
const LOW_DIGITS = 8;

/** Numbers 64-bit addresses in order of first sight. They are kept in halves, since a double has too few bits. */
export class AddressTable {
  private readonly halves = new PairTable();

  /** Undefined if the text is not an address. */
  numberOf(text: unknown): number | undefined {
    if (typeof text !== 'string' || !ADDRESS.test(text)) return undefined;
    const split = Math.max(2, text.length - LOW_DIGITS);
    const high = split === 2 ? 0 : Number.parseInt(text.slice(2, split), 16);
    const number = this.halves.numberOf(high, Number.parseInt(text.slice(split), 16));
    // Addresses that dangle are numbered too, so there may be more of these than of objects.
    checkLimit('objects', this.halves.size / 2);
    return number;
  }
}
