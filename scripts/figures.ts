// Redraws the plots in docs from a full run: npm run figures -- results.json
import { writeFileSync } from 'node:fs';
import { readResults } from '@swapheap/bench';
import { plotOf } from '../packages/bench/src/report/plots.js';

const FIGURES = ['without-become', 'with-become', 'heap-rate', 'forward-by-heap', 'swap-by-size', 'budget'];

const { workloads, strategies } = await readResults(process.argv[2]);
for (const figure of FIGURES) {
  const shown = workloads.filter(({ name, group }) => figure === name || figure === group);
  // A file of its own needs a namespace, and a background so that it can be read on a dark page.
  const svg = plotOf(shown, strategies).replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg" color="#1b2029"');
  writeFileSync(
    `docs/${figure}.svg`,
    `${svg.replace('</style>', '</style><rect width="100%" height="100%" fill="#fff"/>')}\n`,
  );
}
