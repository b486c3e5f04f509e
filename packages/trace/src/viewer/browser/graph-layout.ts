import { Graph, layout } from '@dagrejs/dagre';
import type { Timeline } from '../../replay/timeline.js';
import { type GraphModel, Keys, wholeGraph } from './graph-model.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** Centred on x and y. */
  box(key: string): Box;
  /** The width of the widest box centred on this x. */
  columnWidth(x: number): number;
  route(from: string, to: string): readonly Point[];
}

const CHARACTER_WIDTH = 7.8;
const MARGIN = 10;
const MOST_NODES = 48;
const MOST_STEPS = 20_000;

/** Places every node and edge of all the models at once, so that none moves when another comes or goes. */
export function layOut(models: Iterable<GraphModel>): Layout {
  const graph = new Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: 20, ranksep: 46, edgesep: 10, marginx: MARGIN, marginy: MARGIN });
  for (const { nodes, edges } of models) {
    for (const { key, name, root } of nodes) {
      const width = root ? CHARACTER_WIDTH * name.length + 20 : Math.max(96, CHARACTER_WIDTH * name.length + 30);
      graph.setNode(key, { width: Math.max(width, graph.node(key)?.width ?? 0), height: root ? 24 : 42 });
    }
    for (const { from, to } of edges) graph.setEdge(from, to, {});
  }
  if (graph.nodeCount() > 0) layout(graph);
  const { width = 1, height = 1 } = graph.graph();
  const boxes: Box[] = graph.nodes().map((key: string) => graph.node(key));
  const columnWidth = (x: number): number =>
    Math.max(0, ...boxes.map((box) => (Math.abs(box.x - x) < 1 ? box.width : 0)));
  return {
    width,
    height,
    columnWidth,
    box: (key) => graph.node(key),
    route: (from, to) => graph.edge(from, to).points,
  };
}

/** One layout for every step of every pane. */
export interface FixedLayout {
  readonly layout: Layout;
  readonly keys: readonly Keys[];
}

/** Undefined if the whole story has too many objects for one picture. */
export function fixedLayoutFor(timelines: readonly Timeline[]): FixedLayout | undefined {
  if (timelines.some(({ bodyCount, last }) => bodyCount > MOST_NODES || last > MOST_STEPS)) return undefined;
  const keys = timelines.map(() => new Keys());
  const models: GraphModel[] = [];
  for (const [pane, timeline] of timelines.entries()) {
    for (let step = timeline.first; step <= timeline.last; step++) {
      const model = wholeGraph(timeline.seek(step), keys[pane]);
      if (model.nodes.length > 2 * MOST_NODES) return undefined;
      models.push(model);
    }
  }
  return { layout: layOut(models), keys };
}
