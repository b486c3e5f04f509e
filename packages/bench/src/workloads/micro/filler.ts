import { type Heap, NIL, type Root } from '@swapheap/heap';

/** More than the collections that one worker times. */
const OBJECTS = 2000;

/**
 * Small objects at the bottom of a heap. One dies before each timed collection, which therefore moves every object
 * above it, whatever else has happened. Otherwise a collection of a compact heap would move nothing.
 */
export class Filler {
  private readonly newest: Root;

  /** Make it before anything else in the heap. */
  constructor(private readonly heap: Heap) {
    this.newest = heap.root(NIL);
    for (let count = 0; count < OBJECTS; count++) this.newest.value = heap.array([this.newest]);
  }

  dropOne(): void {
    this.newest.value = this.heap.get(this.newest, 0);
  }
}
