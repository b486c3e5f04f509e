// The arena zoomed out, for a heap with too many words to show. Each dot shows the object at its first word.

import { addressOf, colorOf, isOld, labelOf, sizeOf } from '../../../replay/objects/objects.js';
import { NO_BLOCK, Tag } from '../../../replay/state/cells.js';
import type { State } from '../../../replay/state/state.js';
import { html } from '../common/dom.js';
import type { Scene } from '../common/scene.js';
import { amountOf } from '../common/text.js';

const ROWS = 4;
const DOT = 8;

/** The block at the start of each dot. It looks back no further than the dot before, so the cost is bounded by the arena. */
function blocksByDot(state: State, wordsPerDot: number, dots: number): number[] {
  const { arena } = state;
  let block = NO_BLOCK;
  return Array.from({ length: dots }, (_, dot) => {
    const address = dot * wordsPerDot;
    if (address >= arena.size) return NO_BLOCK;
    let start = address;
    while (start > Math.max(0, address - wordsPerDot) && arena.tags[start] !== Tag.OBJECT) start--;
    if (arena.tags[start] === Tag.OBJECT) block = arena.blocks[start];
    const covers =
      block !== NO_BLOCK && state.isPresent(block) && address < addressOf(state, block) + sizeOf(state, block);
    return covers ? block : NO_BLOCK;
  });
}

export function drawMap({ state, focus, isGarbage }: Scene, peakWords: number, width: number): HTMLElement {
  const columns = Math.max(1, Math.floor(width / DOT));
  const wordsPerDot = Math.ceil(peakWords / (columns * ROWS));
  const blocks = blocksByDot(state, wordsPerDot, columns * ROWS);
  const canvas = html('canvas', {
    width: columns * DOT,
    height: ROWS * DOT,
    role: 'img',
    'aria-label': 'Map of the arena',
  });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const theme = getComputedStyle(document.body);
  const paints = new Map<string, string>();
  const paint = (name: string, dot: number, inset: number): void => {
    if (!paints.has(name)) paints.set(name, theme.getPropertyValue(`--${name}`));
    context.fillStyle = paints.get(name) ?? '';
    context.fillRect(
      (dot % columns) * DOT + inset,
      Math.floor(dot / columns) * DOT + inset,
      DOT - 2 * inset,
      DOT - 2 * inset,
    );
  };
  for (const [dot, block] of blocks.entries()) {
    if (block === NO_BLOCK) continue;
    const color = colorOf(state, block);
    if (color === 'freed' || isGarbage(block)) {
      paint('muted', dot, 3);
    } else {
      paint(state.isForwarder(block) ? 'amber' : 'edge', dot, 0.5);
      paint(isOld(state, block) ? 'old' : color, dot, 1.5);
    }
  }
  for (const block of focus.blocks) paint('accent', Math.floor(addressOf(state, block) / wordsPerDot), -1);
  // The click then bubbles to the listener in `controls.ts`, which opens the object with this label.
  canvas.addEventListener('click', ({ offsetX, offsetY }) => {
    const side = canvas.clientWidth / columns;
    const block = blocks[Math.floor(offsetY / side) * columns + Math.floor(offsetX / side)] ?? NO_BLOCK;
    if (block !== NO_BLOCK) canvas.dataset.label = String(labelOf(state, block));
  });
  const scale = `${amountOf(state.at.present, 'object')}; a dot is ${amountOf(wordsPerDot, 'word')}`;
  return html('div', { class: 'map' }, canvas, html('small', {}, scale));
}
