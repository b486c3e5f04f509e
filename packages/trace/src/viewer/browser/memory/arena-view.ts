// The arena, a cell for each word, over a ruler of addresses. An arrow shows each move, and where each forwarder leads.

import { isContainer } from '../../../replay/objects/containers.js';
import { isTouched } from '../../../replay/objects/focus.js';
import * as objects from '../../../replay/objects/objects.js';
import { NO_BLOCK, Tag } from '../../../replay/state/cells.js';
import { type State, TARGET_OFFSET } from '../../../replay/state/state.js';
import { classes, svg } from '../common/dom.js';
import { looksOf, type Scene, titleOf } from '../common/scene.js';
import { CHARACTER_WIDTH, nameWithin, textWithin, valueText, widthOf } from '../common/text.js';
import { cornerOf, piecesOf, ROW_HEIGHT, type Stretch, WORD_HEIGHT } from './arena-grid.js';
import type { Move } from './moves.js';

const NAME_LINE = 12;
const VALUE_LINE = 25;
/** Text can still be read when it is squeezed to this share of its width. */
const MOST_SQUEEZE = 0.72;
/** Neighbouring arrows run at different heights, so that each can be followed. */
const ARROW_HEIGHTS = [9, 13, 17];
const MOST_ARROWS = 40;

const roomIn = (width: number): number => Math.floor((width - 2) / CHARACTER_WIDTH / MOST_SQUEEZE);

/** What a word is for, and what it holds. The first two words have the object's name over them instead. */
function wordOf(state: State, block: number, offset: number): [name: string, value: string] {
  const address = objects.addressOf(state, block) + offset;
  const { body = 0, length = 0, slots } = state.allocationOf(block) ?? {};
  const value = valueText(state, state.arena.valueAt(address));
  if (offset === 0) return ['', 'header'];
  if (state.isForwarder(block)) return ['', address < state.linksOf(block).end ? `to ${value}` : ''];
  if (offset === TARGET_OFFSET) return ['', objects.idOf(state, block) ? `id ${objects.idOf(state, block)}` : 'no id'];
  if (offset < body)
    return [isContainer(state, block) ? 'slots' : 'length', slots === undefined ? `${length} B` : String(length)];
  if (slots !== undefined) return [objects.slotNameOf(state, block, offset - body).replace(/^\./, ''), value];
  return ['data', offset === body ? (objects.dataTextOf(state, block) ?? '') : '…'];
}

function drawWord(scene: Scene, stretch: Stretch, block: number, address: number): SVGElement {
  const { state, focus } = scene;
  const { wordWidth: width } = stretch;
  const { x, y } = cornerOf(stretch, address);
  const offset = address - objects.addressOf(state, block);
  const [name, value] = wordOf(state, block, offset);
  const target = state.targetOf(state.arena, address);
  const top = offset <= TARGET_OFFSET ? NAME_LINE + 3 : 0;
  const line = (text: string, kind: string, baseline: number): SVGElement | false =>
    text !== '' && textWithin(objects.shorten(text, roomIn(width)), { class: kind, x: width / 2, y: baseline }, width);
  return svg(
    'g',
    {
      class: classes(
        'word',
        isTouched(focus, { cells: state.arena, index: address }) && 'changed',
        state.rememberedWords.tagAt(address) !== Tag.EMPTY && 'remembered',
      ),
      transform: `translate(${x} ${y})`,
      // A reference is a link to what it refers to.
      'data-label': objects.labelOf(state, target === NO_BLOCK ? block : target),
    },
    svg('title', {}, `Address @${address}, in ${objects.nameOf(state, block)}: ${name} ${value}`),
    svg('rect', { x: 1, y: top + 1, width: width - 2, height: WORD_HEIGHT - top - 2 }),
    offset > 0 && svg('path', { d: `M0 ${top}V${WORD_HEIGHT}` }),
    line(name, 'field', NAME_LINE),
    line(value, classes(target !== NO_BLOCK && 'reference'), VALUE_LINE),
  );
}

function drawBlock(scene: Scene, stretch: Stretch, block: number): SVGElement {
  const address = objects.addressOf(scene.state, block);
  const size = objects.sizeOf(scene.state, block);
  const pieces = piecesOf(stretch, address, address + size);
  const boxOf = ([first, end]: [number, number]): { x: number; y: number; width: number } => {
    const { x, y } = cornerOf(stretch, first);
    return { x: x + 1, y, width: (end - first) * stretch.wordWidth - 2 };
  };
  const title = titleOf(scene, block);
  // An object's first two words may lie in different rows. Each word then shows the name, with the glyph if that fits.
  const names = piecesOf(stretch, address, address + TARGET_OFFSET + 1)
    .map(boxOf)
    .map(({ x, y, width }) =>
      textWithin(
        nameWithin(widthOf(title) > width - 2 ? objects.nameOf(scene.state, block) : title, roomIn(width)),
        { class: 'name', x: x + width / 2, y: y + NAME_LINE },
        width,
      ),
    );
  return svg(
    'g',
    { class: `block ${looksOf(scene, block)}`, 'data-label': objects.labelOf(scene.state, block) },
    ...pieces.map((piece) => svg('rect', { ...boxOf(piece), height: WORD_HEIGHT, rx: 4 })),
    ...pieces.flatMap(([first, end]) =>
      Array.from({ length: end - first }, (_, index) => drawWord(scene, stretch, block, first + index)),
    ),
    ...names,
  );
}

