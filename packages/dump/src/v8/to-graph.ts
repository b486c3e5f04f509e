// What the numbers of a V8 snapshot mean: which edges keep what alive, and what each object's class is called.
import { badFile } from '@swapheap/common';
import { ClassNames } from '../graph/class-names.js';
import { Column } from '../graph/column.js';
import { cappedSizes, type Dump, type Graph } from '../graph/graph.js';
import { classNameOf, isNamedByClass } from './class-name.js';
import { DROPPED, ORDINARY, PARTNER, type WeakMapEntries } from './weak-maps.js';
import { wordBytesOf } from './word-size.js';

export interface V8Tables {
  readonly nodes: Readonly<Record<'type' | 'name' | 'self_size' | 'edge_count', Column>>;
  readonly edges: Readonly<Record<'type' | 'name_or_index' | 'to_node', Column>>;
  readonly nodeFieldCount: number;
  readonly nodeTypes: readonly string[];
  readonly edgeTypes: readonly string[];
  /** By string index: the names of classes. */
  readonly names: ReadonlyMap<number, string>;
  readonly withEdgeNames: boolean;
  readonly weakMaps: WeakMapEntries;
  readonly stringCount: number;
  readonly warnings: readonly string[];
}

const ROOT = 0;
const UNNAMED = 2 ** 32 - 1;
/** A key that is anything but a plain name may be the user's data, and is never shown. */
const PLAIN_NAME = /^[A-Za-z_$#][\w$]*$/;

/** Empties the tables as it goes, so that their memory can be used again. */
export function dumpFromTables(tables: V8Tables): Dump {
  if (tables.nodes.type.length === 0) throw badFile('the snapshot has no nodes');
  checkEdgeCounts(tables);
  const wordBytes = Uint32Array.of(wordBytesOf(tables.nodes.type, tables.nodes.self_size, tables.nodeTypes));
  const classNames = new ClassNames();
  const classes = classify(tables, classNames);
  const bytes = tables.nodes.self_size.takeExact();
  const absurd = bytes instanceof Float64Array ? bytes.findIndex((size) => !Number.isSafeInteger(size)) : -1;
  if (absurd >= 0) throw badFile(`damaged: node ${absurd} has a size that no heap could hold`);
  const graph = { sizes: cappedSizes(bytes), wordBytes, ...link(tables) };
  return {
    format: 'v8',
    graph,
    ...(tables.withEdgeNames && { nameOfEdge: edgeNamer(tables.edges.name_or_index, tables.names) }),
    bytes,
    classes,
    classNames: classNames.names,
    warnings: [...tables.warnings, ...classNames.warnings],
  };
}

function edgeNamer(strings: Column, names: V8Tables['names']): Dump['nameOfEdge'] {
  return (edge) => {
    const name = names.get(strings.get(edge)) ?? '';
    return PLAIN_NAME.test(name) ? `.${name}` : undefined;
  };
}

function checkEdgeCounts({ nodes, edges }: V8Tables): void {
  let total = 0;
  for (let node = 0; node < nodes.edge_count.length; node++) total += nodes.edge_count.get(node);
  if (total !== edges.type.length) {
    throw badFile(`damaged: the nodes claim ${total} edges in all, but "edges" has ${edges.type.length}`);
  }
}

function classify({ nodes, nodeTypes, names, stringCount }: V8Tables, classNames: ClassNames): Uint32Array {
  // By type, and then by string: each name is worked out once.
  const known = nodeTypes.map((type) => (isNamedByClass(type) ? new Map<number, number>() : undefined));
  const byType: (number | undefined)[] = nodeTypes.map(() => undefined);
  const classOf = (type: number, name: number): number => {
    // Older V8 writes types that it does not list. Their names may be contents, like those of symbols.
    if (type >= nodeTypes.length) return classNames.indexOf('(unlisted type)');
    const byName = known[type];
    if (byName === undefined) {
      byType[type] ??= classNames.indexOf(`(${nodeTypes[type]})`);
      return byType[type];
    }
    let index = byName.get(name);
    if (index !== undefined) return index;
    const text = names.get(name);
    if (text === undefined) return classNames.other();
    index = classNames.indexOf(classNameOf(nodeTypes[type], text));
    byName.set(name, index);
    return index;
  };
  for (let node = 0; node < nodes.type.length; node++) {
    const name = nodes.name.get(node);
    if (name >= stringCount) throw badFile(`damaged: node ${node} has a name beyond the ${stringCount} strings`);
    nodes.name.set(node, classOf(nodes.type.get(node), name));
  }
  nodes.type.clear();
  return nodes.name.take();
}

/** Filters the edges in place, down to the strong ones. */
function link(tables: V8Tables): Omit<Graph, 'sizes' | 'wordBytes'> {
  const { nodes, edges, edgeTypes, weakMaps } = tables;
  const count = nodes.edge_count.length;
  const [weak, shortcut] = [edgeTypes.indexOf('weak'), edgeTypes.indexOf('shortcut')];
  const numbered = [edgeTypes.indexOf('element'), edgeTypes.indexOf('hidden')];
  const isOfEntry = pairWeakMapEdges(tables);
  const firstEdge = new Uint32Array(count + 1);
  const [weakEdges, ephemerons] = [new Column(), new Column()];
  let edge = 0;
  let kept = 0;
  let ofEntries = 0;
  for (let node = 0; node < count; node++) {
    for (const end = edge + nodes.edge_count.get(node); edge < end; edge++) {
      const type = edges.type.get(edge);
      const target = edges.to_node.get(edge) / tables.nodeFieldCount;
      if (type >= edgeTypes.length) throw badFile(`damaged: edge ${edge} has a type that snapshot.meta does not list`);
      if (!Number.isInteger(target) || target >= count) throw badFile(`damaged: edge ${edge} does not point at a node`);
      const role = isOfEntry(edge) ? weakMaps.roleOf(ofEntries++) : ORDINARY;
      if (type === weak) {
        for (const number of [node, target]) weakEdges.push(number);
      } else if (role === ORDINARY) {
        if (type === shortcut && node !== ROOT) continue;
        if (tables.withEdgeNames)
          edges.name_or_index.set(kept, numbered.includes(type) ? UNNAMED : edges.name_or_index.get(edge));
        edges.to_node.set(kept++, target);
      } else if (role !== DROPPED) {
        for (const number of [node, role - PARTNER, target]) ephemerons.push(number);
      }
    }
    firstEdge[node + 1] = kept;
  }
  for (const column of [edges.type, nodes.edge_count]) column.clear();
  if (!tables.withEdgeNames) edges.name_or_index.clear();
  return {
    firstEdge,
    edges: edges.to_node.take(kept),
    weakEdges: weakEdges.take(),
    ephemerons: ephemerons.take(),
    roots: Uint32Array.of(ROOT),
  };
}

/**
 * An entry's value lives only while both the key and the table do. That is symmetric, so whichever comes first holds an
 * ephemeron keyed by the other. Returns the test for the edges that were given a role.
 */
function pairWeakMapEdges({ nodes, edges, edgeTypes, weakMaps }: V8Tables): (edge: number) => boolean {
  if (weakMaps.isEmpty) return () => false;
  const internal = edgeTypes.indexOf('internal');
  const isOfEntry = (edge: number): boolean =>
    edges.type.get(edge) === internal && weakMaps.namesEntry(edges.name_or_index.get(edge));
  let edge = 0;
  for (let node = 0; node < nodes.edge_count.length; node++) {
    for (const end = edge + nodes.edge_count.get(node); edge < end; edge++) {
      if (isOfEntry(edge)) weakMaps.addEdge(node, edges.name_or_index.get(edge), edges.to_node.get(edge));
    }
  }
  return isOfEntry;
}
