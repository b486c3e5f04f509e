// One plain sentence for each step: what it did, and why.

import type { EventOf, ObjectEvent, TraceEvent, TracePlace, TraceValue } from '../../format.js';
import { isBookkeeping } from '../objects/containers.js';
import { focusOf } from '../objects/focus.js';
import { dataTextOf, meaningOf, nameOf, placeText, shorten, sizeOf, wordText } from '../objects/objects.js';
import { Flag } from '../state/blocks.js';
import { NO_BLOCK } from '../state/cells.js';
import { BYTES_PER_CELL, type State } from '../state/state.js';
import { missedText } from './failure.js';
import { explainPromotion, explainRemembered } from './generations.js';
import {
  explainBarrier,
  explainBecome,
  explainCleanUp,
  explainCollect,
  explainPhase,
  isCollection,
  summaryOf,
} from './phases.js';

const LONGEST_NOTE = 300;
const MOST_FIRST_SLOTS = 3;

export function noteOf(state: State): string {
  return shorten((state.eventAt(state.at.noteAt) as EventOf<'note'> | undefined)?.text ?? '', LONGEST_NOTE);
}

/** What is going on, in a word or two. */
export function stageOf(state: State): string {
  const { open, phase } = state;
  if (open === undefined) return 'program';
  const what =
    open.type === 'collect'
      ? `${open.young ? 'young ' : ''}collection`
      : open.type === 'become'
        ? open.operation
        : open.type;
  return phase === undefined || state.eventAt(state.at.step)?.type === 'end' ? what : `${what}: ${phase}`;
}

const isEphemeronSlot = (state: State, place: TracePlace): boolean =>
  'address' in place && state.classOf(state.blockAt(place.address))?.kind === 'ephemeron';

const isTableUpkeep = (state: State, place: TracePlace): boolean =>
  'address' in place && isBookkeeping(state, state.blockAt(place.address), place.slot);

function valueText(state: State, value: TraceValue): string {
  const block = state.blockOfValue(value);
  return block === NO_BLOCK ? wordText(state, value) : nameOf(state, block);
}

function explainPlace(state: State, event: Extract<TraceEvent, { place: unknown }>): string {
  const place = placeText(state, event.place);
  if (!('value' in event)) {
    switch (event.type) {
      case 'unroot':
        return `The program lets go of ${place}, which keeps nothing alive from now on.`;
      case 'clear':
        return `Clear ${place}: ${isEphemeronSlot(state, event.place) ? 'nothing else keeps its key alive' : 'it is weak, and nothing strong reaches its object'}.`;
    }
  }
  const { cell } = focusOf(state);
  const target = cell === undefined ? valueText(state, event.value) : meaningOf(state, cell.cells, cell.index);
  const word = wordText(state, event.value);
  const held = word === target ? word : `${word} (${target})`;
  const redirect = state.direct ? 'a forwarder' : 'an alias';
  switch (event.type) {
    case 'write':
      if (isTableUpkeep(state, event.place)) return `The table keeps its index up to date, in ${place}.`;
      return `The program stores ${held} in ${place}.`;
    case 'visit':
      return `Visit ${place}: the program can still use it, so ${target} is alive.`;
    case 'follow':
      return `${state.open?.type === 'collect' ? 'Marking' : 'A load'} finds ${redirect} behind ${place}, follows it, and repairs the reference to ${held}.`;
    case 'rewrite':
      if (state.open?.type === 'clean-up') return `Rewrite ${place} to ${held}, because it referred to a forwarder.`;
      if (state.open?.type === 'become')
        return `Rewrite ${place} to ${held}, because it referred to an object being replaced.`;
      return `Rewrite ${place} to ${word}, ${state.direct ? `the new address of ${target}` : 'as the table is packed'}.`;
  }
}

function firstContentsText(state: State, block: number, { slots = [] }: EventOf<'alloc'>): string {
  const { start } = state.linksOf(block);
  const shown = slots.slice(0, MOST_FIRST_SLOTS).map((_, slot) => meaningOf(state, state.arena, start + slot));
  const text = dataTextOf(state, block) ?? shown.join(', ') + (slots.length > MOST_FIRST_SLOTS ? ', …' : '');
  return text === '' || isBookkeeping(state, block, 0) ? '' : ` It holds ${text}.`;
}

