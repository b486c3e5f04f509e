// Hashes of shortest paths, by which millions of objects can be grouped without writing any path out.
import type { Dump } from '../graph/graph.js';
import type { Reach } from './reach.js';

/** A path, or a root's name, without the counts that change as a leak grows. */
export const withoutCounts = (path: string): string =>
  path.replace(/^(?:a root|[\d,]+ roots)/, 'roots').replace(/ ×[\d,]+|(?<=\()[\d,]+ (?=more)/g, '');

/** Never 0, which stands for a hash that is not yet known. */
function mix(hash: number, next: number): number {
  const product = Math.imul(hash ^ next, 0x9e3779b1);
  return ((product ^ (product >>> 15)) + next) | 0 || 1;
}

export function hashOf(text: string): number {
  let hash = 1;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

/** Hashes are made of names alone, so they hold from one dump to the next. Each is worked out when first needed. */
export class Routes {
  private readonly routes: Int32Array;
  private readonly steps: Int32Array;
  private readonly classHashes: Int32Array;
  private readonly isScanned: Uint8Array;
  /** By object: the hash of the step that led to it. The wording of the next step depends on that step's text. */
  private readonly lasts: Int32Array;
  private readonly texts = new Map<number, string>();

  constructor(
    private readonly dump: Dump,
    private readonly reach: Reach,
  ) {
    this.routes = new Int32Array(dump.classes.length);
    this.steps = new Int32Array(dump.classes.length);
    this.lasts = new Int32Array(dump.classes.length);
    this.isScanned = new Uint8Array(dump.classes.length);
    this.classHashes = Int32Array.from(dump.classNames, hashOf);
    for (const [index, root] of dump.graph.roots.entries())
      if (reach.holders[root] < 0) this.add(root, 1, hashOf(withoutCounts(dump.rootNames?.[index] ?? '')));
  }

  /** The same for all live objects whose paths have the same classes and slots. */
  routeOf(object: number): number {
    const { routes } = this;
    if (routes[object] !== 0) return routes[object];
    const { holders } = this.reach;
    const unknown: number[] = [];
    for (let each = object; each >= 0 && routes[each] === 0; each = holders[each]) unknown.push(each);
    for (const each of unknown.reverse()) {
      const holder = holders[each];
      if (holder >= 0 && this.isScanned[holder] === 0) this.scan(holder);
      // If no slot of its holder led here, an ephemeron did.
      this.add(each, routes[holder] ?? 1, 1);
    }
    return routes[object];
  }

  /** The same for all live objects whose paths end in the same slot and class. */
  stepOf(object: number): number {
    this.routeOf(object);
    return this.steps[object];
  }

  private scan(holder: number): void {
    const { dump, reach } = this;
    const { firstEdge, edges } = dump.graph;
    const last = this.texts.get(this.lasts[holder]) ?? '';
    let [text, hash] = ['', hashOf('')];
    this.isScanned[holder] = 1;
    for (let edge = firstEdge[holder]; edge < firstEdge[holder + 1]; edge++) {
      if (reach.holders[edges[edge]] !== holder) continue;
      const step = dump.wording.stepOf(last, holder, edge);
      const next = 'adds' in step ? step.adds : step.replaces;
      if (next !== text) {
        [text, hash] = [next, hashOf(next)];
        this.texts.set(hash, text);
      }
      this.add(edges[edge], this.routes[holder], hash);
    }
  }

  private add(object: number, route: number, slot: number): void {
    if (this.routes[object] !== 0) return;
    this.lasts[object] = slot;
    this.steps[object] = mix(slot, this.classHashes[this.dump.classes[object]]);
    this.routes[object] = mix(route, this.steps[object]);
  }
}
