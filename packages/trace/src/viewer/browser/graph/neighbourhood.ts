// A heap that is too large to draw whole is drawn as a grid of the objects nearest to what the step touches. So that the
// picture stays still, an object keeps its place until the place is needed for an object that matters more.

import { type Focus, isTouched } from '../../../replay/objects/focus.js';
import { forEachBlock, type RootView, rootsOf } from '../../../replay/objects/objects.js';
import { NO_BLOCK, Tag } from '../../../replay/state/cells.js';
import type { State } from '../../../replay/state/state.js';
import type { Scene } from '../common/scene.js';
import { CHARACTER_WIDTH } from '../common/text.js';
import { type Box, type Layout, NODE_HEIGHT, PADDING, type Point, ROOT_HEIGHT } from './graph-layout.js';
import { type GraphModel, modelOf, rootKeyOf } from './graph-model.js';

const NODE_WIDTH = 11 * CHARACTER_WIDTH + PADDING;
const ROOT_WIDTH = 9 * CHARACTER_WIDTH + PADDING;
/** An edge between objects needs room for a field's name. An edge from a root has no name. */
const GAP = { x: 42, y: 12 };
const ROOT_GAP = 26;
const BEFORE_COLUMNS = ROOT_WIDTH + ROOT_GAP - GAP.x;
/** A picture with every cell full could not be followed. */
const MOST_FULL = 0.7;
/** How far an edge bends round an object, in rows. It is under half, so that edges of neighbouring rows do not meet. */
const DETOUR = 0.44;
const MOST_ROWS_AWAY = 2;
const MOST_LINKS = 8;
const MOST_ROOTS_CONSIDERED = 200;

interface Cell {
  readonly column: number;
  readonly row: number;
}

/** Something to show, and what it should lie beside. */
interface Candidate {
  readonly key: string;
  readonly block?: number;
  readonly root?: RootView;
  readonly beside?: string;
  /** 1 to lie to the right of `beside`, and -1 to lie to its left. */
  readonly side?: number;
  /** Whether it is only background, and so not worth a long edge. */
  readonly isOptional?: boolean;
}

const keyOf = (block: number): string => `block ${block}`;

export class Neighbourhood implements Layout {
  readonly isUpright: boolean = false;
  readonly width: number;
  readonly height: number;
  /** Roots have the first column. */
  private readonly columns: number;
  private readonly rows: number;
  /** Those that were wanted longest ago come first. */
  private readonly placed = new Map<string, Cell & Candidate>();

  constructor(width: number, height: number) {
    this.columns = 1 + Math.max(1, Math.floor((width - BEFORE_COLUMNS - PADDING) / (NODE_WIDTH + GAP.x)));
    this.rows = Math.max(1, Math.floor(height / (NODE_HEIGHT + GAP.y)));
    this.width = BEFORE_COLUMNS + (this.columns - 1) * (NODE_WIDTH + GAP.x) + PADDING;
    this.height = this.rows * (NODE_HEIGHT + GAP.y);
  }

  box(key: string): Box {
    return this.boxAt(this.placed.get(key) as Cell);
  }

  private boxAt({ column, row }: Cell): Box {
    const y = 3 + (row + 0.5) * (NODE_HEIGHT + GAP.y);
    if (column === 0) return { x: 2 + ROOT_WIDTH / 2, y, width: ROOT_WIDTH, height: ROOT_HEIGHT };
    return {
      x: 2 + BEFORE_COLUMNS + column * (NODE_WIDTH + GAP.x) - NODE_WIDTH / 2,
      y,
      width: NODE_WIDTH,
      height: NODE_HEIGHT,
    };
  }

  columnWidth(x: number): number {
    return x < ROOT_WIDTH ? ROOT_WIDTH : NODE_WIDTH;
  }

  /** An edge keeps to its own row, but goes round the objects there. If it went behind one, it would seem to lead there. */
  route(from: string, to: string): readonly Point[] {
    const [source, target] = [from, to].map((key) => this.placed.get(key) as Cell);
    const way = Math.sign(target.column - source.column);
    const isBlocked = [...this.placed.values()].some(
      ({ column, row }) => row === source.row && (column - source.column) * (target.column - column) > 0,
    );
    const row = source.row + (isBlocked ? (target.row > source.row ? DETOUR : -DETOUR) : 0);
    // Like any layout's route, it has a point in each column and each gap, its ends included.
    const length = 2 * Math.abs(target.column - source.column) + 1;
    return Array.from({ length }, (_, index) => this.boxAt({ column: source.column + (way * index) / 2, row }));
  }