function markReason(state: State, block: number, from: number | undefined): string {
  if (from === undefined) {
    if (/-remembered$|^alias$/.test(state.eventAt(state.at.step - 1)?.type ?? ''))
      return 'the remembered set leads to it';
    return state.blocks.has(block, Flag.PINNED) ? 'it is pinned' : 'a root holds it';
  }
  const holder = state.blockAt(from);
  if (state.classOf(holder)?.kind !== 'ephemeron') return `${nameOf(state, holder)} refers to it`;
  return `it is the value of ${nameOf(state, holder)}, whose key, ${meaningOf(state, state.arena, state.linksOf(holder).start)}, is alive`;
}

function explainScan(state: State, block: number): string {
  const kind = state.classOf(block)?.kind;
  if (kind === 'weak') return 'its slots are weak, so they are not followed';
  if (kind === 'ephemeron') return 'its key is not followed, and its value is only once that key is found';
  return state.allocationOf(block)?.slots === undefined
    ? 'it is raw data, with no references'
    : 'it has been scanned for references';
}

function explainObject(state: State, event: ObjectEvent): string {
  const [block, other] = focusOf(state).blocks;
  const name = nameOf(state, block);
  switch (event.type) {
    case 'alloc': {
      const handle = event.handle === undefined ? '' : `, and give it the handle h${event.handle}`;
      return `Allocate ${name}: take ${event.size} free words, from @${event.address}${handle}.${firstContentsText(state, block, event)}`;
    }
    case 'id':
      if (state.open === undefined)
        return `The id of ${name} is needed for the first time, so it gets the id ${event.id}.`;
      return `${name} ${event.id === 0 ? 'gives up its id' : `takes the id ${event.id}`}, because an id stays with the reference.`;
    case 'mark':
      return `${name} turns grey and joins the work list, because ${markReason(state, block, event.from)}.`;
    case 'scan':
      return `${name} turns black and leaves the work list: ${explainScan(state, block)}.`;
    case 'free':
      if (!state.isForwarder(block)) return `Free ${name}: it is still white, so no root reaches it.`;
      if (state.isRetired(block)) return `Remove ${name}, which has been garbage since a clean-up retired it.`;
      return `Remove ${name}${state.direct ? ', a forwarder' : ''}: marking has repaired every live reference to it.`;
    case 'plan':
      if (event.to !== event.address)
        return `${name} will move from @${event.address} to @${event.to}, over the garbage before it.`;
      return `${name} stays at @${event.to}: ${state.blocks.has(block, Flag.PINNED) ? 'it is pinned' : 'there is no gap before it'}.`;
    case 'move':
      return `Slide ${name} from @${event.address} down to @${event.to}; objects keep their order.`;
    case 'copy':
      return `Copy the ${sizeOf(state, block)} words of ${name} to @${event.to}, because objects of different sizes cannot trade places.`;
    case 'exchange':
      return `${name} and ${nameOf(state, other)} are the same size, so they trade places and no reference changes.`;
    case 'retire':
      return `Retire the forwarder ${name}: nothing refers to it now, so it is garbage for a collection to free.`;
    case 'forwarder':
      if (state.open?.type !== 'become')
        return `Point the forwarder at @${event.address} straight at ${valueText(state, event.value)}, to shorten a chain of forwarders.`;
      return `Leave a forwarder at @${event.address} that points to ${valueText(state, event.value)}; references are repaired when next loaded.`;
    case 'data':
      return `The program writes raw bytes into ${name}, which the collector never reads.`;
    case 'freeze':
      return `The program freezes ${name}, so it can no longer be written or replaced.`;
    case 'pin':
      return `The program pins ${name}, so it stays alive and does not move.`;
    case 'unpin':
      return `The program unpins ${name}, so it may move again.`;
  }
}

