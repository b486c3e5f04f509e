// How a path through a V8 heap is written: in the program's own names, without V8's machinery and without the program's data.
import type { Column } from '../graph/column.js';
import type { Dump, Step, Wording } from '../graph/graph.js';
import type { V8Tables } from './v8-tables.js';

/** The root and its groups have fixed names. Other synthetic nodes may quote the page. */
const ROOT_KIND = /^(?:\((?!GC roots)[A-Z][A-Za-z -]+\)|C\+\+ [A-Za-z -]+ roots)$/;
const PASSING_ROOT = /^\((?:Stack roots|Handle scope)\)$/;
const INNER_TYPES: readonly string[] = ['hidden', 'array', 'code', 'object shape', 'synthetic'];
const INNER_CLASS = /^(?:system \/ |blink::|cppgc::|InternalNode$)/;
/** Node's C++ objects add no step to a path. They are not inner, because one of them may itself be what grows. */
const NODE_NATIVE = 'Node / ';
const MODULE = 'an ES module';
const GLOBAL_CLASS = /^(?:global(?:$| [[(])|Window\b|\w+GlobalScope\b)/;
const DOM_LISTENER = /^(?:V8)?Event(?:Listener|Handler\w*)$/;
const IDENTIFIER = /^[\p{L}_$#][\p{L}\p{N}_$]*$/u;
/** Ids and tokens can be spelled like identifiers, but have more digits, or no words. */
const LIKE_DATA = /\d{3}|\d\D+\d+\D+\d|^[\da-f]{12,}$|[a-z]{24}|(?:[A-Z][a-z]?){6}[a-z]|^.{41}/;
/** What V8 calls a symbol's slot, an accessor, and the prototype. */
const NOT_A_KEY = /^(?:<symbol|[gs]et |__proto__$)/;
/** An object whose properties all hold one of these classes is more likely a record than a dictionary. */
const BUILT_IN = /^(?:\(|Object$|Array$|(?:Weak)?(?:Map|Set)$|system )/;
const MOST_FIELDS_OF_A_LITERAL = 32;
const MOST_FIELDS_OF_AN_INSTANCE = 128;
const LEAST_ENTRIES_ALIKE = 3;
/** A Map's table has a header, then its buckets, then two entries for each bucket: a key, a value and a link. */
const [TABLE_HEADER_WORDS, FIRST_BUCKET, ENTRY_WORDS] = [2, 3, 3];
const MOST_VERDICTS = 1000;
const EVENTS = '._events';
const LISTENERS = / listeners(?: of .*)?$/;

const isProgramName = (name: string): boolean => IDENTIFIER.test(name) && !LIKE_DATA.test(name);

export class V8Wording implements Wording {
  private readonly isInnerClass: readonly boolean[];
  private readonly isInnerType: readonly boolean[];
  private readonly shownClasses: readonly string[];
  private readonly dictionaries = new Map<number, boolean>();

  /** The columns of edges must have been filtered, so that they match the graph's. */
  constructor(
    private readonly dump: Pick<Dump, 'graph' | 'classes' | 'classNames'>,
    private readonly tables: V8Tables,
  ) {
    this.isInnerClass = dump.classNames.map((name) => INNER_CLASS.test(name));
    this.shownClasses = dump.classNames.map((name) =>
      name === 'ModuleWrap' ? MODULE : name.replace(/ \[JSGlobalObject\]| \(global\*?\)/, ''),
    );
    this.isInnerType = tables.nodeTypes.map((type) => INNER_TYPES.includes(type));
  }

  /** Flags the nodes that explain least: compiled code, hidden classes, and roots other than the global object. */
  lastResorts(): Uint8Array {
    const { nodeTypes, nodes } = this.tables;
    const [code, shape, synthetic] = ['code', 'object shape', 'synthetic'].map((type) => nodeTypes.indexOf(type));
    const flags = new Uint8Array(nodes.type.length);
    for (let node = 1; node < flags.length; node++) {
      const type = nodes.type.get(node);
      if (type === code || type === shape) flags[node] = 2;
      else if (type === synthetic)
        flags[node] = Number(PASSING_ROOT.test(this.ownName(node)) || this.ownName(node) === '(GC roots)');
    }
    return flags;
  }

  isInner(object: number): boolean {
    return this.isInnerType[this.tables.nodes.type.get(object)] || this.isInnerClass[this.dump.classes[object]];
  }

  nameOf(object: number): string | undefined {
    const type = this.typeOf(object);
    if (type === 'closure') {
      const name = this.ownName(object);
      return name === 'native_bind' ? 'bound function()' : `${isProgramName(name) ? name : 'function'}()`;
    }
    if (type === 'synthetic' && ROOT_KIND.test(this.ownName(object))) return this.ownName(object);
    return this.isInner(object) ? undefined : this.shownClasses[this.dump.classes[object]];
  }

  stepOf(last: string, holder: number, edge: number): Step {
    const [type, name, owner] = [this.edgeTypeOf(edge), this.edgeName(edge), this.nameOf(holder)];
    const target = this.dump.graph.edges[edge];
    if (holder === 0) {
      const namesItself = this.typeOf(target) === 'synthetic' || GLOBAL_CLASS.test(this.classOf(target));
      return { replaces: namesItself ? '' : last };
    }
    if (owner === undefined || owner.startsWith(NODE_NATIVE)) return this.innerStep(last, holder, edge);
    // V8 runs the body of a module as a generator.
    if (owner === 'Generator' && last === MODULE) return { replaces: last };
    if (last.endsWith(EVENTS) && type === 'property') {
      const event =
        isProgramName(name) && this.keysOf(holder).length <= MOST_FIELDS_OF_A_LITERAL ? `'${name}'` : 'an event';
      return { replaces: `${last.slice(0, -EVENTS.length)} listeners of ${event}` };
    }
    // Most edges get this far, so a plain search comes before each of the slower patterns.
    if (owner === 'Array' && last.includes(' listeners') && LISTENERS.test(last)) return { replaces: last };
    if (owner.includes('Event') && DOM_LISTENER.test(owner))
      return { replaces: LISTENERS.test(last) ? last : `${last} listeners` };
    if (type === 'internal' && name === 'bound_this') return { adds: `${owner} binds this` };
    if (type !== 'property') return { adds: owner };
    if (name.startsWith('<symbol')) return { adds: `${owner}[a symbol]` };
    return { adds: isProgramName(name) && !this.isDictionary(holder) ? `${owner}.${name}` : `${owner}[…]` };
  }

  private innerStep(last: string, holder: number, edge: number): Step {
    const target = this.dump.graph.edges[edge];
    const isToOwn = this.nameOf(target) !== undefined;
    const name = this.edgeName(edge);
    // V8 gives no name to a variable of a block.
    const isUnnamed = isToOwn && this.edgeTypeOf(edge) === 'hidden' && this.classOf(holder) === 'system / Context';
    if (this.edgeTypeOf(edge) === 'context' || isUnnamed) {
      const variable = IDENTIFIER.test(name) ? name : undefined;
      if (last.endsWith('()')) return { replaces: `${last} captures ${variable ?? 'a variable'}` };
      return { adds: variable === undefined ? 'a variable' : `variable ${variable}` };
    }
    if (isToOwn && last === 'Set') return { replaces: 'Set member' };
    if (isToOwn && last === 'Map') return { replaces: `Map ${this.partOfEntry(holder, edge)}` };
    // Newer versions of V8 put a context between the root and the global object.
    if (last === 'a root' && GLOBAL_CLASS.test(this.classOf(target))) return { replaces: '' };
    // Some synthetic nodes hang from the root, and belong to no group.
    return { replaces: last === '' && isToOwn && this.typeOf(target) !== 'synthetic' ? 'a root' : last };
  }

  private partOfEntry(table: number, edge: number): string {
    const { sizes, wordBytes } = this.dump.graph;
    const { edges, names } = this.tables;
    const buckets = (sizes[table] / wordBytes[0] - TABLE_HEADER_WORDS - FIRST_BUCKET) / (1 + 2 * ENTRY_WORDS);
    const string = edges.name_or_index.get(edge);
    const index = this.isNumbered(edge) ? string : entryOf(names.indexes, string);
    return ['key', 'value'][(index - FIRST_BUCKET - buckets) % ENTRY_WORDS] ?? 'entry';
  }

  /** Whether an object's keys look like data. A snapshot does not say, so this goes by their number, form and values. */
  private isDictionary(object: number): boolean {
    const known = this.dictionaries.get(object);
    if (known !== undefined) return known;
    const keys = this.keysOf(object);
    const cls = this.classOf(object);
    const verdict =
      cls === 'Object'
        ? keys.length > MOST_FIELDS_OF_A_LITERAL || this.isHashed(object) || this.areEntries(keys)
        : keys.length > MOST_FIELDS_OF_AN_INSTANCE && !GLOBAL_CLASS.test(cls);
    if (this.dictionaries.size === MOST_VERDICTS) this.dictionaries.clear();
    this.dictionaries.set(object, verdict);
    return verdict;
  }

  private areEntries(keys: readonly number[]): boolean {
    if (!keys.every((edge) => isProgramName(this.edgeName(edge)))) return true;
    const classes = keys.map((edge) => this.classOf(this.dump.graph.edges[edge]));
    return keys.length >= LEAST_ENTRIES_ALIKE && new Set(classes).size === 1 && !BUILT_IN.test(classes[0]);
  }

  /** V8 moves properties to a hash table when many are added by key, or some are deleted. The hidden class then lists none. */
  private isHashed(object: number): boolean {
    const follow = (from: number, name: string): number | undefined =>
      this.edgesOf(from).find((edge) => this.edgeName(edge) === name && this.edgeTypeOf(edge) === 'internal');
    const toMap = follow(object, 'map');
    return toMap !== undefined && follow(this.dump.graph.edges[toMap], 'descriptors') === undefined;
  }

  private keysOf(object: number): number[] {
    return this.edgesOf(object).filter(
      (edge) => this.edgeTypeOf(edge) === 'property' && !NOT_A_KEY.test(this.edgeName(edge)),
    );
  }

  /** The first edges of an object, which are enough to tell whether it is a dictionary. */
  private edgesOf(object: number): number[] {
    const { firstEdge } = this.dump.graph;
    const end = Math.min(firstEdge[object + 1], firstEdge[object] + 2 * MOST_FIELDS_OF_AN_INSTANCE);
    const edges: number[] = [];
    for (let edge = firstEdge[object]; edge < end; edge++) edges.push(edge);
    return edges;
  }

  private classOf(object: number): string {
    return this.dump.classNames[this.dump.classes[object]];
  }

  private typeOf(object: number): string | undefined {
    return this.tables.nodeTypes[this.tables.nodes.type.get(object)];
  }

  private ownName(object: number): string {
    return this.tables.names.texts.get(this.tables.nodes.name.get(object)) ?? '';
  }

  private edgeTypeOf(edge: number): string {
    return this.tables.edgeTypes[this.tables.edges.type.get(edge)];
  }

  private isNumbered(edge: number): boolean {
    return this.edgeTypeOf(edge) === 'element' || this.edgeTypeOf(edge) === 'hidden';
  }

  private edgeName(edge: number): string {
    return this.isNumbered(edge) ? '' : (this.tables.names.texts.get(this.tables.edges.name_or_index.get(edge)) ?? '');
  }
}

const entryOf = (column: Column, index: number): number => (index < column.length ? column.get(index) : 0);
