import { isTouched } from '../../../replay/objects/focus.js';
import * as objects from '../../../replay/objects/objects.js';
import { Flag } from '../../../replay/state/blocks.js';
import { NO_BLOCK } from '../../../replay/state/cells.js';
import { classes, svg } from '../common/dom.js';
import { looksOf, type Scene, titleOf } from '../common/scene.js';
import { amountOf, CHARACTER_WIDTH, nameWithin, textWithin } from '../common/text.js';
import { drawEdgeLabels } from './edge-labels.js';
import { type Box, type Layout, onPage, PADDING, type Point } from './graph-layout.js';
import type { GraphEdge, GraphModel, GraphNode } from './graph-model.js';

const ARROW = 7;
const PORT_INSET = 6;
const MOST_LABELLED = 80;

/** A line through the points that is level at each of them, so that it leaves and enters a box from the side. */
function curveThrough(points: readonly Point[]): string {
  const bends = points.slice(1).map(({ x, y }, index) => {
    const middle = (points[index].x + x) / 2;
    return `C${middle} ${points[index].y} ${middle} ${y} ${x} ${y}`;
  });
  return `M${points[0].x} ${points[0].y}${bends.join('')}`;
}

/** Where an edge meets a box's left (-1) or right (1) side: a little towards where it comes from, so that edges fan out. */
function portOf({ x, y, width, height }: Box, side: number, towards: Point): Point {
  const reach = height / 2 - PORT_INSET;
  return { x: x + (side * width) / 2, y: y + Math.max(-reach, Math.min(reach, (towards.y - y) / 5)) };
}

interface Shape {
  readonly path: string;
  /** The tip and the direction of its arrow. */
  readonly tip: Point;
  readonly angle: number;
  /** Points on it where a label might go. */
  readonly spots: readonly Point[];
}

/** Points of `curveThrough`, from the middle of each bend outwards. */
function spotsAlong(points: readonly Point[]): Point[] {
  return [0.5, 0.35, 0.65, 0.2, 0.8].flatMap((t) =>
    points.slice(1).map(({ x, y }, index) => ({
      x: points[index].x + (x - points[index].x) * (1.5 * t * (1 - t) + t ** 3),
      y: points[index].y + (y - points[index].y) * t * t * (3 - 2 * t),
    })),
  );
}

function shapeOf({ from, to }: GraphEdge, layout: Layout): Shape {
  const [source, target] = [layout.box(from), layout.box(to)];
  if (from === to) {
    const [x, y] = [source.x + source.width / 2 - 16, source.y - source.height / 2];
    return {
      path: `M${x - 16} ${y}C${x - 16} ${y - 11} ${x} ${y - 14} ${x} ${y}`,
      tip: { x, y },
      angle: 90,
      spots: [{ x: x - 8, y: y - 9 }],
    };
  }
  if (source.x === target.x) {
    const [x, bulge] = [source.x + source.width / 2, source.y < target.y ? 20 : 13];
    const tip = { x, y: target.y + Math.sign(source.y - target.y) * PORT_INSET };
    return {
      path: `M${x} ${source.y}C${x + bulge} ${source.y} ${x + bulge} ${tip.y} ${x + ARROW} ${tip.y}`,
      tip,
      angle: 180,
      spots: [{ x: x + bulge - 2, y: (source.y + tip.y) / 2 }],
    };
  }
  const way = Math.sign(target.x - source.x);
  // The layout bends an edge in each gap between columns and in each column that it passes. Only the latter matter.
  const passes = layout
    .route(from, to)
    .slice(1, -1)
    .filter((_, index) => index % 2 === 1);
  const columnSide = (x: number, side: number, y: number): Point => ({ x: x + (side * layout.columnWidth(x)) / 2, y });
  const runs = passes.flatMap(({ x, y }) => [columnSide(x, -way, y), columnSide(x, way, y)]);
  // An edge that runs backwards is set off a little, or it would hide its twin.
  const shifted = ({ x, y }: Point): Point => ({ x, y: way > 0 ? y : y + PORT_INSET + 3 });
  const start = shifted(portOf(source, way, runs[0] ?? target));
  const tip = shifted(portOf(target, -way, runs.at(-1) ?? source));
  const leaving = [start, columnSide(source.x, way, start.y), ...runs];
  const points = [...leaving, { x: tip.x - way * ARROW, y: tip.y }];
  return { path: curveThrough(points), tip, angle: way > 0 ? 0 : 180, spots: spotsAlong([...leaving.slice(1), tip]) };
}

