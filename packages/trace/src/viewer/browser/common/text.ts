// The text in the pictures, most of which has to fit a box.

import { count } from '@swapheap/common';
import type { TraceValue } from '../../../format.js';
import { wordText } from '../../../replay/objects/objects.js';
import type { State } from '../../../replay/state/state.js';
import { svg } from './dom.js';

/** The width of a character in the pictures' monospaced font, at its least size of 11 px. */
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

/** Shortens a name in the middle, since the label at its end is what tells objects apart. */
export function nameWithin(name: string, room: number): string {
  const end = name.slice(Math.max(0, name.lastIndexOf('#')));
  return name.length <= room ? name : `${name.slice(0, Math.max(0, room - end.length - 1))}…${end}`;
}

/** An integer is written as `int 7`, so that nobody takes it for an address. */
export const valueText = (state: State, value: TraceValue): string =>
  typeof value === 'number' ? `int ${value}` : wordText(state, value);

/** An amount with its noun, as in "1 word" and "1,200 words". */
export const amountOf = (amount: number, noun: string, plural: string = `${noun}s`): string =>
  `${count(amount)} ${amount === 1 ? noun : plural}`;
