// Sentences for the steps that need no heap to explain: the start, phases and end of a collection, become or clean-up.
import { count } from '@swapheap/common';
import type { EventOf } from '../../format.js';
import type { State } from '../state/state.js';

const CAUSES: Readonly<Record<EventOf<'collect'>['cause'], string>> = {
  explicit: 'the program asked for one',
  allocation: 'an allocation needs room, or garbage is slowing the sweeps',
  stress: 'stress mode collects at every allocation',
  instances: 'the program asked for the live instances of a class',
  pin: 'an object should slide down before it is pinned',
};

const OPERATIONS: Readonly<Record<EventOf<'become'>['operation'], string>> = {
  become: 'become starts: every reference to one object must end up reaching the other, and the reverse',
  becomeForward: 'becomeForward starts: every reference to the source must end up reaching the target',
  replace: 'replace has copied its source; now every reference to the target must end up reaching that copy',
};

const PHASES: Readonly<Record<EventOf<'phase'>['phase'], string>> = {
  mark: 'Mark: find every object that a root can reach, since the program can never see any other again.',
  weak: 'Weak slots, if there are any, keep nothing alive. Those whose object was not marked are now cleared.',
  plan: 'Plan: give each live object its new address, just after the live object before it.',
  update: 'Update: point the roots at the new addresses, before anything moves.',
  move: 'Move: slide each live object down, fixing its references as it goes, so that the gaps close.',
  sweep: 'Sweep: nothing records who refers to an object, so every root and every word must be checked.',
};

const HANDLE_PHASES: Partial<typeof PHASES> = {
  update: 'Update: point the handle table at the new addresses; references are handles, so none of them changes.',
  move: 'Move: slide each live object down so that the gaps close; its slots hold handles and need no fixing.',
};

const YOUNG_PHASES: Partial<typeof PHASES> = {
  mark: 'Mark: find every young object that a root or the remembered set can reach.',
  sweep:
    'Sweep: if the objects are young, check only the roots, the remembered set and the young words; else every word.',
};

export const isCollection = (cause: string): boolean => Object.hasOwn(CAUSES, cause);

export const explainCollect = ({ cause, young }: EventOf<'collect'>): string =>
  young
    ? `A young collection starts because ${cause === 'allocation' ? 'the nursery is full, or slow to sweep' : CAUSES[cause]}; old objects count as alive, and young ones are white: not found yet.`
    : `A collection starts because ${CAUSES[cause]}; every object is white, which means not found yet.`;

export const explainBecome = ({ operation, pairs }: EventOf<'become'>): string =>
  `${OPERATIONS[operation]}${pairs > 1 ? `, for ${pairs} pairs at once` : ''}.`;

type CleanUp = NonNullable<EventOf<'end'>['cleanUp']>;

const forwardersText = (amount: number): string => `${count(amount)} forwarder${amount === 1 ? '' : 's'}`;

export const explainCleanUp = ({ forwarders, cost, price }: CleanUp): string =>
  `A clean-up of ${forwardersText(forwarders)} starts: the read barrier's cost, ${count(cost)} loads, has reached a sweep's price, ${count(price)} loads.`;

export const explainBarrier = ({ cost, price }: EventOf<'barrier'>): string =>
  `The read barrier has cost ${count(cost)} load${cost === 1 ? '' : 's'} so far; a clean-up waits until that reaches a sweep's price, ${count(price)} loads.`;

export function explainPhase({ phase }: EventOf<'phase'>, { direct, at }: State): string {
  return (
    (at.boundary > 0 ? YOUNG_PHASES[phase] : undefined) ?? (direct ? undefined : HANDLE_PHASES[phase]) ?? PHASES[phase]
  );
}

/** The one line for a whole collection, become or clean-up. */
export function summaryOf({ cause, young, cleanUp, beforeBytes, afterBytes, pause }: EventOf<'end'>): string {
  const what = isCollection(cause) ? `${young ? 'young ' : ''}collection (${cause})` : cause;
  const facts = cleanUp
    ? `${forwardersText(cleanUp.forwarders)} retired, since the read barrier's cost, ${count(cleanUp.cost)} loads, had reached a sweep's price, ${count(cleanUp.price)}`
    : `${beforeBytes} bytes before, ${afterBytes} after`;
  return `${what}: ${facts}${pause === undefined ? '' : `, paused ${pause} µs`}`;
}
