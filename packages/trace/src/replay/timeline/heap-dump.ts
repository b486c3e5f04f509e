// The replayed heap as a dump, from which `inspect` and the viewer work out retained sizes.
import { count } from '@swapheap/common';
import { type Dump, DumpBuilder } from '@swapheap/dump';
import { TraceError } from '../../errors.js';
import type { Trace } from '../../format.js';
import { blocksOf, colorOf, dataTextOf, type RootView, rootsOf, sizeOf } from '../objects/objects.js';
import { pastForwarders } from '../objects/reachability.js';
import { type Cells, NO_BLOCK } from '../state/cells.js';
import { BYTES_PER_CELL, type State } from '../state/state.js';
import { Timeline } from './timeline.js';

const MOST_NAMED_APART = 8;

/**
 * `blocks` has the block of each object in the dump. References lead past forwarders, which are left out, as are the
 * objects that a collection in progress has freed.
 */
export function dumpAt(timeline: Timeline, step: number): { dump: Dump; blocks: number[] } {
  const state = timeline.seek(step);
  const blocks = blocksOf(state).filter((block) => !state.isForwarder(block) && colorOf(state, block) !== 'freed');
  const numbers = new Int32Array(state.blocks.count).fill(-1);
  for (const [number, block] of blocks.entries()) numbers[block] = number;
  const numberOf = (cells: Cells, index: number): number | undefined => {
    const number = numbers[pastForwarders(state, state.targetOf(cells, index))];
    return number >= 0 ? number : undefined;
  };
  const builder = new DumpBuilder('trace', BYTES_PER_CELL);
  for (const { name } of state.classes.values()) builder.addClass(name);
  for (const block of blocks) {
    const { name = 'object', kind = 'array', fields = [] } = state.classOf(block) ?? {};
    const { start, end } = state.linksOf(block);
    builder.addObject({
      name,
      kind,
      bytes: sizeOf(state, block) * BYTES_PER_CELL,
      slots: end - start,
      targetOf: (slot) => numberOf(state.arena, start + slot),
      symbolAt: (slot) => symbolIn(state, pastForwarders(state, state.targetOf(state.arena, start + slot))),
      nameOf: (slot) => (slot < fields.length ? `.${fields[slot]}` : ''),
    });
  }
  const roots = [...rootsOf(state)].filter(({ cells, index }) => numberOf(cells, index) !== undefined);
  for (const [index, name] of groupNamesOf(timeline, state, roots).entries())
    builder.addRoot(numberOf(roots[index].cells, roots[index].index), name);
  return { dump: builder.finish(), blocks };
}

function symbolIn(state: State, block: number): string | undefined {
  return block !== NO_BLOCK && state.classOf(block)?.kind === 'symbol' ? dataTextOf(state, block)?.slice(1) : undefined;
}

/** The heap that a trace ends with, for `inspect`. */
export function dumpAtEnd(trace: Trace): Dump {
  if (trace.start.level !== 'steps')
    throw new TraceError(
      'BAD_FILE',
      `a trace at the level ${trace.start.level} holds no objects. Record it at the level steps`,
    );
  const timeline = new Timeline(trace);
  const { openAt } = timeline.seek(timeline.last).at;
  // A trace that was cut off inside a collection or a become has its heap in pieces.
  const isInside = openAt !== 0 && trace.events.at(-1)?.type !== 'end';
  return dumpAt(timeline, isInside ? openAt - 1 : timeline.last).dump;
}

/** Many roots that were made at one source line are named after that line, since that is where a leak must be fixed. */
function groupNamesOf({ lines }: Timeline, state: State, roots: readonly RootView[]): string[] {
  const keys = roots.map(({ name, cells, index }) => {
    if (cells === state.stack) return { given: 'the stack', place: '' };
    const place = lines.nameAt(state.rootNames.values[index]);
    return { given: name === `root[${index}]` ? '' : name, place: place === undefined ? '' : ` made at ${place}` };
  });
  const counts = new Map<string, number>();
  for (const { given, place } of keys) counts.set(place || given, (counts.get(place || given) ?? 0) + 1);
  return keys.map(({ given, place }) => {
    const size = counts.get(place || given) ?? 0;
    if (given !== '' && (size <= MOST_NAMED_APART || place === '')) return given;
    return `${size === 1 ? 'a root' : `${count(size)} roots`}${place}`;
  });
}
