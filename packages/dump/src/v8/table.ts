import { badFile } from '@swapheap/common';
import { Column } from '../graph/column.js';
import { checkLimit, LIMITS } from '../graph/limits.js';

/** Until the header says how wide a row is, these bound the count from below. */
const [MOST_NODE_FIELDS, EDGE_FIELDS] = [8, 3];

/** One of the two flat lists of a snapshot, split into a column for each field that matters. */
export class Table<Name extends string> {
  fieldCount = 0;
  rows = 0;
  /** The numbers that came before the header, as they do once a tool has sorted the keys. */
  private early: Column | undefined = new Column();
  private byPosition: (Column | undefined)[] = [];
  private position = 0;
  /** A copy of the limit, since looking it up for each row is slow. */
  private mostRows = 0;

  constructor(
    readonly name: 'nodes' | 'edges',
    readonly columns: Readonly<Record<Name, Column>>,
    /** Fields that only some versions write. The column of a missing one stays empty. */
    private readonly optional: readonly string[] = [],
  ) {}

  /** Fields are found by name, since their number and order differ between versions. */
  setFields(fields: readonly string[]): void {
    this.fieldCount = fields.length;
    this.mostRows = LIMITS[this.name === 'nodes' ? 'objects' : 'references'];
    this.byPosition = fields.map(() => undefined);
    for (const [name, column] of Object.entries<Column>(this.columns)) {
      if (!fields.includes(name) && this.optional.includes(name)) continue;
      if (!fields.includes(name)) throw badFile(`damaged: snapshot.meta lists no field "${name}" for ${this.name}`);
      this.byPosition[fields.indexOf(name)] = column;
    }
    const early = this.early ?? new Column();
    this.early = undefined;
    for (let index = 0; index < early.length; index++) this.add(early.get(index));
  }

  add(number: number): void {
    if (this.early !== undefined) {
      this.early.push(number);
      if (this.name === 'nodes') checkLimit('objects', this.early.length / MOST_NODE_FIELDS);
      else checkLimit('references', this.early.length / EDGE_FIELDS);
      return;
    }
    this.byPosition[this.position]?.push(number);
    if (++this.position < this.fieldCount) return;
    this.position = 0;
    if (++this.rows > this.mostRows) checkLimit(this.name === 'nodes' ? 'objects' : 'references', this.rows);
  }

  checkWhole(): void {
    if (this.position !== 0) throw badFile(`damaged: "${this.name}" stops partway through entry ${this.rows}`);
  }
}

/** The columns of a snapshot, and the names of the types in them. */
export interface TypedColumns {
  readonly nodes: Readonly<Record<'type' | 'name' | 'self_size' | 'edge_count' | 'detachedness', Column>>;
  readonly edges: Readonly<Record<'type' | 'name_or_index' | 'to_node', Column>>;
  readonly nodeTypes: readonly string[];
  readonly edgeTypes: readonly string[];
}
