import { badFile, bytesPerCharacter, newFileGuard } from '@swapheap/common';
import { LONGEST_CLASS_NAME } from '../graph/class-names.js';
import { Column } from '../graph/column.js';
import type { Dump } from '../graph/graph.js';
import { checkLimit } from '../graph/limits.js';
import { isNamedByClass } from './class-name.js';
import { type Header, parseHeader, typeNames } from './header.js';
import { decodeString, JsonCursor } from './json-cursor.js';
import { Table } from './table.js';
import { dumpFromTables, type V8Tables } from './to-graph.js';
import { WeakMapEntries } from './weak-maps.js';

const SECTIONS: readonly string[] = ['snapshot', 'nodes', 'edges', 'strings'];
/** Below the most that a `Map` can hold. */
const MOST_NAMES = 8_000_000;
/** About what a string and its entry in a `Map` take, besides the characters. */
const NAME_BYTES = 80;
const LONGEST_EDGE_NAME = 40;
const LONGEST_HEADER_BYTES = 1 << 20;

/** Reads a V8 `.heapsnapshot`, keeping only the fields and strings that the graph needs. */
export class V8Reader {
  private readonly cursor: JsonCursor;
  private readonly guard = newFileGuard();
  private readonly seen = new Set<string>();
  private header: Header | undefined = undefined;
  private readonly nodes = new Table('nodes', {
    type: new Column(Uint8Array),
    name: new Column(),
    self_size: new Column(),
    edge_count: new Column(),
  });
  private readonly edges = new Table('edges', {
    type: new Column(Uint8Array),
    name_or_index: new Column(),
    to_node: new Column(),
  });
  private readonly names = new Map<number, string>();
  private readonly weakMaps = new WeakMapEntries();
  private stringCount = 0;

  constructor(
    chunks: AsyncIterator<Buffer>,
    private readonly fileBytes: number,
    private readonly withEdgeNames: boolean,
  ) {
    this.cursor = new JsonCursor(chunks);
  }

  async read(): Promise<Dump> {
    const { cursor } = this;
    await cursor.expect('{');
    do {
      const key = await cursor.string();
      // Any other key could be a piece of the page, in a damaged file.
      cursor.section = SECTIONS.includes(key) ? `"${key}"` : 'an extra section';
      await cursor.expect(':');
      await this.readSection(key);
    } while (await cursor.accept(','));
    await cursor.expect('}');
    await cursor.expectEnd();
    return dumpFromTables(this.tables());
  }

  private async readSection(key: string): Promise<void> {
    if (!SECTIONS.includes(key)) {
      await this.cursor.value(0);
      return;
    }
    if (this.seen.has(key)) throw badFile(`damaged: it has "${key}" twice`);
    if (key === 'snapshot') this.setHeader(await this.cursor.value(LONGEST_HEADER_BYTES));
    else if (key === 'strings') await this.readStrings();
    else if (key === 'nodes') await this.cursor.numbers((number) => this.nodes.add(number));
    else await this.cursor.numbers((number) => this.edges.add(number));
    this.seen.add(key);
  }

  private setHeader(text: string | undefined): void {
    const header = parseHeader(text);
    // The header's counts serve only to refuse a large file early. They are ignored if the file is too small to hold that many.
    const { node_count: nodes = 0, edge_count: edges = 0 } = header;
    if (2 * nodes * header.meta.node_fields.length < this.fileBytes) checkLimit('objects', nodes);
    if (2 * edges * header.meta.edge_fields.length < this.fileBytes) checkLimit('references', edges);
    this.nodes.setFields(header.meta.node_fields);
    this.edges.setFields(header.meta.edge_fields);
    this.header = header;
  }

  private async readStrings(): Promise<void> {
    const wanted = this.wantedNames();
    await this.cursor.strings((bytes, start, end) => {
      const index = this.stringCount++;
      const mayNameEdge = this.withEdgeNames && end - start <= LONGEST_EDGE_NAME;
      if (wanted?.has(index) || ((wanted === undefined || mayNameEdge) && this.names.size < MOST_NAMES)) {
        const name = decodeString(bytes, start, Math.min(end, start + 8 * LONGEST_CLASS_NAME));
        this.guard.keep(NAME_BYTES + bytesPerCharacter(name) * name.length, 'its names');
        this.names.set(index, name);
      }
      this.weakMaps.addString(index, bytes, start, end);
    });
  }

  /** The strings that name classes; undefined if the nodes have not come yet. */
  private wantedNames(): Set<number> | undefined {
    if (this.header === undefined || !this.seen.has('nodes')) return undefined;
    const named = typeNames(this.header.meta.node_fields, this.header.meta.node_types).map(isNamedByClass);
    const { type, name } = this.nodes.columns;
    const wanted = new Set<number>();
    for (let node = 0; node < this.nodes.rows && wanted.size < MOST_NAMES; node++) {
      if (!named[type.get(node)]) continue;
      this.guard.checkRoom(NAME_BYTES * wanted.size, 'its names');
      wanted.add(name.get(node));
    }
    return wanted;
  }

  private tables(): V8Tables {
    const { header, nodes, edges } = this;
    const missing = SECTIONS.filter((key) => !this.seen.has(key));
    if (header === undefined || missing.length > 0) {
      throw badFile(`not a whole V8 heap snapshot: it has no ${missing.map((key) => `"${key}"`).join(', ')}`);
    }
    nodes.checkWhole();
    edges.checkWhole();
    const miscount = (what: string, claimed: number | undefined, real: number): string[] =>
      claimed === undefined || claimed === real ? [] : [`The header counts ${claimed} ${what}, but there are ${real}.`];
    return {
      nodes: nodes.columns,
      edges: edges.columns,
      nodeFieldCount: nodes.fieldCount,
      nodeTypes: typeNames(header.meta.node_fields, header.meta.node_types),
      edgeTypes: typeNames(header.meta.edge_fields, header.meta.edge_types),
      names: this.names,
      withEdgeNames: this.withEdgeNames,
      weakMaps: this.weakMaps,
      stringCount: this.stringCount,
      warnings: [
        ...miscount('nodes', header.node_count, nodes.rows),
        ...miscount('edges', header.edge_count, edges.rows),
      ],
    };
  }
}
