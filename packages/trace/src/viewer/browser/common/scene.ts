import { colorOf, GLYPHS, isOld, labelOf, nameOf } from '../../../replay/objects/objects.js';
import type { Frame } from '../../../replay/timeline/frame.js';
import { classes } from './dom.js';

/** All that a pane draws from. */
export interface Scene extends Frame {
  /** The label of the object that the user picked. */
  readonly selected: number | undefined;
}

const redirects = (state: Scene['state'], block: number): boolean =>
  state.isForwarder(block) && !state.isRetired(block);

/** How a block looks, in the arena and in the graph alike. */
export function looksOf({ state, isGarbage, focus, selected }: Scene, block: number): string {
  return classes(
    colorOf(state, block),
    isGarbage(block) && 'garbage',
    isOld(state, block) && 'old',
    redirects(state, block) && 'forwarder',
    focus.blocks.includes(block) && 'touched',
    labelOf(state, block) === selected && 'selected',
  );
}

/** A shape stands for the colour, for readers who cannot tell the colours apart. */
function glyphOf({ state }: Scene, block: number): string {
  return GLYPHS[colorOf(state, block)] || (redirects(state, block) ? '↪' : '');
}

export const titleOf = (scene: Scene, block: number): string =>
  `${glyphOf(scene, block)} ${nameOf(scene.state, block)}`.trim();
