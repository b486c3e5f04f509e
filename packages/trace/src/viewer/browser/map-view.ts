// The arena zoomed out, for a heap with too many words to show. Each dot shows the object at its first word.
import { NO_BODY, Tag } from '../../replay/cells.js';
import { addressOf, colorOf, isHusk, isOld, isPresent, labelOf, sizeOf } from '../../replay/objects.js';
import type { State } from '../../replay/state.js';
import { html } from './dom.js';
import type { Scene } from './scene.js';

const ROWS = 6;
const DOT = 8;

/** The body at the start of each dot. It looks back no further than the dot before, so the cost is bounded by the arena. */
function bodiesByDot(state: State, wordsPerDot: number, dots: number): number[] {
  const { arena } = state;
  let body = NO_BODY;
  return Array.from({ length: dots }, (_, dot) => {
    const address = dot * wordsPerDot;
    if (address >= arena.size) return NO_BODY;
    let start = address;
    while (start > Math.max(0, address - wordsPerDot) && arena.tags[start] !== Tag.OBJECT) start--;
    if (arena.tags[start] === Tag.OBJECT) body = arena.bodies[start];
    const covers = body !== NO_BODY && isPresent(state, body) && address < addressOf(state, body) + sizeOf(state, body);
    return covers ? body : NO_BODY;
  });
}

export function drawMap({ state, focus, isGarbage }: Scene, peakWords: number, width: number): HTMLElement {
  const columns = Math.max(1, Math.floor(width / DOT));
  const wordsPerDot = Math.ceil(peakWords / (columns * ROWS));
  const bodies = bodiesByDot(state, wordsPerDot, columns * ROWS);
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
  for (const [dot, body] of bodies.entries()) {
    if (body === NO_BODY) continue;
    const color = colorOf(state, body);
    if (color === 'freed' || isGarbage(body)) {
      paint('muted', dot, 3);
    } else {
      paint(isHusk(state, body) ? 'amber' : 'edge', dot, 0.5);
      paint(isOld(state, body) ? 'old' : color, dot, 1.5);
    }
  }
  for (const body of focus.bodies) paint('accent', Math.floor(addressOf(state, body) / wordsPerDot), -1);
  // The pane reads the label from here when the click reaches it.
  canvas.addEventListener('click', ({ offsetX, offsetY }) => {
    const side = canvas.clientWidth / columns;
    const body = bodies[Math.floor(offsetY / side) * columns + Math.floor(offsetX / side)] ?? NO_BODY;
    if (body !== NO_BODY) canvas.dataset.label = String(labelOf(state, body));
  });
  const scale = `${state.at.present.toLocaleString('en-US')} objects; a dot is ${wordsPerDot} ${wordsPerDot === 1 ? 'word' : 'words'}`;
  return html('div', { class: 'map' }, canvas, html('small', {}, scale));
}
