import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';

/** Plain text, cut or padded to exactly this many columns. */
export function fit(text: string, width: number): string {
  if (stringWidth(text) <= width) return text + ' '.repeat(width - stringWidth(text));
  const characters = [...text].slice(0, width);
  while (characters.length > 0 && stringWidth(characters.join('')) >= width) characters.pop();
  return width <= 0 ? '' : fit(`${characters.join('')}…`, width);
}

export const wrap = (text: string, width: number): string[] => wrapAnsi(text, width, { hard: true }).split('\n');

/** Exactly `height` lines; the last ends in an ellipsis if there were more. */
export function box(lines: readonly string[], width: number, height: number): string[] {
  return Array.from({ length: height }, (_, row) => {
    const more = row === height - 1 && lines.length > height ? ' …' : '';
    return fit((lines[row] ?? '') + more, width);
  });
}

/** The start of a window of `height` rows that shows `row`, moving only a page at a time. */
export function pageStart(row: number, rows: number, height: number): number {
  return rows <= height || row < 0 ? 0 : Math.min(row - (row % height), rows - height);
}
