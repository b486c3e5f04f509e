// The object graph at one step, as nodes and edges with keys that last from step to step and from pane to pane.
import { Column } from '../../replay/bodies.js';
import { type Cells, NO_BODY, Tag } from '../../replay/cells.js';
import { classOf, colorOf, isHusk, isPresent, linksOf, nameOf, type RootView, rootsOf } from '../../replay/objects.js';
import type { State } from '../../replay/state.js';

export interface GraphNode {
  readonly key: string;
  readonly name: string;
  readonly body?: number;
  readonly root?: RootView;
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

const MOST_LINKS = 40;
const NEIGHBOURHOOD = 14;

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

function modelOf(
  state: State,
  bodies: readonly number[],
  roots: readonly RootView[],
  keyOf: (body: number) => string,
): GraphModel {
  const shown = new Set(bodies);
  const edges: GraphEdge[] = [];
  const link = (from: string, cells: Cells, index: number, kind: GraphEdge['kind']): void => {
    const target = state.targetOf(cells, index);
    const isAlias = !state.direct && state.handles.tagAt(cells.values[index]) === Tag.REFERENCE;
    if (shown.has(target)) edges.push({ from, to: keyOf(target), kind: isAlias ? 'redirect' : kind, cells, index });
  };
  const nodes: GraphNode[] = roots.map((root) => ({ key: `root ${root.name} ${root.index}`, name: root.name, root }));
  for (const { key, root } of nodes) if (root !== undefined) link(key, root.cells, root.index, 'strong');
  for (const body of bodies) {
    nodes.push({ key: keyOf(body), name: nameOf(state, body), body });
    const { start, end } = linksOf(state, body);
    const kind = classOf(state, body)?.kind;
    for (let index = start; index < Math.min(end, start + MOST_LINKS) && colorOf(state, body) !== 'freed'; index++) {
      const isWeak = kind === 'weak' || (kind === 'ephemeron' && index === start);
      link(keyOf(body), state.arena, index, isHusk(state, body) ? 'redirect' : isWeak ? 'weak' : 'strong');
    }
  }
  return { nodes, edges };
}

export function wholeGraph(state: State, keys: Keys): GraphModel {
  // A freed object keeps its place in the graph until the end of the collection, even once another has slid over it.
  const bodies = Array.from({ length: state.bodies.count }, (_, body) => body).filter((body) => isPresent(state, body));
  return modelOf(state, bodies, [...rootsOf(state)], (body) => keys.of(state, body));
}

/** For a heap too large to draw: what the given bodies, and then the roots, lead to. */
export function nearbyGraph(state: State, seeds: readonly number[]): GraphModel {
  const roots: RootView[] = [];
  for (const root of rootsOf(state)) if (roots.push(root) === NEIGHBOURHOOD / 2) break;
  const found = new Set(seeds.filter((body) => body !== NO_BODY && isPresent(state, body)));
  for (const { cells, index } of roots) found.add(state.targetOf(cells, index));
  found.delete(NO_BODY);
  for (const body of found) {
    const { start, end } = linksOf(state, body);
    for (let index = start; index < Math.min(end, start + MOST_LINKS) && found.size < NEIGHBOURHOOD; index++) {
      if (state.targetOf(state.arena, index) !== NO_BODY) found.add(state.targetOf(state.arena, index));
    }
  }
  return modelOf(state, [...found], roots, (body) => `body ${body}`);
}
