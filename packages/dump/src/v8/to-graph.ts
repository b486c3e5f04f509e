// What the numbers of a V8 snapshot mean: which edges keep what alive, and what each object's class is called.
import { badFile } from '@swapheap/common';
import { Column } from '../graph/column.js';
import { ClassNames, type Dump, type Graph } from '../graph/graph.js';

export interface V8Tables {
  readonly nodes: Readonly<Record<'type' | 'name' | 'self_size' | 'edge_count', Column>>;
  readonly edges: Readonly<Record<'type' | 'name_or_index' | 'to_node', Column>>;
  readonly nodeFieldCount: number;
  readonly nodeTypes: readonly string[];
  readonly edgeTypes: readonly string[];
  /** By string index: the names of classes, and those of the edges that belong to a WeakMap entry. */
  readonly names: ReadonlyMap<number, string>;
  readonly weakMapPairs: ReadonlyMap<number, string>;
  readonly stringCount: number;
  readonly warnings: readonly string[];
}

const ROOT = 0;

/** Other nodes are named by their contents, and are grouped by type. */
export const isNamedByClass = (type: string): boolean => type === 'object' || type === 'native';

/** Empties the tables as it goes, so that their memory can be used again. */
export function dumpFromTables(tables: V8Tables): Dump {
  if (tables.nodes.type.length === 0) throw badFile('the snapshot has no nodes');
  checkEdgeCounts(tables);
  const classNames = new ClassNames();
  const classes = classify(tables, classNames);
  const graph = link(tables);
  return { format: 'v8', graph, classes, classNames: classNames.names, warnings: tables.warnings };
}

function checkEdgeCounts({ nodes, edges }: V8Tables): void {
  let total = 0;
  for (let node = 0; node < nodes.edge_count.length; node++) total += nodes.edge_count.get(node);
  if (total !== edges.type.length) {
    throw badFile(`damaged: the nodes claim ${total} edges in all, but "edges" has ${edges.type.length}`);
  }
}

function classify({ nodes, nodeTypes, names, stringCount }: V8Tables, classNames: ClassNames): Uint32Array {
  const byType = nodeTypes.map((type) => (isNamedByClass(type) ? undefined : classNames.indexOf(`(${type})`)));
  for (let node = 0; node < nodes.type.length; node++) {
    const [type, name] = [nodes.type.get(node), nodes.name.get(node)];
    if (type >= nodeTypes.length) throw badFile(`damaged: node ${node} has a type that snapshot.meta does not list`);
    if (name >= stringCount) throw badFile(`damaged: node ${node} has a name beyond the ${stringCount} strings`);
    nodes.name.set(node, byType[type] ?? classNames.indexOf(names.get(name) || `(${nodeTypes[type]})`));
  }
  nodes.type.clear();
  return nodes.name.take();
}

/** Filters the edges in place, down to the strong ones. */
function link(tables: V8Tables): Graph {
  const { nodes, edges, edgeTypes } = tables;
  const count = nodes.edge_count.length;
  const [weak, shortcut] = [edgeTypes.indexOf('weak'), edgeTypes.indexOf('shortcut')];
  const partners = pairWeakMapEdges(tables);
  const firstEdge = new Uint32Array(count + 1);
  const [weakEdges, ephemerons] = [new Column(), new Column()];
  let edge = 0;
  let kept = 0;
  for (let node = 0; node < count; node++) {
    for (const end = edge + nodes.edge_count.get(node); edge < end; edge++) {
      const type = edges.type.get(edge);
      const target = edges.to_node.get(edge) / tables.nodeFieldCount;
      if (type >= edgeTypes.length) throw badFile(`damaged: edge ${edge} has a type that snapshot.meta does not list`);
      if (!Number.isInteger(target) || target >= count) throw badFile(`damaged: edge ${edge} does not point at a node`);
      const partner = partners.size === 0 ? undefined : partners.get(edge);
      if (type === weak) {
        for (const number of [node, target]) weakEdges.push(number);
      } else if (partner === undefined) {
        if (type !== shortcut || node === ROOT) edges.to_node.set(kept++, target);
      } else if (partner !== SECOND_OF_PAIR) {
        for (const number of [node, partner, target]) ephemerons.push(number);
      }
    }
    firstEdge[node + 1] = kept;
  }
  for (const column of [edges.type, edges.name_or_index, nodes.edge_count]) column.clear();
  return {
    sizes: nodes.self_size.take(),
    firstEdge,
    edges: edges.to_node.take(kept),
    weakEdges: weakEdges.take(),
    ephemerons: ephemerons.take(),
    roots: Uint32Array.of(ROOT),
  };
}

const SECOND_OF_PAIR = -1;

/**
 * A WeakMap entry is two edges to the value, from the key and from the table, and the value lives only while both do.
 * That is symmetric, so whichever comes first holds an ephemeron keyed by the other. Returns that other node, by edge.
 */
function pairWeakMapEdges({ nodes, edges, edgeTypes, weakMapPairs }: V8Tables): Map<number, number> {
  const internal = edgeTypes.indexOf('internal');
  const partners = new Map<number, number>();
  const unpaired = new Map<string, number>();
  if (weakMapPairs.size === 0) return partners;
  let edge = 0;
  for (let node = 0; node < nodes.edge_count.length; node++) {
    for (const end = edge + nodes.edge_count.get(node); edge < end; edge++) {
      const name = edges.type.get(edge) === internal ? weakMapPairs.get(edges.name_or_index.get(edge)) : undefined;
      if (name === undefined) continue;
      if (partners.size + unpaired.size >= MOST_WEAK_MAP_EDGES) {
        throw badFile(`it has more than ${MOST_WEAK_MAP_EDGES / 2e6} million WeakMap entries, which is the limit`);
      }
      const entry = `${edges.to_node.get(edge)} ${name}`;
      const first = unpaired.get(entry);
      if (first === undefined) {
        unpaired.set(entry, edge);
      } else {
        unpaired.delete(entry);
        partners.set(first, node).set(edge, SECOND_OF_PAIR);
      }
    }
  }
  return partners;
}

const MOST_WEAK_MAP_EDGES = 16_000_000;