  /** Brings in what matters at this step, and returns all that is then shown. */
  update({ state, focus }: Scene, selected: number): GraphModel {
    const { placed } = this;
    const capacity = (this.columns - 1) * this.rows;
    const most = state.at.present <= capacity ? capacity : Math.ceil(capacity * (capacity > 12 ? MOST_FULL : 1));
    const { roots, blocks } = candidatesOf(state, [selected, ...focus.blocks], focus, this.rows, most);
    const wanted = new Set([...roots, ...blocks].map(({ key }) => key));
    for (const [key, { block, root }] of placed) {
      const isGone = block === undefined ? !wanted.has(key) : block >= state.blocks.count || !state.isPresent(block);
      if (isGone || root?.cells.tagAt(root.index) === Tag.EMPTY) placed.delete(key);
    }
    for (const candidate of [...roots, ...blocks]) {
      const shownBlocks = [...placed.values()].filter(({ block }) => block !== undefined);
      const spare = shownBlocks.find(({ key }) => !wanted.has(key));
      const cell =
        placed.get(candidate.key) ??
        this.freeCellFor(candidate) ??
        (candidate.isOptional || candidate.root ? undefined : spare);
      const needsRoom =
        cell !== undefined &&
        !placed.has(candidate.key) &&
        candidate.block !== undefined &&
        (shownBlocks.length >= most || cell === spare);
      if (needsRoom && spare) placed.delete(spare.key);
      placed.delete(candidate.key);
      if (cell !== undefined) placed.set(candidate.key, { ...candidate, column: cell.column, row: cell.row });
    }
    const all = [...placed.values()].sort((a, b) => a.column - b.column || a.row - b.row);
    return modelOf(
      state,
      all.flatMap(({ block }) => block ?? []),
      all.flatMap(({ root }) => root ?? []),
      keyOf,
    );
  }

  private freeCellFor({ root, beside = '', side = 1, isOptional }: Candidate): Cell | undefined {
    const anchor = this.placed.get(beside);
    const goal = anchor
      ? { column: anchor.column + side, row: anchor.row }
      : { column: root ? 0 : this.columns >> 1, row: (this.rows - 1) >> 1 };
    const taken = new Set(Array.from(this.placed.values(), ({ column, row }) => column * this.rows + row));
    const costOf = ({ column, row }: Cell): number =>
      Math.abs(row - goal.row) + Math.abs(column - goal.column) * ((column - goal.column) * side < 0 ? 5 : 3);
    return Array.from({ length: this.columns * this.rows }, (_, index) => ({
      column: Math.floor(index / this.rows),
      row: index % this.rows,
    }))
      .filter(({ column, row }) => (column === 0) === (root !== undefined) && !taken.has(column * this.rows + row))
      .filter(
        ({ column, row }) =>
          !isOptional || (anchor && column === goal.column && Math.abs(row - goal.row) <= MOST_ROWS_AWAY),
      )
      .sort((a, b) => costOf(a) - costOf(b))[0];
  }
}

/** Most wanted first: what the step touches, its neighbours, and then what the roots lead to. */
function candidatesOf(
  state: State,
  seeds: readonly number[],
  focus: Focus,
  mostRoots: number,
  most: number,
): { roots: Candidate[]; blocks: Candidate[] } {
  const considered: RootView[] = [];
  for (const root of rootsOf(state))
    if (considered.length < MOST_ROOTS_CONSIDERED || isTouched(focus, root)) considered.push(root);
  const rank = (root: RootView): number =>
    isTouched(focus, root)
      ? 0
      : seeds.includes(state.targetOf(root.cells, root.index)) && root.cells.tagAt(root.index) === Tag.REFERENCE
        ? 1
        : 2;
  const roots = considered.sort((a, b) => rank(a) - rank(b)).slice(0, mostRoots);
  const blocks = new Map<number, Candidate>();
  let isOptional = false;
  const add = (block: number, beside?: string, side = 1): void => {
    if (block !== NO_BLOCK && state.isPresent(block) && blocks.size < most && !blocks.has(block))
      blocks.set(block, { key: keyOf(block), block, side, isOptional, ...(beside && { beside }) });
  };
  const targetsOf = (block: number): number[] => {
    const { start, end } = state.linksOf(block);
    const targets: number[] = [];
    for (let index = start; index < end && targets.length < MOST_LINKS; index++)
      if (state.arena.tags[index] === Tag.REFERENCE) targets.push(state.targetOf(state.arena, index));
    return targets;
  };
  for (const seed of seeds.filter((block) => block !== NO_BLOCK)) {
    const root = roots.find(({ cells, index }) => state.targetOf(cells, index) === seed);
    const [holder] = [...blocks.keys()].filter((block) => targetsOf(block).includes(seed));
    if (root || holder !== undefined) add(seed, root ? rootKeyOf(root) : keyOf(holder));
    else add(seed, keyOf(targetsOf(seed)[0]), -1);
  }
  for (const seed of [...blocks.keys()]) for (const target of targetsOf(seed)) add(target, keyOf(seed));
  for (const root of roots) add(state.targetOf(root.cells, root.index), rootKeyOf(root));
  isOptional = state.at.present > most;
  for (const block of blocks.keys()) for (const target of targetsOf(block)) add(target, keyOf(block));
  if (state.at.present <= most) forEachBlock(state, (block) => add(block));
  return { roots: roots.map((root) => ({ key: rootKeyOf(root), root })), blocks: [...blocks.values()] };
}
