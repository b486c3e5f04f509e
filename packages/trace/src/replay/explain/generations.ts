// Sentences for the write barrier, the remembered set and promotion.
import type { EventOf, RememberedEvent } from '../../format.js';
import { meaningOf, rememberedText, wordText } from '../objects/objects.js';
import type { State } from '../state/state.js';

export function explainRemembered(state: State, event: RememberedEvent): string {
  const { open } = state;
  const what = rememberedText(state, event.remembered);
  const isEntry = 'handle' in event.remembered;
  switch (event.type) {
    case 'remember':
      if (isEntry) return `Remember ${what}: old objects may hold that handle, and it is about to lead to a young one.`;
      if (open?.type === 'collect' && state.at.reclaimAt > state.at.openAt)
        return `Remember ${what}: its object has just become old, and it refers to one that is still young.`;
      return `The write barrier remembers ${what}: its object is old, and it is to refer to a young one.`;
    case 'forget':
      if (open?.type === 'collect' && !open.young) return `Forget ${what}: a full collection looks at every object.`;
      return `Forget ${what}: it no longer leads to a young object.`;
    case 'rewrite-remembered': {
      const { position } = event.remembered;
      const held = `${wordText(state, event.value)} (${meaningOf(state, state.arena, position)})`;
      if (state.isReplacing) return `Rewrite ${what} to ${held}: old objects hold young ones only in remembered slots.`;
      if (state.phase === 'update') return `Rewrite ${what} to ${held}, the new address of what it holds.`;
      return `Marking finds a redirect behind ${what}, follows it, and repairs the reference to ${held}.`;
    }
    case 'visit-remembered':
      return `Visit ${what}: it is remembered, so it counts as a root, and no other old word need be read.`;
  }
}

export function explainPromotion(state: State, { boundary }: EventOf<'promote'>): string {
  const { open } = state;
  const start = `The boundary moves to @${boundary}`;
  if (open?.type !== 'collect') return `${start}: every object below it is old.`;
  if (!open.young) return `${start}: all that survives a full collection is old.`;
  return boundary === state.at.top
    ? `${start}: every survivor is promoted, and stays where it is.`
    : `${start}: the objects that have now survived twice are promoted, and stay where they are.`;
}
