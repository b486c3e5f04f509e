import { LIMITS } from './limits.js';

export const LONGEST_CLASS_NAME = 120;
const OTHER = '(other)';

/** Numbers class names in order of first use. */
export class ClassNames {
  readonly names: string[] = [];
  private readonly indexes = new Map<string, number>();
  private isLumping = false;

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

  private add(name: string): number {
    this.indexes.set(name, this.names.length);
    return this.names.push(name) - 1;
  }
}
