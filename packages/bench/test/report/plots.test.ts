import { parseHTML } from 'linkedom';
import { expect, it } from 'vitest';
import { plotOf } from '../../src/report/plots.js';

it('gives each of seven names in a legend room for its letters, inside the plot', () => {
  const names = ['sweep', 'handles', 'forwarding', 'adaptive', 'plain', 'cell', 'proxy'];
  const results = names.map((subject) => ({ subject, status: 'ok', samplesMs: [9, 10, 11], timeMs: { median: 10 } }));
  const { document } = parseHTML(plotOf([{ points: [{ label: 'work', results }] }], names.slice(0, 4)));
  const shiftOf = (node) => Number.parseFloat(node.getAttribute('transform').replace('translate(', ''));
  const starts = [...document.querySelectorAll('text')]
    .filter(({ textContent }) => names.includes(textContent))
    .map((label) => shiftOf(label) + shiftOf(label.parentNode));
  // A name must end before the next one's symbol, which stands 15 pixels to the left of that name.
  const ends = [...starts.slice(1).map((start) => start - 15), Number(document.documentElement.getAttribute('width'))];
  expect(starts).toHaveLength(names.length);
  expect(names.filter((name, place) => ends[place] - starts[place] < 7 * name.length)).toEqual([]);
});
