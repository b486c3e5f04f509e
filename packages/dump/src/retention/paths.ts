// Paths from the roots, as text, such as `vm.cache → Pair.cdr (repeats) → Pair.car → Visit`.

import type { Dump } from '../graph/graph.js';
import type { Reach } from './reach.js';

/** Live objects of one class that are reached in the same way. */
export interface CommonPath {
  /** A root, and then each holder's class and slot. */
  readonly path: string;
  /** How many objects are nearest to the roots by such a path. */
  readonly objects: number;
  /** Their own size in all. */
  readonly bytes: number;
}

const MOST_PATHS = 5;
const MOST_STEPS_SHOWN = 12;
/** A step that matches one of this many before it closes a loop, as in a list or a tree. */
const LONGEST_LOOP = 8;
/** Past this many shapes, paths are told apart no further. */
const MOST_SHAPES = 500_000;

/** A path, with the indexes of arrays and the number of turns round a loop left out. */
interface Shape {
  readonly before: Shape | undefined;
  /** A root's name, or a holder's class and slot. */
  readonly step: string;
  readonly slot: string;
  after: Map<string, Shape> | undefined;
  repeats: boolean;
  objects: number;
  bytes: number;
}

export class Paths {
  private readonly origin = shapeAfter(undefined, '', '');
  private shapeCount = 0;
  /** By object, for those on the way to one that was asked about. */
  private readonly shapes: Shape[] = [];
  private readonly shapeNumbers: Uint32Array;

  constructor(
    private readonly dump: Dump,
    private readonly reach: Pick<Reach, 'order' | 'holders'>,
  ) {
    this.shapeNumbers = new Uint32Array(dump.classes.length);
  }

  /** The commonest paths to the live objects that pass a test. Ask a `Paths` only once. */
  commonestTo(isWanted: (object: number) => boolean, goal: string): CommonPath[] {
    const { dump, shapes, shapeNumbers } = this;
    const { order, holders } = this.reach;
    const { roots, firstEdge, edges } = dump.graph;
    const isOnTheWay = new Uint8Array(holders.length);
    for (let at = order.length - 1; at >= 0; at--) {
      const object = order[at];
      if (isWanted(object)) isOnTheWay[object] = 1;
      if (isOnTheWay[object] && holders[object] >= 0) isOnTheWay[holders[object]] = 1;
    }
    const numbers = new Map<Shape, number>();
    const assign = (object: number, from: Shape, step: string, slot: string): void => {
      const shape = this.extend(from, step, slot);
      if (!numbers.has(shape)) numbers.set(shape, shapes.push(shape));
      shapeNumbers[object] = numbers.get(shape) as number;
    };
    for (const [index, root] of roots.entries())
      if (isOnTheWay[root] && shapeNumbers[root] === 0)
        assign(root, this.origin, dump.rootNames?.[index] || 'a root', '');
    for (const object of order) {
      if (!isOnTheWay[object]) continue;
      const name = (holder: number): string => dump.classNames[dump.classes[holder]];
      // No slot of its holder led here, so an ephemeron did.
      if (shapeNumbers[object] === 0)
        assign(object, shapes[shapeNumbers[holders[object]] - 1], `${name(holders[object])} (by a weak entry)`, '');
      const shape = shapes[shapeNumbers[object] - 1];
      for (let edge = firstEdge[object]; edge < firstEdge[object + 1]; edge++) {
        const target = edges[edge];
        if (!isOnTheWay[target] || holders[target] !== object || shapeNumbers[target] !== 0) continue;
        const slot = dump.nameOfEdge?.(edge) ?? '';
        assign(target, shape, name(object) + slot, slot);
      }
      if (!isWanted(object)) continue;
      shape.objects++;
      shape.bytes += dump.bytes[object];
    }
    return shapes
      .filter(({ objects }) => objects > 0)
      .sort((a, b) => b.objects - a.objects)
      .slice(0, MOST_PATHS)
      .map((shape) => ({ path: textOf(shape, goal), objects: shape.objects, bytes: shape.bytes }));
  }

  private extend(from: Shape, step: string, slot: string): Shape {
    const known = from.after?.get(step);
    if (known !== undefined) return known;
    let earlier: Shape | undefined = from;
    for (let back = 0; earlier !== undefined && earlier.step !== step; back++)
      earlier = back < LONGEST_LOOP ? earlier.before : undefined;
    if (earlier !== undefined) earlier.repeats = true;
    else if (this.shapeCount++ > MOST_SHAPES && from !== this.origin) return from;
    const shape = earlier ?? shapeAfter(from, step, slot);
    from.after ??= new Map();
    from.after.set(step, shape);
    return shape;
  }
}

function shapeAfter(before: Shape | undefined, step: string, slot: string): Shape {
  return { before, step, slot, after: undefined, repeats: false, objects: 0, bytes: 0 };
}

function textOf(last: Shape, goal: string): string {
  const all: Shape[] = [];
  for (let shape = last; shape.before !== undefined; shape = shape.before) all.push(shape);
  const steps = all.reverse().map(({ step, repeats }) => (repeats ? `${step} (repeats)` : step));
  // A root that is a variable reads best as the program would write it.
  if (all[1]?.slot && !all[1].repeats && !steps[0].includes(' ')) steps.splice(0, 2, steps[0] + all[1].slot);
  const hidden = steps.length - MOST_STEPS_SHOWN;
  if (hidden > 1) steps.splice(MOST_STEPS_SHOWN / 2, hidden, `(${hidden} more)`);
  return [...steps, goal].join(' → ');
}
