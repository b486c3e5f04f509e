import { type Edge, Graph, layout } from '@dagrejs/dagre';
import type { Timeline } from '../../../replay/timeline/timeline.js';
import { CHARACTER_WIDTH } from '../common/text.js';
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
  /** Whether references lead down, and not to the right. If so, the rest of the layout is given with x and y exchanged. */
  readonly isUpright: boolean;
  /** Centred on x and y. */
  box(key: string): Box;
  /** The width of the widest box centred on this x. */
  columnWidth(x: number): number;
  route(from: string, to: string): readonly Point[];
}

export const LONGEST_FIELD = 10;
export const NODE_HEIGHT = 32;
export const ROOT_HEIGHT = 20;
export const PADDING = 8;
const LEAST_CHARACTERS = 9;
/** Between columns, where an edge needs room for its arrow and a handle. */
const LEAST_GAP = 32;
const MARGIN = 4;
const MOST_NODES = 48;
const MOST_STEPS = 20_000;

/** A box, or the whole picture, as it lies on the page. */
export function onPage<Shape extends Partial<Box>>({ isUpright }: Layout, shape: Shape): Shape {
  return isUpright ? { ...shape, x: shape.y, y: shape.x, width: shape.height, height: shape.width } : shape;
}

/** Places every node and edge of all the models at once, so that none moves when another comes or goes. */
function layOut(models: readonly GraphModel[], isUpright: boolean, ranker: 'network-simplex' | 'longest-path'): Layout {
  const graph = new Graph();
  const longest = models.reduce((most, { edges }) => Math.max(most, ...edges.map(({ field = '' }) => field.length)), 0);
  graph.setGraph({
    rankdir: 'LR',
    ranker,
    nodesep: isUpright ? 6 : 10,
    ranksep: isUpright ? 36 : Math.max(LEAST_GAP, Math.min(longest, LONGEST_FIELD) * CHARACTER_WIDTH + PADDING),
    edgesep: isUpright ? 3 : 6,
    marginx: 2 * MARGIN,
    marginy: isUpright ? 1 : 2 * MARGIN,
  });
  for (const { nodes, edges } of models) {
    for (const { key, name, root } of nodes) {
      // An object's name may gain a glyph.
      const width = CHARACTER_WIDTH * (root ? name.length + 1 : Math.max(LEAST_CHARACTERS, name.length + 2)) + PADDING;
      const [along, across] = isUpright ? ['height', 'width'] : ['width', 'height'];
      const widest = Math.max(width, graph.node(key)?.[along] ?? 0);
      graph.setNode(key, { [along]: widest, [across]: root ? ROOT_HEIGHT : NODE_HEIGHT });
    }
    for (const { from, to } of edges) graph.setEdge(from, to, {});
  }
  if (graph.nodeCount() > 0) layout(graph);
  const boxes: Box[] = graph.nodes().map((key: string) => graph.node(key));
  // Dagre's bounds hold only the boxes, and a route may pass outside the outermost box.
  const bends: Point[] = graph.edges().flatMap((edge: Edge) => graph.edge(edge).points);
  const { width = 1, height: boxesHeight = 1 } = graph.graph();
  const shift = Math.max(0, ...bends.map(({ y }) => 1 - y));
  const height = shift + Math.max(boxesHeight, ...bends.map(({ y }) => y + 1));
  for (const point of [...boxes, ...bends]) Object.assign(point, { y: point.y + shift });
  const columnWidth = (x: number): number =>
    Math.max(0, ...boxes.map((box) => (Math.abs(box.x - x) < 1 ? box.width : 0)));
  return {
    width,
    height,
    isUpright,
    columnWidth,
    box: (key) => graph.node(key),
    route: (from, to) => graph.edge(from, to).points,
  };
}

/** Layouts that each hold for every step of every pane: one that leads right, and two that lead down. */
export interface FixedLayout {
  readonly layouts: readonly Layout[];
  readonly keys: readonly Keys[];
}

/** Undefined if the traces have too many objects for one picture. */
export function fixedLayoutFor(timelines: readonly Timeline[]): FixedLayout | undefined {
  if (timelines.some(({ blockCount, last }) => blockCount > MOST_NODES || last > MOST_STEPS)) return undefined;
  const keys = timelines.map(() => new Keys());
  const models: GraphModel[] = [];
  for (const [pane, timeline] of timelines.entries()) {
    for (let step = timeline.first; step <= timeline.last; step++) {
      const model = wholeGraph(timeline.seek(step), keys[pane]);
      if (model.nodes.length > 2 * MOST_NODES) return undefined;
      models.push(model);
    }
  }
  const usual = [false, true].map((isUpright) => layOut(models, isUpright, 'network-simplex'));
  return { layouts: [...usual, layOut(models, true, 'longest-path')], keys };
}
