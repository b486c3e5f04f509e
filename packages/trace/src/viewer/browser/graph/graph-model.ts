// The object graph at one step, as nodes and edges with keys that last from step to step and from pane to pane.

import { colorOf, nameOf, type RootView, rootsOf, slotNameOf } from '../../../replay/objects/objects.js';
import { Column } from '../../../replay/state/blocks.js';
import { type Cells, NO_BLOCK, Tag } from '../../../replay/state/cells.js';
import type { State } from '../../../replay/state/state.js';
import { valueText } from '../common/text.js';

export interface GraphNode {
  readonly key: string;
  readonly name: string;
  readonly block?: number;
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
  /** The name of the slot that holds it. A root's edge has none. */
  readonly field: string | undefined;
  /** The entry of the handle table that it goes through, if there is a table. */
  readonly handle: number | undefined;
}

export interface GraphModel {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

const MOST_EDGES = 400;

/** Names each block by the allocation that made it, so that it has one key under every strategy. Copies get their own. */
export class Keys {
  private readonly byBlock = new Map<number, string>();

  of(state: State, block: number): string {
    let key = this.byBlock.get(block);
    if (key === undefined) {
      const made = `made ${state.allocationOf(block)?.object ?? 0}`;
      const isCopy = state.eventAt(state.at.step)?.type === 'copy' || state.blocks.get(block, Column.MADE_AT) === 0;
      key = isCopy ? `copy ${block}` : made;
      this.byBlock.set(block, key);
    }
    return key;
  }
}

export const rootKeyOf = ({ name, index }: RootView): string => `root ${name} ${index}`;

export function modelOf(
  state: State,
  blocks: readonly number[],
  roots: readonly RootView[],
  keyOf: (block: number) => string,
): GraphModel {
  const shown = new Set(blocks);
  const edges: GraphEdge[] = [];
  /** Returns 1 if the target is left out. */
  const link = (from: string, cells: Cells, index: number, kind: GraphEdge['kind'], field?: () => string): number => {
    const target = state.targetOf(cells, index);
    const isAlias = !state.direct && state.handles.tagAt(cells.values[index]) === Tag.REFERENCE;
    if (shown.has(target) && edges.length < MOST_EDGES)
      edges.push({
        from,
        to: keyOf(target),
        kind: isAlias ? 'redirect' : kind,
        cells,
        index,
        field: field?.(),
        handle: state.direct ? undefined : cells.values[index],
      });
    return Number(target !== NO_BLOCK && !shown.has(target));
  };
  const nodes = roots.map((root): GraphNode => {
    const { name, cells, index } = root;
    const value = cells.tagAt(index) === Tag.REFERENCE ? '' : ` = ${valueText(state, cells.valueAt(index))}`;
    return { key: rootKeyOf(root), name: name + value, root, hidden: link(rootKeyOf(root), cells, index, 'strong') };
  });
  for (const block of blocks) {
    const { start, end } = state.linksOf(block);
    const kind = state.classOf(block)?.kind;
    let hidden = 0;
    for (let index = start; index < end && colorOf(state, block) !== 'freed'; index++) {
      const isWeak = kind === 'weak' || (kind === 'ephemeron' && index === start);
      hidden += link(
        keyOf(block),
        state.arena,
        index,
        state.isForwarder(block) ? 'redirect' : isWeak ? 'weak' : 'strong',
        () => (state.isForwarder(block) ? 'forward' : slotNameOf(state, block, index - start).replace(/^\./, '')),
      );
    }
    nodes.push({ key: keyOf(block), name: nameOf(state, block), block, hidden });
  }
  return { nodes, edges };
}

export function wholeGraph(state: State, keys: Keys): GraphModel {
  // A freed object keeps its place in the graph until the end of the collection, even once another has slid over it.
  const blocks = Array.from({ length: state.blocks.count }, (_, block) => block).filter((block) =>
    state.isPresent(block),
  );
  return modelOf(state, blocks, [...rootsOf(state)], (block) => keys.of(state, block));
}
