import type { Frame } from '../../replay/frame.js';
import { colorOf, GLYPHS, isHusk, isOld, labelOf, nameOf } from '../../replay/objects.js';
import { classes } from './dom.js';

/** All that a pane draws from. */
export interface Scene extends Frame {
  /** The label of the object that the user picked. */
  readonly selected: number | undefined;
}

/** How a body looks, in the words and in the graph alike. */
export function looksOf({ state, isGarbage, focus, selected }: Scene, body: number): string {
  return classes(
    colorOf(state, body),
    isGarbage(body) && 'garbage',
    isOld(state, body) && 'old',
    isHusk(state, body) && 'husk',
    focus.bodies.includes(body) && 'touched',
    labelOf(state, body) === selected && 'selected',
  );
}

/** A shape stands for the colour, so that nothing depends on seeing it. */
export function glyphOf({ state }: Scene, body: number): string {
  return GLYPHS[colorOf(state, body)] || (isHusk(state, body) ? '↪' : '');
}

export const titleOf = (scene: Scene, body: number): string =>
  `${glyphOf(scene, body)} ${nameOf(scene.state, body)}`.trim();
