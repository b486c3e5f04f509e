// A reference that a become missed still points at a sound object, so no look at the heap alone can find it. This part of
// the verifier compares the heap with what it was before.
import { ID_OFFSET, isForwarder, sizeOf } from '../bits/header.js';
import { type Address, indexOf, isReference, referenceTo, type Word } from '../bits/word.js';
import type { BecomeAudit, BecomeFault, MissedReference } from '../contract/audit.js';
import { HeapError } from '../contract/errors.js';
import type { Place } from '../contract/events.js';
import type { HeapSpace } from '../space/heap-space.js';
import { changesSince } from './become-changes.js';
import { BecomeSnapshot, slotsOf } from './become-snapshot.js';
import { broken, Verifier } from './verify.js';

/** Runs a strategy's part of a become, and says what it did. What the strategy throws is left for the caller to throw. */
export function auditBecome(space: HeapSpace, isSwap: boolean, change: () => void): BecomeAudit {
  const before = new BecomeSnapshot(space, isSwap);
  let thrown: BecomeAudit['thrown'];
  try {
    change();
  } catch (error) {
    thrown = { error };
  }
  before.locate();
  return { changes: changesSince(before), thrown, verify: () => faultSince(before) };
}

function faultSince(before: BecomeSnapshot): BecomeFault | undefined {
  const damaged = damagedObject(before);
  if (damaged !== undefined) {
    const problem = `the ${before.space.classes.ofHeader(before.words[damaged]).name} at ${damaged} was overwritten`;
    return { error: broken('complete-become', problem, 'An object that moves must move whole, with its id word.') };
  }
  const missed = missedReference(before);
  if (missed !== undefined) {
    const problem = `${placeText(before.space, missed.place)} does not reach what it should`;
    return { missed, error: broken('complete-become', problem, 'The strategy must see to every root and slot.') };
  }
  try {
    new Verifier(before.space).verify();
    return undefined;
  } catch (error) {
    if (error instanceof HeapError) return { error };
    throw error;
  }
}

/** The old address of an object whose header, length or raw data is not what it was. */
function damagedObject({ space: { words }, words: old, starts, origins }: BecomeSnapshot): Address | undefined {
  for (const address of new Set([...starts, ...origins.keys()])) {
    if (isForwarder(words[address])) continue;
    const origin = origins.get(address) ?? address;
    const fixed = old.subarray(origin, slotsOf(old, origin).start);
    if (fixed.some((word, offset) => offset !== ID_OFFSET && word !== words[address + offset])) return origin;
    if (starts.has(address) && sizeOf(old, address) !== sizeOf(words, address)) return address;
  }
  return undefined;
}

/** Checks all that the program can still reach, even weakly, nearest the roots first. Garbage may be left as it was. */
function missedReference(before: BecomeSnapshot): MissedReference | undefined {
  const { space, origins, starts } = before;
  const { words } = space;
  const homes = new Map(Array.from(origins, ([address, origin]) => [origin, address]));
  const isObject = (address: Address): boolean =>
    (starts.has(address) || origins.has(address)) && !isForwarder(words[address]);
  const reached = new Set<Address>(space.pinned());
  const misses: { place: Place; found: Word; home: Word | undefined }[] = [];

  const check = (place: Place, old: number, now: number): void => {
    const [goal, found] = [before.goalOf(old), before.follow(now)];
    if (!isReference(goal)) {
      if (found !== goal) misses.push({ place, found, home: goal });
      return;
    }
    const origin = indexOf(goal) as Address;
    const home = homes.get(origin) ?? origin;
    const exists = isObject(home) && (origins.get(home) ?? home) === origin;
    if (exists) reached.add(home);
    if (exists && isReference(found) && space.addressOf(found) === home) return;
    misses.push({ place, found, home: exists ? referenceTo(home) : undefined });
  };
  for (const [{ name: holder, words: now }, olds] of before.roots) {
    for (const [index, old] of olds.entries()) check({ holder, index }, old, now[index]);
  }
  for (const holder of reached) {
    const shift = (origins.get(holder) ?? holder) - holder;
    const { start, end } = slotsOf(words, holder);
    for (let at = start; at < end; at++) check({ holder, index: at - start }, before.words[at + shift], words[at]);
  }

  // The program's own references say more to a reader than the arguments of its call.
  const own = misses.filter(({ place }) => place.holder !== 'argument');
  const [first, ...others] = own.length > 0 ? own : misses;
  if (first === undefined) return undefined;
  const { place, found, home } = first;
  const wanted =
    home !== undefined && isReference(home) ? space.collector.referencesTo([indexOf(home) as Address])[0] : home;
  return { place, found, wanted, others: others.length };
}

function placeText(space: HeapSpace, { holder, index }: Place): string {
  if (typeof holder === 'string') {
    const name = space.rootSets.find((set) => set.name === holder)?.names[index];
    return name ? `the root ${name}` : `${holder} entry ${index}`;
  }
  const { name, fields } = space.classAt(holder);
  return `${fields[index] === undefined ? `slot ${index}` : `the field ${fields[index]}`} of the ${name} at ${holder}`;
}
