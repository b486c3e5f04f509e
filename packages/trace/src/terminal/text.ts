import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';

/** Plain text, cut or padded to exactly this many columns. */
export function fit(text: string, width: number): string {
  const columns = stringWidth(text);
  if (columns <= width) return text + ' '.repeat(width - columns);
  if (width <= 0) return '';
  // Measuring text is slow, so the longest start that fits is found by halving.
  const characters = [...text];
  let [fits, tooLong] = [0, Math.min(characters.length, width + 1)];
  while (tooLong - fits > 1) {
    const middle = (fits + tooLong) >> 1;
    if (stringWidth(characters.slice(0, middle).join('')) < width) fits = middle;
    else tooLong = middle;
  }
  return fit(`${characters.slice(0, fits).join('')}…`, width);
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
