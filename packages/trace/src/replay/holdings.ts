// The replayed heap as a dump, for the account of who holds what.

import { type Dump, DumpBuilder } from '@swapheap/dump';
import { BYTES_PER_CELL } from './apply.js';
import type { Cells } from './cells.js';
import { bodiesOf, classOf, colorOf, isHusk, linksOf, type RootView, rootsOf, sizeOf } from './objects.js';
import { pastForwarders } from './reachability.js';
import type { State } from './state.js';
import type { Timeline } from './timeline.js';

const MOST_NAMED_APART = 8;

export interface Holdings {
  readonly dump: Dump;
  /** By number in the dump. */
  readonly bodies: readonly number[];
}

/** Husks are left out, and references lead past them. So are objects that a collection in progress has freed. */
export function holdingsAt(timeline: Timeline, step: number): Holdings {
  const state = timeline.seek(step);
  const bodies = bodiesOf(state).filter((body) => !isHusk(state, body) && colorOf(state, body) !== 'freed');
  const numbers = new Int32Array(state.bodies.count).fill(-1);
  for (const [number, body] of bodies.entries()) numbers[body] = number;
  const numberOf = (cells: Cells, index: number): number | undefined => {
    const number = numbers[pastForwarders(state, state.targetOf(cells, index))];
    return number >= 0 ? number : undefined;
  };
  const builder = new DumpBuilder('trace', BYTES_PER_CELL);
  for (const { name } of state.classes.values()) builder.addClass(name);
  for (const body of bodies) {
    const { name = 'object', kind = 'array', fields = [] } = classOf(state, body) ?? {};
    const { start, end } = linksOf(state, body);
    builder.addObject({
      name,
      kind,
      bytes: sizeOf(state, body) * BYTES_PER_CELL,
      slots: end - start,
      targetOf: (slot) => numberOf(state.arena, start + slot),
      nameOf: (slot) => (slot < fields.length ? `.${fields[slot]}` : ''),
    });
  }
  const roots = [...rootsOf(state)].filter(({ cells, index }) => numberOf(cells, index) !== undefined);
  for (const [index, name] of groupNamesOf(timeline, state, roots).entries())
    builder.addRoot(numberOf(roots[index].cells, roots[index].index), name);
  return { dump: builder.finish(), bodies };
}

/** Roots that one line made go by that line, since that is where a leak of them is mended. */
function groupNamesOf({ lines }: Timeline, state: State, roots: readonly RootView[]): string[] {
  const keys = roots.map(({ name, cells, index }) => {
    if (cells === state.stack) return { given: 'the stack', place: '' };
    const place = lines.nameAt(state.rootNames.values[index]);
    return { given: name === `root[${index}]` ? '' : name, place: place === undefined ? '' : ` made at ${place}` };
  });
  const counts = new Map<string, number>();
  for (const { given, place } of keys) counts.set(place || given, (counts.get(place || given) ?? 0) + 1);
  return keys.map(({ given, place }) => {
    const count = counts.get(place || given) ?? 0;
    if (given !== '' && (count <= MOST_NAMED_APART || place === '')) return given;
    return `${count === 1 ? 'a root' : `${count.toLocaleString('en-US')} roots`}${place}`;
  });
}
