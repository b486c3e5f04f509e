const LEAST_KEPT = 1024;

/**
 * The ids that keys of tables have lost to a forward, in order. Nothing knows which tables hold a key, so each table
 * notes how far it has read, and at its next use refiles just the entries of these ids.
 */
export class KeyLog {
  /** How many ids there have ever been. */
  end = 0;
  /** How many of the oldest ids were dropped. A table that has not read that far refiles all its entries. */
  start = 0;
  private ids: number[] = [];
  /** How many ids to keep: enough that refiling the largest table costs only a few steps for each id dropped. */
  private kept = LEAST_KEPT;

  at(position: number): number {
    return this.ids[position - this.start];
  }

  add(id: number): void {
    if (this.ids.length >= 2 * this.kept) {
      this.ids = this.ids.slice(this.kept);
      this.start += this.kept;
    }
    this.ids[this.end++ - this.start] = id;
  }

  noteCapacity(entries: number): void {
    this.kept = Math.max(this.kept, entries >> 3);
  }
}