/** The blocks that have a word in the stretch. */
function blocksIn(state: State, { start, end }: Stretch): number[] {
  const starts = Array.from({ length: end - start }, (_, index) => state.blockAt(start + index));
  return [...new Set([state.blockAround(start), ...starts])].filter(
    (block) => block !== NO_BLOCK && state.isPresent(block),
  );
}

/** The empty cells and the ruler, on which the objects are drawn. */
function drawRuler({ at }: State, stretch: Stretch): SVGElement[] {
  const { start, end, wordWidth: width } = stretch;
  const every = Math.ceil((widthOf(`@${end}`) + 4) / width);
  return Array.from({ length: end - start }, (_, index) => {
    const address = start + index;
    const { x, y } = cornerOf(stretch, address);
    const column = address % stretch.across;
    const isNumbered = column % every === 0 && column + every <= stretch.across;
    return svg(
      'g',
      { class: 'ruler', transform: `translate(${x} ${y})` },
      svg('rect', { width, height: WORD_HEIGHT }),
      svg('path', { d: `M0.5 ${WORD_HEIGHT}v12` }),
      isNumbered && svg('text', { class: 'address', x: 3, y: WORD_HEIGHT + 13 }, `@${address}`),
      address === at.top && svg('text', { x: width / 2, y: WORD_HEIGHT / 2 + 4 }, 'free'),
      address < at.sweptTo && svg('path', { class: 'passed', d: `M0 ${WORD_HEIGHT + 2}h${width}` }),
      address > 0 && address === at.boundary && svg('path', { class: 'boundary', d: `M1 -10V${WORD_HEIGHT + 12}` }),
    );
  });
}

/** An arrow rises from one word, runs along the lane, wrapping as the words do, and comes down on another. */
function drawArrow(stretch: Stretch, from: number, to: number, kind: string, index: number): SVGElement {
  const { wordWidth: width } = stretch;
  const height = ARROW_HEIGHTS[index % ARROW_HEIGHTS.length];
  const way = Math.sign(to - from);
  // An arrow leaves a word on one side and arrives on the other, since a word may be the end of two arrows.
  const endAt = (address: number, side: number): number => cornerOf(stretch, address).x + width * (0.5 + side / 5);
  const parts = piecesOf(stretch, Math.min(from, to), Math.max(from, to) + 1).flatMap(([first, end]) => {
    const { y } = cornerOf(stretch, first);
    const has = (address: number): boolean => address >= first && address < end;
    const edge = (side: number): number => (side > 0 ? stretch.across * width : 0);
    const [tail, tip, lane] = [endAt(from, way), endAt(to, -way), y - height];
    const rise = has(from) ? `M${tail} ${y}Q${tail} ${lane} ${tail + 8 * way} ${lane}` : `M${edge(-way)} ${lane}`;
    const fall = has(to) ? `H${tip - 8 * way}Q${tip} ${lane} ${tip} ${y - 5}` : `H${edge(way)}`;
    return [
      svg('path', { d: rise + fall }),
      has(to) && svg('polygon', { points: `${tip},${y} ${tip - 4},${y - 7} ${tip + 4},${y - 7}` }),
    ];
  });
  return svg('g', { class: `edge ${kind}` }, svg('title', {}, `From @${from} to @${to}`), ...parts);
}

export function drawArena(scene: Scene, stretch: Stretch, moves: readonly Move[]): SVGElement {
  const { state, focus } = scene;
  const { start, end, across, wordWidth, scale } = stretch;
  const blocks = blocksIn(state, stretch);
  const isDrawn = (address: number): boolean => address >= start && address < end;
  const slides = moves
    .filter(({ from, to }) => isDrawn(from) || isDrawn(to))
    .slice(-MOST_ARROWS)
    .map(({ from, to, isDone, isCurrent }, index) =>
      drawArrow(stretch, from, to, classes('move', !isDone && 'planned', isCurrent && 'touched'), index),
    );
  const redirects = blocks
    .filter((block) => state.isForwarder(block) && objects.colorOf(state, block) !== 'freed')
    .flatMap((block, index) => {
      const link = state.linksOf(block);
      const target = link.start < link.end ? state.targetOf(state.arena, link.start) : NO_BLOCK;
      const kind = classes('redirect', isTouched(focus, { cells: state.arena, index: link.start }) && 'touched');
      return target === NO_BLOCK
        ? []
        : drawArrow(stretch, link.start, objects.addressOf(state, target), kind, slides.length + index);
    });
  const [width, height] = [across * wordWidth, ((end - start) / across) * ROW_HEIGHT];
  return svg(
    'svg',
    { viewBox: `0 0 ${width} ${height}`, width: width * scale, height: height * scale },
    ...drawRuler(state, stretch),
    ...blocks.map((block) => drawBlock(scene, stretch, block)),
    ...redirects,
    ...slides,
  );
}
