// The object graph at one step, as nodes and edges with keys that last from step to step and from pane to pane.
import { Column } from '../../replay/bodies.js';
import { type Cells, NO_BODY, Tag } from '../../replay/cells.js';
import {
  classOf,
  colorOf,
  isHusk,
  isPresent,
  linksOf,
  nameOf,
  type RootView,
  rootsOf,
  wordText,
} from '../../replay/objects.js';
import type { State } from '../../replay/state.js';

export interface GraphNode {
  readonly key: string;
  readonly name: string;
  readonly body?: number;
  readonly root?: RootView;
  /** How many of its references lead to objects that are not drawn. */
  readonly hidden: number;
}

export interface GraphEdge {
  readonly from: string;
  readonly to: string;
  readonly kind: 'strong' | 'weak' | 'redirect';
  readonly cells: Cells;
  readonly index: number;
}

export interface GraphModel {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

const MOST_EDGES = 400;

/** Names each body by the allocation that made it, so that it has one key under every strategy. Copies get their own. */
export class Keys {
  private readonly byBody = new Map<number, string>();

  of(state: State, body: number): string {
    let key = this.byBody.get(body);
    if (key === undefined) {
      const made = `made ${state.birthOf(body)?.object ?? 0}`;
      const isCopy = state.eventAt(state.at.step)?.type === 'copy' || state.bodies.get(body, Column.MADE_AT) === 0;
      key = isCopy ? `copy ${body}` : made;
      this.byBody.set(body, key);
    }
    return key;
  }
}

export const rootKeyOf = ({ name, index }: RootView): string => `root ${name} ${index}`;

export function modelOf(
  state: State,
  bodies: readonly number[],
  roots: readonly RootView[],
  keyOf: (body: number) => string,
): GraphModel {
  const shown = new Set(bodies);
  const edges: GraphEdge[] = [];
  /** Returns 1 if the target is left out. */
  const link = (from: string, cells: Cells, index: number, kind: GraphEdge['kind']): number => {
    const target = state.targetOf(cells, index);
    const isAlias = !state.direct && state.handles.tagAt(cells.values[index]) === Tag.REFERENCE;
    if (shown.has(target) && edges.length < MOST_EDGES)
      edges.push({ from, to: keyOf(target), kind: isAlias ? 'redirect' : kind, cells, index });
    return Number(target !== NO_BODY && !shown.has(target));
  };
  const nodes = roots.map((root): GraphNode => {
    const { name, cells, index } = root;
    const value = cells.tagAt(index) === Tag.REFERENCE ? '' : ` = ${wordText(state, cells.valueAt(index))}`;
    return { key: rootKeyOf(root), name: name + value, root, hidden: link(rootKeyOf(root), cells, index, 'strong') };
  });
  for (const body of bodies) {
    const { start, end } = linksOf(state, body);
    const kind = classOf(state, body)?.kind;
    let hidden = 0;
    for (let index = start; index < end && colorOf(state, body) !== 'freed'; index++) {
      const isWeak = kind === 'weak' || (kind === 'ephemeron' && index === start);
      hidden += link(keyOf(body), state.arena, index, isHusk(state, body) ? 'redirect' : isWeak ? 'weak' : 'strong');
    }
    nodes.push({ key: keyOf(body), name: nameOf(state, body), body, hidden });
  }
  return { nodes, edges };
}

export function wholeGraph(state: State, keys: Keys): GraphModel {
  // A freed object keeps its place in the graph until the end of the collection, even once another has slid over it.
  const bodies = Array.from({ length: state.bodies.count }, (_, body) => body).filter((body) => isPresent(state, body));
  return modelOf(state, bodies, [...rootsOf(state)], (body) => keys.of(state, body));
}
