// The names on edges: the field that holds a reference and, under handles, the entry that the reference goes through.

import { shorten } from '../../../replay/objects/objects.js';
import { svg } from '../common/dom.js';
import { widthOf } from '../common/text.js';
import { type Box, LONGEST_FIELD, type Point } from './graph-layout.js';
import type { GraphEdge } from './graph-model.js';

const HEIGHT = 12;
const SHORTEST_FIELD = 4;
/** A field's name lies above its edge if it can, or else below it, beside it or on it. */
const offsetsFor = (width: number): Point[] => [
  ...[-8, 8, -14, 14].map((y) => ({ x: 0, y })),
  ...[1, -1].flatMap((side) => [3, 12].map((gap) => ({ x: side * (width / 2 + gap), y: 0 }))),
  { x: 0, y: 0 },
];

export interface LabelledEdge extends GraphEdge {
  /** Points of the edge on the page, the best place for a label first. */
  readonly spots: readonly Point[];
}

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;

/** A label that would cover a node or another label is shortened, or else left out. Earlier edges choose first. */
export function drawEdgeLabels(
  edges: readonly LabelledEdge[],
  nodes: readonly Box[],
  isUpright: boolean,
): SVGElement[] {
  const taken = [...nodes];
  const place = (text: string, spots: readonly Point[], kind: string): SVGElement | undefined => {
    const size = { width: widthOf(text) + (kind === 'via' ? 4 : 0), height: HEIGHT };
    const box = spots
      .map((spot) => ({ ...spot, ...size }))
      .find((each) => !taken.some((other) => overlap(each, other)));
    if (box === undefined) return undefined;
    taken.push(box);
    return svg(
      'g',
      { class: kind, transform: `translate(${box.x} ${box.y})` },
      svg('rect', { x: -size.width / 2, y: -HEIGHT / 2, ...size, rx: 3 }),
      svg('text', { y: 4 }, text),
    );
  };
  const entries = edges.flatMap(({ handle, spots }) =>
    handle === undefined ? [] : (place(`h${handle}`, spots, 'via') ?? []),
  );
  const fields = edges.flatMap(({ field, spots }) => {
    for (let length = LONGEST_FIELD; field !== undefined && length >= SHORTEST_FIELD; length--) {
      const text = shorten(field, length);
      const offsets = offsetsFor(widthOf(text)).filter(({ y }) => !isUpright || y === 0);
      const near = spots.flatMap((spot) => offsets.map(({ x, y }) => ({ x: spot.x + x, y: spot.y + y })));
      const label = place(text, near, 'field');
      if (label !== undefined) return label;
    }
    return [];
  });
  return [...entries, ...fields];
}
