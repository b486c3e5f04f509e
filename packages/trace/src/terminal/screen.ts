import { printable } from '@swapheap/heap';
import { createColors } from 'picocolors';
import { explain, noteOf, stageOf } from '../replay/explain/explain.js';
import { frameAt } from '../replay/timeline/frame.js';
import type { Timeline } from '../replay/timeline/timeline.js';
import { arenaPanel, sidePanel } from './panels.js';
import { box, fit, wrap } from './text.js';

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** All that the screen depends on, besides the trace. */
export interface View {
  step: number;
  /** Pages away from the object in focus. */
  scroll: number;
  /** Text that covers the heap until the next key. */
  overlay: readonly string[] | undefined;
  /** Text in place of the list of keys. */
  status: string | undefined;
}

const LEAST: Size = { columns: 60, rows: 18 };
const SIDE_SHARE = 0.38;
const SENTENCE_ROWS = 2;
const NOTE_ROWS = 2;
const LEGEND = '○ white: not found  ◐ grey: on the work list  ● black: scanned  × freed';
const KEYS = '←→ step  s line  a allocation  p phase  b become/GC  w why  ? help  q quit';

export const HELP: readonly string[] = [
  '  → or space, ←   one step forward, back; k passes over the stack or not',
  '  s, a            next source line; next allocation',
  '  p, b            next phase; next become, clean-up or collection',
  '  S, A, P, B      the same jumps, backwards',
  '  t               run until a given object is touched',
  '  w               why is an object alive, or why did it die',
  '  ↓, ↑            page through the arena',
  '  Home, End, q    first step, last step, quit',
  '',
  'Hen#6 is the sixth object made, and keeps that label when it moves.',
  '@12 is an address, in words of 4 bytes. h3 is an entry of the handle table.',
  'An object is a header word, an id word and its slots, shown in [brackets].',
  'ex-Egg#1 is a forwarder: what is left of an object that became another.',
];

/** The line of the program behind a step, set into a rule. */
function sourceRule({ lines }: Timeline, step: number, columns: number): string {
  const name = lines.nameAt(step);
  const text =
    name === undefined
      ? ''
      : fit(`── ${name}  ${printable(lines.textAt(step).slice(0, 2 * columns))}`, columns - 1).trimEnd();
  return fit(text, columns).replace(/( ?)( *)$/, (_, gap, rest) => (text === '' ? '─' : gap) + '─'.repeat(rest.length));
}

/** The whole screen, a line for each row. */
export function drawScreen(timeline: Timeline, view: View, { columns, rows }: Size, color: boolean): string[] {
  if (columns < LEAST.columns || rows < LEAST.rows) {
    return box(wrap(`Make the terminal at least ${LEAST.columns}×${LEAST.rows}, or press q.`, columns), columns, rows);
  }
  const colors = createColors(color);
  const frame = frameAt(timeline, view.step);
  const { state } = frame;
  const { name, strategy } = timeline.trace.start;
  const position = `${stageOf(state)}  step ${view.step - timeline.first} of ${timeline.last - timeline.first} `;
  const title = fit(printable(` ${name} under ${strategy}()`), columns - position.length) + position;

  const height = rows - 4 - NOTE_ROWS - SENTENCE_ROWS;
  let middle: string[];
  if (view.overlay === undefined) {
    const scene = { ...frame, colors };
    const sideWidth = Math.floor(columns * SIDE_SHARE);
    const side = sidePanel(scene, sideWidth, height);
    middle = arenaPanel(scene, columns - sideWidth - 3, height, view.scroll).map(
      (line, row) => `${line} ${colors.dim('│')} ${side[row]}`,
    );
  } else {
    middle = box(
      view.overlay.flatMap((line) => (line.startsWith(' ') ? line : wrap(line, columns))),
      columns,
      height,
    );
  }

  const isNote = state.eventAt(view.step)?.type === 'note';
  const rule = state.open?.type === 'collect' ? `── ${LEGEND} ` : '';
  return [
    colors.inverse(title),
    ...box(wrap(noteOf(state), columns), columns, NOTE_ROWS).map((line) => colors.italic(line)),
    sourceRule(timeline, view.step, columns),
    ...middle,
    colors.dim((rule + '─'.repeat(columns)).slice(0, columns)),
    ...box(wrap(isNote ? `Next: ${explain(state)}` : explain(state), columns), columns, SENTENCE_ROWS).map((line) =>
      colors.bold(line),
    ),
    view.status === undefined ? colors.dim(fit(KEYS, columns)) : colors.yellow(fit(view.status, columns)),
  ];
}
