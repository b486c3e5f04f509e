// Where the words of the arena lie in its picture. They wrap like text, and each row has a lane for arrows above it and a
// ruler below it.

export const LANE_HEIGHT = 19;
export const WORD_HEIGHT = 29;
const RULER_HEIGHT = 15;
export const ROW_HEIGHT: number = LANE_HEIGHT + WORD_HEIGHT + RULER_HEIGHT;
/** If an arena is larger, only the rows around the word that the step touches are drawn. */
export const MOST_WORDS = 160;
const LEAST_WORD_WIDTH = 36;
const MOST_WORD_WIDTH = 64;
const SCALES = [1.75, 1.5, 1.25];
const ENLARGED_WORD_WIDTH = 38;

export interface Grid {
  readonly across: number;
  /** How many rows the whole arena takes. */
  readonly rows: number;
  readonly wordWidth: number;
  /** How much the picture is enlarged. The other sizes in this file are those before enlarging. */
  readonly scale: number;
}

/** The largest grid that shows all the words in a box, or else the smallest that can be read. */
export function gridFor(words: number, width: number, height: number): Grid {
  const at = (scale: number, least: number): Grid => {
    const most = Math.max(2, Math.floor(width / scale / least));
    const rows = Math.max(1, Math.ceil(words / most));
    const across = Math.max(Math.ceil(words / rows), Math.min(most, Math.ceil(width / scale / MOST_WORD_WIDTH)));
    return { across, rows, wordWidth: width / scale / across, scale };
  };
  const enlarged = SCALES.map((scale) => at(scale, ENLARGED_WORD_WIDTH));
  return enlarged.find(({ rows, scale }) => rows * ROW_HEIGHT * scale <= height) ?? at(1, LEAST_WORD_WIDTH);
}

/** The rows that are drawn: from the word `start` up to the word `end`. */
export interface Stretch extends Grid {
  readonly start: number;
  readonly end: number;
}

export function stretchAround(grid: Grid, address: number): Stretch {
  const { across, rows } = grid;
  const drawn = Math.min(rows, Math.ceil(MOST_WORDS / across) + 1);
  const first = Math.max(0, Math.min(Math.floor(address / across) - (drawn >> 1), rows - drawn));
  return { ...grid, start: first * across, end: (first + drawn) * across };
}

/** The top left corner of a word. */
export const cornerOf = ({ across, wordWidth, start }: Stretch, address: number): { x: number; y: number } => ({
  x: (address % across) * wordWidth,
  y: Math.floor((address - start) / across) * ROW_HEIGHT + LANE_HEIGHT,
});

/** The part of a range of words that lies in each drawn row. */
export function piecesOf({ across, start, end }: Stretch, from: number, to: number): [number, number][] {
  const pieces: [number, number][] = [];
  for (let first = Math.max(start, from); first < Math.min(end, to); first += across - (first % across))
    pieces.push([first, Math.min(to, first + across - (first % across))]);
  return pieces;
}
