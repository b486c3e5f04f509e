// The few strings of a snapshot that are names. Most strings are the program's data, and are never decoded.
import { bytesPerCharacter, newFileGuard } from '@swapheap/common';
import { LONGEST_CLASS_NAME } from '../graph/class-names.js';
import { Column } from '../graph/column.js';
import { isNamedByClass } from './class-name.js';
import { decodeString } from './json-cursor.js';
import type { TypedColumns } from './table.js';

/** Below the most that a `Map` can hold. */
const MOST_NAMES = 8_000_000;
/** No program has this many variables, properties and functions. */
const MOST_PATH_NAMES = 300_000;
/** The keys of a larger object are data. */
const MOST_NAMED_PROPERTIES = 20_000;
/** About what a string and its entry in a `Map` take, besides the characters. */
const NAME_BYTES = 80;
const LONGEST_PATH_NAME = 60;
const LONGEST_INDEX = 9;
const ZERO = '0'.charCodeAt(0);
/** What a string is wanted for. */
const [FOR_PATHS, FOR_CLASSES] = [1, 2];

export class Names {
  readonly texts = new Map<number, string>();
  /** By string: the number that it spells, or 0. V8 names the slots of a Map's table by their indexes. */
  readonly indexes = new Column(Uint8Array);
  private readonly guard = newFileGuard();
  /** By string. It is undefined if the strings come before the nodes or the edges, and then all are kept. */
  private uses: Uint8Array | undefined = undefined;
  private pathNames = 0;

  chooseFor({ nodes, edges, nodeTypes, edgeTypes }: TypedColumns): void {
    // Each string is the name of a node or an edge, unless it belongs to a section that is not read.
    const uses = new Uint8Array(2 * (nodes.name.length + edges.type.length) + (1 << 20));
    const useOf = nodeTypes.map((type) =>
      isNamedByClass(type) ? FOR_CLASSES : type === 'closure' || type === 'synthetic' ? FOR_PATHS : 0,
    );
    const [element, hidden, property] = ['element', 'hidden', 'property'].map((type) => edgeTypes.indexOf(type));
    for (let node = 0, edge = 0; node < nodes.edge_count.length; node++) {
      uses[nodes.name.get(node)] |= useOf[nodes.type.get(node)];
      const count = nodes.edge_count.get(node);
      for (const end = Math.min(edge + count, edges.to_node.length); edge < end; edge++) {
        const type = edges.type.get(edge);
        if (type !== element && type !== hidden && (type !== property || count <= MOST_NAMED_PROPERTIES))
          uses[edges.name_or_index.get(edge)] |= FOR_PATHS;
      }
    }
    this.uses = uses;
  }

  /** Lets go of what only `add` needs. */
  finish(): void {
    this.uses = undefined;
  }

  add(bytes: Buffer, start: number, end: number): void {
    const string = this.indexes.length;
    const use = this.uses?.[string] ?? FOR_CLASSES;
    const index = use === 0 ? 0 : indexIn(bytes, start, end);
    this.indexes.push(index);
    if (use === 0 || this.texts.size >= MOST_NAMES) return;
    if (use === FOR_PATHS && (index > 0 || end - start > LONGEST_PATH_NAME || ++this.pathNames > MOST_PATH_NAMES))
      return;
    const text = decodeString(bytes, start, Math.min(end, start + 8 * LONGEST_CLASS_NAME));
    this.guard.keep(NAME_BYTES + bytesPerCharacter(text) * text.length, 'its names');
    this.texts.set(string, text);
  }
}

function indexIn(bytes: Buffer, start: number, end: number): number {
  if (end - start > LONGEST_INDEX) return 0;
  let index = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) return 0;
    index = 10 * index + digit;
  }
  return index;
}
