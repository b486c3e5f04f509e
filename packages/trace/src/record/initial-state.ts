import { type Address, layout, type Space, type Word } from '@swapheap/heap';
import { type Emit, type Objects, traceValueOf } from './objects.js';

const { ID_OFFSET, bodyOf, hasSlots, indexOf, isForwarder, isFrozen, isReference, lengthOf, sizeOf } = layout;

/** Describes all that a heap already holds, without touching it, so that recording can start at any moment. */
export function announceInitialState(space: Space, objects: Objects, emit: Emit): void {
  const { words, collector } = space;
  const all = [...space.objects()];
  const whole = all.filter((address) => !isForwarder(words[address]));
  const references = collector.referencesTo(whole);
  for (const [index, address] of whole.entries()) {
    objects.announce(address, references[index]);
    if (space.idAt(address) !== 0) emit({ type: 'id', ...objects.at(address), id: space.idAt(address) });
    if (isFrozen(words[address])) emit({ type: 'freeze', ...objects.at(address) });
  }
  const inForce = new Set(Array.from(space.barrier.redirected(), indexOf));
  for (const address of all.filter((each) => isForwarder(words[each]))) {
    emit({ type: 'husk', address, size: sizeOf(words, address) });
    if (!collector.direct) continue;
    const value = traceValueOf(words[address + ID_OFFSET]);
    const isRetired = value === null && collector.isBuiltIn === true && !inForce.has(address);
    emit(isRetired ? { type: 'retire', ...objects.at(address) } : { type: 'forwarder', ...objects.at(address), value });
  }
  for (const address of space.pinned()) emit({ type: 'pin', ...objects.at(address) });
  for (const { name, words: roots, size, names } of space.rootSets) {
    for (let index = 0; index < size; index++) {
      if (name === 'root' && names[index] === undefined) continue;
      emit({ type: 'write', place: objects.placeOf({ holder: name, index }), value: traceValueOf(roots[index]) });
    }
  }
  if (!collector.direct && space.redirects > 0) announceAliases(space, whole, emit);
  const { generations } = space;
  if (generations.boundary > 0) emit({ type: 'promote', boundary: generations.boundary });
  for (let at = generations.nextRemembered(0); at >= 0; at = generations.nextRemembered(at + 1))
    emit({ type: 'remember', remembered: objects.rememberedAt(at) });
}

/** Only the aliases that something refers to can be found, and only those matter. */
function announceAliases(space: Space, objects: readonly Address[], emit: Emit): void {
  const { words, collector } = space;
  const seen = new Set<number>();
  const holders = objects.filter((address) => hasSlots(words[address]));
  const lists = [
    ...space.rootSets.map((set) => set.words.subarray(0, set.size)),
    ...holders.map((address) =>
      words.subarray(bodyOf(words, address), bodyOf(words, address) + lengthOf(words, address)),
    ),
  ];
  for (const list of lists) {
    for (let word of list as Iterable<number> as Iterable<Word>) {
      while (isReference(word) && !seen.has(word) && collector.redirectOf(word) !== word) {
        seen.add(word);
        emit({ type: 'alias', handle: indexOf(word), value: traceValueOf(collector.redirectOf(word)) });
        word = collector.redirectOf(word);
      }
    }
  }
}
