// What the numbers of a V8 snapshot mean: which edges keep what alive, and what each object's class is called.
import { badFile } from '@swapheap/common';
import { ClassNames } from '../graph/class-names.js';
import { Column } from '../graph/column.js';
import { cappedSizes, type Dump, type Graph } from '../graph/graph.js';
import { classNameOf, isNamedByClass } from './class-name.js';
import type { V8Tables } from './v8-tables.js';
import { DROPPED, ORDINARY, PARTNER } from './weak-maps.js';
import { wordBytesOf } from './word-size.js';
import { V8Wording } from './wording.js';

const ROOT = 0;
/** The `detachedness` of an element that is in no document. */
const DETACHED = 2;

/** Makes the dump. It empties the columns that paths do not need, so that their memory can be used again. */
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
  spreadDetachment(tables, graph, classes, classNames);
  const wording = new V8Wording({ graph, classes, classNames: classNames.names }, tables);
  return {
    format: 'v8',
    graph: { ...graph, lastResorts: wording.lastResorts() },
    wording,
    bytes,
    classes,
    classNames: classNames.names,
    warnings: [...tables.warnings, ...classNames.warnings],
  };
}

function checkEdgeCounts({ nodes, edges }: V8Tables): void {
  let total = 0;
  for (let node = 0; node < nodes.edge_count.length; node++) total += nodes.edge_count.get(node);
  if (total !== edges.type.length) {
    throw badFile(`damaged: the nodes claim ${total} edges in all, but "edges" has ${edges.type.length}`);
  }
}

function classify({ nodes, nodeTypes, names }: V8Tables, classNames: ClassNames): Uint32Array {
  const stringCount = names.indexes.length;
  const classes = new Uint32Array(nodes.type.length);
  // By type, and then by string: each name is worked out once.
  const known = nodeTypes.map((type) => (isNamedByClass(type) ? new Map<number, number>() : undefined));
  const byType: (number | undefined)[] = nodeTypes.map(() => undefined);
  const classOf = (type: number, name: number, isDetached: boolean): number => {
    // Older V8 writes types that it does not list. Their names may be contents, like those of symbols.
    if (type >= nodeTypes.length) return classNames.indexOf('(unlisted type)');
    const byName = known[type];
    if (byName === undefined) {
      byType[type] ??= classNames.indexOf(`(${nodeTypes[type]})`);
      return byType[type];
    }
    const key = isDetached ? ~name : name;
    let index = byName.get(key);
    if (index !== undefined) return index;
    const text = names.texts.get(name);
    if (text === undefined) return classNames.other();
    // Node marks its own weak objects as detached too, and those are no leak.
    index = classNames.indexOf(
      classNameOf(nodeTypes[type], isDetached && text.startsWith('<') ? `Detached ${text}` : text),
    );
    byName.set(key, index);
    return index;
  };
  for (let node = 0; node < nodes.type.length; node++) {
    const name = nodes.name.get(node);
    if (name >= stringCount) throw badFile(`damaged: node ${node} has a name beyond the ${stringCount} strings`);
    const isDetached = nodes.detachedness.length > 0 && nodes.detachedness.get(node) === DETACHED;
    classes[node] = classOf(nodes.type.get(node), name, isDetached);
  }
  return classes;
}

/** Chrome marks only the elements that a script has touched. The others in a detached tree are detached too. */
function spreadDetachment(
  { nodes, edges, edgeTypes }: V8Tables,
  graph: Graph,
  classes: Uint32Array,
  classNames: ClassNames,
): void {
  const { names } = classNames;
  const { detachedness } = nodes;
  const isDetached = names.map((name) => name.startsWith('Detached <'));
  const element = edgeTypes.indexOf('element');
  const found = new Column();
  if (isDetached.includes(true))
    for (let node = 0; node < detachedness.length; node++) if (isDetached[classes[node]]) found.push(node);
  for (let next = 0; next < found.length; next++) {
    const node = found.get(next);
    for (let edge = graph.firstEdge[node]; edge < graph.firstEdge[node + 1]; edge++) {
      const target = graph.edges[edge];
      const name = names[classes[target]];
      if (edges.type.get(edge) !== element || detachedness.get(target) !== 0 || !name.startsWith('<')) continue;
      classes[target] = classNames.indexOf(`Detached ${name}`);
      found.push(target);
    }
  }
  detachedness.clear();
}

/** Filters the edges in place, down to the strong ones. */
function link(tables: V8Tables): Omit<Graph, 'sizes' | 'wordBytes'> {
  const { nodes, edges, edgeTypes, weakMaps } = tables;
  const count = nodes.edge_count.length;
  const [weak, shortcut] = [edgeTypes.indexOf('weak'), edgeTypes.indexOf('shortcut')];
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
        edges.type.set(kept, type);
        edges.name_or_index.set(kept, edges.name_or_index.get(edge));
        edges.to_node.set(kept++, target);
      } else if (role !== DROPPED) {
        for (const number of [node, role - PARTNER, target]) ephemerons.push(number);
      }
    }
    firstEdge[node + 1] = kept;
  }
  nodes.edge_count.clear();
  return {
    firstEdge,
    edges: edges.to_node.take(kept),
    weakEdges: weakEdges.take(),
    ephemerons: ephemerons.take(),
    roots: Uint32Array.of(ROOT),
  };
}

/**
 * An entry's value lives only while both the key and the table do. So the table holds an ephemeron
 * for each entry. Returns the test for the edges that were given a role.
 */
function pairWeakMapEdges({ nodes, edges, nodeTypes, edgeTypes, weakMaps }: V8Tables): (edge: number) => boolean {
  if (weakMaps.isEmpty) return () => false;
  const internal = edgeTypes.indexOf('internal');
  const isOfEntry = (edge: number): boolean =>
    edges.type.get(edge) === internal && weakMaps.namesEntry(edges.name_or_index.get(edge));
  const isTable = nodeTypes.map((type) => type === 'array' || type === 'hidden');
  let edge = 0;
  for (let node = 0; node < nodes.edge_count.length; node++) {
    for (const end = edge + nodes.edge_count.get(node); edge < end; edge++) {
      if (isOfEntry(edge))
        weakMaps.addEdge(
          node,
          isTable[nodes.type.get(node)] === true,
          edges.name_or_index.get(edge),
          edges.to_node.get(edge),
        );
    }
  }
  return isOfEntry;
}
