import { bytesPerCharacter, type FileGuard } from '@swapheap/common';
import { LIMITS } from './limits.js';

export const LONGEST_CLASS_NAME = 120;
const OTHER = '(other)';
/** About what a class takes besides its name, here and in a report. */
const CLASS_BYTES = 256;

/** Numbers class names in order of first use. */
export class ClassNames {
  readonly names: string[] = [];
  private readonly indexes = new Map<string, number>();
  private isLumping = false;

  /** Names that are already in memory need no guard. */
  constructor(private readonly guard?: FileGuard) {}

  get warnings(): string[] {
    return this.isLumping ? [`There are too many class names to keep, so some objects are counted as ${OTHER}.`] : [];
  }

  indexOf(fullName: string): number {
    const name = fullName.slice(0, LONGEST_CLASS_NAME);
    return this.indexes.get(name) ?? (this.names.length < LIMITS.classNames ? this.add(name) : this.other());
  }

  /** The class of objects whose name could not be kept. */
  other(): number {
    this.isLumping = true;
    return this.indexes.get(OTHER) ?? this.add(OTHER);
  }

  private add(slice: string): number {
    this.guard?.keep(CLASS_BYTES + bytesPerCharacter(slice) * slice.length, 'its class names');
    // A slice keeps the whole of the string that it was cut from, and a copy does not.
    const name = structuredClone(slice);
    this.indexes.set(name, this.names.length);
    return this.names.push(name) - 1;
  }
}
