import { Flag } from '../../replay/bodies.js';
import { Tag } from '../../replay/cells.js';
import * as objects from '../../replay/objects.js';
import { classes, svg } from './dom.js';
import type { Box, Layout, Point } from './graph-layout.js';
import type { GraphEdge, GraphModel, GraphNode } from './graph-model.js';
import { looksOf, type Scene, titleOf } from './scene.js';

const ARROW = 7;
const PORT_INSET = 8;
const LARGEST_SCALE = 1.45;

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

/** The path, and the tip and direction of its arrow. */
function shapeOf({ from, to }: GraphEdge, layout: Layout): { path: string; tip: Point; angle: number } {
  const [source, target] = [layout.box(from), layout.box(to)];
  if (from === to) {
    const [x, y] = [source.x + source.width / 2 - 16, source.y - source.height / 2];
    return { path: `M${x - 16} ${y}C${x - 16} ${y - 18} ${x} ${y - 22} ${x} ${y}`, tip: { x, y }, angle: 90 };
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
  const path = curveThrough([start, columnSide(source.x, way, start.y), ...runs, { x: tip.x - way * ARROW, y: tip.y }]);
  return { path, tip, angle: way > 0 ? 0 : 180 };
}

function drawEdge(
  { focus, isGarbage }: Scene,
  edge: GraphEdge,
  layout: Layout,
  holder: number | undefined,
): SVGElement {
  const { path, tip, angle } = shapeOf(edge, layout);
  const touched = focus.cell?.cells === edge.cells && focus.cell.index === edge.index;
  return svg(
    'g',
    { class: classes('edge', edge.kind, touched && 'touched', holder !== undefined && isGarbage(holder) && 'faded') },
    svg('path', { d: path }),
    svg('polygon', {
      points: `0,0 ${-ARROW},-3.5 ${-ARROW},3.5`,
      transform: `translate(${tip.x} ${tip.y}) rotate(${angle})`,
    }),
  );
}

function subtitleOf({ state }: Scene, body: number): string {
  const destination = objects.destinationOf(state, body);
  const id = objects.isHusk(state, body) ? 0 : objects.idOf(state, body);
  const pinned = state.bodies.has(body, Flag.PINNED) ? ' pinned' : '';
  const data = objects.shorten(objects.contentsTextOf(state, body) ?? '', 8);
  if (objects.colorOf(state, body) === 'freed') return 'freed';
  if (destination !== undefined) return `@${objects.addressOf(state, body)} → @${destination}`;
  return `@${objects.addressOf(state, body)}${pinned}${data && ` ${data}`}${id === 0 ? '' : ` id ${id}`}`;
}

function drawNode(scene: Scene, { key, name, body, root }: GraphNode, layout: Layout): SVGElement {
  const { x, y, width, height } = layout.box(key);
  const transform = `translate(${x} ${y})`;
  const frame = { x: -width / 2, y: -height / 2, width, height };
  if (body === undefined) {
    const touched = scene.focus.cell?.cells === root?.cells && scene.focus.cell?.index === root?.index;
    const immediate = root !== undefined && root.cells.tagAt(root.index) !== Tag.REFERENCE;
    return svg(
      'g',
      { class: classes('root', touched && 'touched'), transform },
      svg('rect', { ...frame, rx: height / 2 }),
      svg('text', { y: 4 }, name),
      immediate &&
        svg(
          'text',
          { x: width / 2 + 4, y: 4, class: 'value' },
          `= ${objects.wordText(scene.state, root.cells.valueAt(root.index))}`,
        ),
    );
  }
  return svg(
    'g',
    {
      class: `node ${looksOf(scene, body)}`,
      transform,
      'data-label': objects.labelOf(scene.state, body),
      tabindex: 0,
      role: 'button',
    },
    svg('rect', { ...frame, rx: 5 }),
    svg('text', { y: -3, class: 'name' }, titleOf(scene, body)),
    svg('text', { y: 13, class: 'where' }, subtitleOf(scene, body)),
  );
}

export function drawGraph(scene: Scene, { nodes, edges }: GraphModel, layout: Layout): SVGElement {
  const bodyByKey = new Map(nodes.map(({ key, body }) => [key, body]));
  return svg(
    'svg',
    {
      viewBox: `0 0 ${layout.width} ${layout.height}`,
      style: `max-width:${layout.width * LARGEST_SCALE}px`,
      'aria-label': 'Object graph',
    },
    ...edges.map((edge) => drawEdge(scene, edge, layout, bodyByKey.get(edge.from))),
    ...nodes.map((node) => drawNode(scene, node, layout)),
  );
}
