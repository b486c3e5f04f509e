// Why a program failed. Finding that out moves the timeline.

import { isReached } from '@swapheap/dump';
import { TraceError } from '../../errors.js';
import type { EventOf, Trace, TraceEvent, TraceValue } from '../../format.js';
import { blockLabelled, dataTextOf, labelOf, nameOf, placeText, shorten, wordText } from '../objects/objects.js';
import { reachIn } from '../objects/reachability.js';
import { Column } from '../state/blocks.js';
import { NO_BLOCK } from '../state/cells.js';
import type { State } from '../state/state.js';
import { Timeline } from '../timeline/timeline.js';

export interface Failure {
  readonly text: string;
  /** The steps whose source lines the text names, and what happened at each. */
  readonly marks: readonly { readonly step: number; readonly role: string }[];
}

const LONGEST_ERROR = 2000;
const LONGEST_CALLERS = 150;

function callersText(event: TraceEvent | undefined): string {
  const callers = event !== undefined && 'callers' in event ? event.callers : undefined;
  return callers === undefined ? '' : ` (called from ${shorten(callers.join(', from '), LONGEST_CALLERS)})`;
}

/** The reference that a become missed, with its holder and field. `state` is that of the last step. */
export function missedText(
  state: State,
  { place, found, wanted, others }: NonNullable<EventOf<'stop'>['missed']>,
): string {
  const textOf = (value: TraceValue): string => {
    const block = state.blockOfValue(value);
    if (block !== NO_BLOCK) return `${nameOf(state, block)} (${wordText(state, value)})`;
    return wordText(state, value) + (typeof value === 'object' && value !== null ? ', where no object starts' : '');
  };
  let holder = placeText(state, place);
  if ('roots' in place && place.roots === 'argument') holder += ' of the call, which is a root too,';
  if ('address' in place && state.classOf(state.blockAt(place.address))?.kind === 'weak') holder += ', a weak slot,';
  const should = wanted === undefined ? 'the object that it should reach is lost' : `should reach ${textOf(wanted)}`;
  const rest = others === 0 ? '' : ` ${others} more ${others === 1 ? 'is' : 'are'} wrong too.`;
  return `The verifier found a missed reference: ${holder} reaches ${textOf(found)}, but ${should}.${rest}`;
}

export function failureOf(timeline: Timeline): Failure | undefined {
  const { trace, lines, last } = timeline;
  const stop = trace.events.at(-1);
  if (stop?.type !== 'stop' || stop.error === undefined) return undefined;
  const where = lines.nameAt(last);
  const callers = callersText(stop);
  const error = shorten(stop.error.replace(/\s*\n\s*/g, ' '), LONGEST_ERROR);
  const missed = stop.missed && missedText(timeline.seek(last), stop.missed);
  const what = stop.strategyThrew ? `The strategy threw "${error}". ${missed ?? ''}`.trimEnd() : (missed ?? error);
  const plain = {
    text: `${where === undefined ? '' : `${where}${callers}: `}${what}`,
    marks: [{ step: last, role: missed && !stop.strategyThrew ? 'this become missed a reference' : 'failed here' }],
  };
  return (stop.stale && staleFailure(timeline, stop.stale, callers)) ?? plain;
}

/** Why a trace's program failed, if it did. If the trace cannot be replayed, this is only the error's own message. */
export function failureTextOf(trace: Trace): string | undefined {
  const stop = trace.events.at(-1);
  const plain = stop?.type === 'stop' ? stop.error : undefined;
  if (plain === undefined) return undefined;
  try {
    return failureOf(new Timeline(trace))?.text ?? plain;
  } catch (error) {
    if (error instanceof TraceError) return plain;
    throw error;
  }
}

const makesStale = ({ type }: TraceEvent): boolean => type === 'collect' || type === 'become';

function staleFailure(
  timeline: Timeline,
  { ref, after }: NonNullable<EventOf<'stop'>['stale']>,
  callers: string,
): Failure | undefined {
  const { trace, lines, last } = timeline;
  let passed = 0;
  const staleAt = 1 + trace.events.findIndex((event) => makesStale(event) && passed++ === after);
  const state = timeline.seek(staleAt - 1);
  const block = staleAt === 0 ? NO_BLOCK : state.blockOfValue({ ref });
  if (block === NO_BLOCK) return undefined;
  const name = [nameOf(state, block), dataTextOf(state, block)].filter(Boolean).join(' ');
  const label = labelOf(state, block);
  const madeAt = state.blocks.get(block, Column.MADE_AT);
  const end = timeline.seek(last);
  // A become may have put the object in another block, so it is found by its label.
  const current = blockLabelled(end, label);
  const isForwarder = end.isForwarder(current);
  const freedAt = end.blocks.get(current, Column.FREED_AT);
  const at = (step: number): string => (lines.nameAt(step) === undefined ? '' : ` at ${lines.nameAt(step)}`);
  const what = (step: number): string => {
    const start = trace.events[step - 1] as EventOf<'collect' | 'become'>;
    if (start.type === 'become') return `the ${start.operation}${at(step)}`;
    return `${start.cause === 'allocation' || start.cause === 'stress' ? 'the allocation' : 'the call'}${at(step)}`;
  };
  const used = `${at(last) || ' afterwards'}${callers}`;
  const usedHere = { step: last, role: 'used here' };
  if (freedAt !== 0 && !isForwarder) {
    const culprit = timeline.seek(freedAt).at.openAt;
    const made = `${at(madeAt) || ' earlier'}${callersText(trace.events[madeAt - 1])}`;
    return {
      text: `STALE_VALUE: ${name} was made${made}. No root held it, so ${what(culprit)} collected it. It was used${used}. Hold it in heap.root() or on heap.stack meanwhile.`,
      marks: [{ step: madeAt, role: 'made here' }, { step: culprit, role: 'collected here' }, usedHere],
    };
  }
  // The latest operation is named, since a Value that was read again after an earlier one would still go stale.
  const latest = 1 + trace.events.findLastIndex(makesStale);
  const operation = trace.events[latest - 1].type === 'collect' ? `the collection${at(latest)}` : what(latest);
  const isAlive = !isForwarder && isReached(reachIn(end), current);
  const problem = isAlive ? `${name} is still alive, but the Value for it is stale` : `The Value for ${name} is stale`;
  return {
    text: `STALE_VALUE: ${problem}. That Value was obtained before ${operation}, and used${used}. Read it again after ${lines.nameAt(latest) ?? 'that call'}, from a Root, the stack or a slot.`,
    marks: [{ step: latest, role: 'Values go stale here' }, usedHere],
  };
}
