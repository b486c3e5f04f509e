import { badFile } from '@swapheap/common';
import { Column } from '../graph/column.js';
import type { Dump } from '../graph/graph.js';
import { checkLimit } from '../graph/limits.js';
import { type Header, parseHeader, typeNames } from './header.js';
import { JsonCursor } from './json-cursor.js';
import { Names } from './names.js';
import { Table, type TypedColumns } from './table.js';
import { dumpFromTables } from './to-graph.js';
import type { V8Tables } from './v8-tables.js';
import { WeakMapEntries } from './weak-maps.js';

const SECTIONS: readonly string[] = ['snapshot', 'nodes', 'edges', 'strings'];
const LONGEST_HEADER_BYTES = 1 << 20;

/** Reads a V8 `.heapsnapshot`, keeping only the fields and strings that the graph needs. */
export class V8Reader {
  private readonly cursor: JsonCursor;
  private readonly seen = new Set<string>();
  private header: Header | undefined = undefined;
  private readonly nodes = new Table(
    'nodes',
    {
      type: new Column(Uint8Array),
      name: new Column(),
      self_size: new Column(),
      edge_count: new Column(),
      detachedness: new Column(Uint8Array),
    },
    ['detachedness'],
  );
  private readonly edges = new Table('edges', {
    type: new Column(Uint8Array),
    name_or_index: new Column(),
    to_node: new Column(),
  });
  private readonly names = new Names();
  private readonly weakMaps = new WeakMapEntries();

  constructor(
    chunks: AsyncIterator<Buffer>,
    private readonly fileBytes: number,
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
    const { header, names, seen } = this;
    if (header !== undefined && seen.has('nodes') && seen.has('edges')) names.chooseFor(this.columnsAndTypes(header));
    await this.cursor.strings((bytes, start, end) => {
      this.weakMaps.addString(names.indexes.length, bytes, start, end);
      names.add(bytes, start, end);
    });
    names.finish();
  }

  private columnsAndTypes({ meta }: Header): TypedColumns {
    this.nodes.checkWhole();
    this.edges.checkWhole();
    return {
      nodes: this.nodes.columns,
      edges: this.edges.columns,
      nodeTypes: typeNames(meta.node_fields, meta.node_types),
      edgeTypes: typeNames(meta.edge_fields, meta.edge_types),
    };
  }

  private tables(): V8Tables {
    const { header, nodes, edges } = this;
    const missing = SECTIONS.filter((key) => !this.seen.has(key));
    if (header === undefined || missing.length > 0) {
      throw badFile(`not a whole V8 heap snapshot: it has no ${missing.map((key) => `"${key}"`).join(', ')}`);
    }
    const miscount = (what: string, claimed: number | undefined, real: number): string[] =>
      claimed === undefined || claimed === real ? [] : [`The header counts ${claimed} ${what}, but there are ${real}.`];
    return {
      ...this.columnsAndTypes(header),
      nodeFieldCount: nodes.fieldCount,
      names: this.names,
      weakMaps: this.weakMaps,
      warnings: [
        ...miscount('nodes', header.node_count, nodes.rows),
        ...miscount('edges', header.edge_count, edges.rows),
      ],
    };
  }
}
