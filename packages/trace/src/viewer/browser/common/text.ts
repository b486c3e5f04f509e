// Text in the pictures, which has to fit a box.

import type { TraceValue } from '../../../format.js';
import { wordText } from '../../../replay/objects/objects.js';
import type { State } from '../../../replay/state/state.js';
import { svg } from './dom.js';

/** Of the pictures' one font, which is monospaced, at its least size of 11 px. */
export const CHARACTER_WIDTH = 6.7;

/** Characters of some scripts are twice as wide as the rest. */
export const widthOf = (text: string): number =>
  (text.length + (text.match(/[\u2e80-\uffff]/g)?.length ?? 0)) * CHARACTER_WIDTH;

/** Text that is too long is squeezed to the width. */
export function textWithin(
  text: string,
  attributes: Readonly<Record<string, string | number>>,
  width: number,
): SVGElement {
  const squeeze = widthOf(text) > width - 2 && { textLength: width - 4, lengthAdjust: 'spacingAndGlyphs' };
  return svg('text', { ...attributes, ...squeeze }, text);
}

/** Cut in the middle, since the label at its end is what tells objects apart. */
export function nameWithin(name: string, room: number): string {
  const end = name.slice(Math.max(0, name.lastIndexOf('#')));
  return name.length <= room ? name : `${name.slice(0, Math.max(0, room - end.length - 1))}…${end}`;
}

/** An integer says that it is one, so that nobody takes it for an address. */
export const valueText = (state: State, value: TraceValue): string =>
  typeof value === 'number' ? `int ${value}` : wordText(state, value);