function drawEdge(
  { focus, isGarbage }: Scene,
  edge: GraphEdge,
  layout: Layout,
  holder: number | undefined,
): SVGElement {
  const { path, tip, angle } = shapeOf(edge, layout);
  return svg(
    'g',
    {
      class: classes(
        'edge',
        edge.kind,
        isTouched(focus, edge) && 'touched',
        holder !== undefined && isGarbage(holder) && 'faded',
      ),
      transform: layout.isUpright ? 'matrix(0 1 1 0 0 0)' : undefined,
    },
    svg('path', { d: path }),
    svg('polygon', {
      points: `0,0 ${-ARROW},-3.5 ${-ARROW},3.5`,
      transform: `translate(${tip.x} ${tip.y}) rotate(${angle})`,
    }),
  );
}

/** The line under an object's name. Its parts come most important first, and those that do not fit are left out. */
function subtitleOf({ state }: Scene, block: number, hidden: number, room: number): string {
  if (objects.colorOf(state, block) === 'freed') return 'freed';
  const destination = objects.destinationOf(state, block);
  const id = state.isForwarder(block) ? 0 : objects.idOf(state, block);
  const where = `@${objects.addressOf(state, block)}${destination === undefined ? '' : `→@${destination}`}`;
  const contents = objects.contentsTextOf(state, block);
  const parts = [
    hidden > 0 && `+${amountOf(hidden, 'ref')}`,
    state.blocks.has(block, Flag.PINNED) && 'pinned',
    id !== 0 && !contents && `id ${id}`,
  ];
  const text = parts.reduce<string>(
    (all, part) => (part && all.length + part.length < room ? `${all} ${part}` : all),
    where,
  );
  return contents && room - text.length > 4 ? `${text} ${objects.shorten(contents, room - text.length - 1)}` : text;
}

function drawNode(scene: Scene, { key, name, block, root, hidden }: GraphNode, layout: Layout): SVGElement {
  const { x, y, width, height } = onPage(layout, layout.box(key));
  const transform = `translate(${x} ${y})`;
  const frame = { x: -width / 2, y: -height / 2, width, height };
  const room = Math.round((width - PADDING) / CHARACTER_WIDTH);
  const stub = hidden > 0 && svg('path', { class: 'stub', d: `M${width / 2} ${height / 2 - 5}h12` });
  if (block === undefined) {
    const target = root === undefined ? NO_BLOCK : scene.state.targetOf(root.cells, root.index);
    return svg(
      'g',
      {
        class: classes('root', root && isTouched(scene.focus, root) && 'touched'),
        transform,
        'data-label': target === NO_BLOCK ? undefined : objects.labelOf(scene.state, target),
      },
      svg('title', {}, name),
      svg('rect', { ...frame, rx: height / 2 }),
      textWithin(objects.shorten(name, room), { y: 4 }, width),
      stub,
    );
  }
  return svg(
    'g',
    {
      class: `node ${looksOf(scene, block)}`,
      transform,
      'data-label': objects.labelOf(scene.state, block),
      tabindex: 0,
      role: 'button',
    },
    svg('rect', { ...frame, rx: 5 }),
    textWithin(nameWithin(titleOf(scene, block), room), { y: -3, class: 'name' }, width),
    textWithin(subtitleOf(scene, block, hidden, room), { y: 11 }, width),
    stub,
  );
}

export function drawGraph(scene: Scene, { nodes, edges }: GraphModel, layout: Layout): SVGElement[] {
  const blockByKey = new Map(nodes.map(({ key, block }) => [key, block]));
  const { isUpright } = layout;
  const labelled = edges
    .toSorted((a, b) => Number(isTouched(scene.focus, b)) - Number(isTouched(scene.focus, a)))
    .slice(0, MOST_LABELLED)
    .map((edge) => ({
      ...edge,
      spots: shapeOf(edge, layout).spots.map(({ x, y }) => (isUpright ? { x: y, y: x } : { x, y })),
    }));
  const boxes = nodes.map(({ key }) => onPage(layout, layout.box(key)));
  return [
    ...edges.map((edge) => drawEdge(scene, edge, layout, blockByKey.get(edge.from))),
    ...drawEdgeLabels(labelled, boxes, isUpright),
    ...nodes.map((node) => drawNode(scene, node, layout)),
  ];
}