/** What a become or a clean-up cost, from its own events. */
function costOfOperation(state: State): string {
  const during = state.trace.events.slice(state.at.openAt, state.at.step);
  const count = (type: TraceEvent['type']): number => during.filter((event) => event.type === type).length;
  const swept = during.reduce((sum, event) => sum + (event.type === 'swept' ? event.end - event.start : 0), 0);
  const costs: [number, string, string][] = [
    [swept, 'word swept', 'words swept'],
    [count('rewrite') + count('rewrite-remembered'), 'reference rewritten', 'references rewritten'],
    [2 * count('swap-handles') + count('alias'), 'table entry', 'table entries'],
    [count('copy'), 'copy', 'copies'],
    [count('exchange'), 'exchange in place', 'exchanges in place'],
    [count('forwarder'), 'forwarder', 'forwarders'],
  ];
  return (
    costs
      .flatMap(([amount, one, many]) => (amount === 0 ? [] : `${amount} ${amount === 1 ? one : many}`))
      .join(' and ') || 'no writes'
  );
}

function explainEnd(state: State, event: EventOf<'end'>): string {
  if (state.trace.start.level !== 'steps') return `End of ${summaryOf(event)}.`;
  if (event.cause === 'clean-up')
    return `The clean-up is done, at a cost of ${costOfOperation(state)}. The read barrier is off.`;
  if (!isCollection(event.cause)) return `${event.cause} is done, at a cost of ${costOfOperation(state)}.`;
  return `The collection is over: ${event.beforeBytes / BYTES_PER_CELL} words were in use${state.direct ? '' : ', handles included'}, and now ${event.afterBytes / BYTES_PER_CELL} are.`;
}

export function explain(state: State): string {
  const event = state.eventAt(state.at.step);
  if (event === undefined) return 'Recording starts.';
  if ('place' in event) return explainPlace(state, event);
  if ('object' in event) return explainObject(state, event);
  if ('remembered' in event) return explainRemembered(state, event);
  switch (event.type) {
    case 'promote':
      return explainPromotion(state, event);
    case 'ready':
      return state.at.present === 0
        ? 'The arena is empty; objects will fill it from @0.'
        : 'The heap as recording starts.';
    case 'note':
      return noteOf(state);
    case 'class':
      return `The first ${shorten(event.name, 40)} is about to be made; its class lives outside the arena.`;
    case 'collect':
      return explainCollect(event);
    case 'become':
      return explainBecome(event);
    case 'clean-up':
      return explainCleanUp(event);
    case 'barrier':
      return explainBarrier(event);
    case 'phase':
      return explainPhase(event, state);
    case 'end':
      return explainEnd(state, event);
    case 'pair': {
      const [first, second] = [event.first, event.second].map((value) => valueText(state, value));
      const both = state.open?.type === 'become' && state.open.operation === 'become';
      return `References to ${first} are to reach ${second}${both ? ', and the reverse' : ''}.`;
    }
    case 'swept':
      return `Scan words @${event.start} to @${event.end - 1}, comparing each with ${state.open?.type === 'clean-up' ? 'the addresses of the forwarders' : 'the references being replaced'}.`;
    case 'swap-handles':
      if (state.open?.type === 'collect')
        return `Move the entry h${event.handle} down to h${event.other}, to pack the table.`;
      return `Swap the table entries h${event.handle} and h${event.other}; no reference in the heap changes.`;
    case 'alias':
      return `Make the entry h${event.handle} an alias of ${valueText(state, event.value)}; references are repaired when next loaded.`;
    case 'handle':
      if (event.address === undefined) return `Free the entry h${event.handle}: nothing alive uses it.`;
      return `Point the entry h${event.handle} at @${event.address}, the new address of ${nameOf(state, state.blockOfHandle(event.handle))}.`;
    case 'reclaim':
      return `The survivors now end at @${event.top}, and all after them is one free stretch to allocate from.`;
    case 'grow':
      return `The arena is resized to ${event.words} words, to suit what the collection left.`;
    case 'stop':
      if (event.missed) return missedText(state, event.missed);
      return event.error === undefined
        ? shorten(event.halted ?? 'The program has ended.', LONGEST_NOTE)
        : `The program failed: ${event.stale ? 'it used a stale Value.' : shorten(event.error, LONGEST_NOTE)}`;
    case 'start':
    case 'husk':
      return 'Recording starts.';
  }
}
