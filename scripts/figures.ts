// Redraws the plots in docs from a full run: npm run figures -- results.json
import { writeFileSync } from 'node:fs';
import { readResults } from '@swapheap/bench';
import { modelOf } from '../packages/bench/src/answer/model.js';
import { costPlotOf, plotOf } from '../packages/bench/src/report/plots.js';

const FIGURES = ['without-become', 'with-become', 'forward-by-heap', 'swap-by-size', 'budget'];

function save(name: string, plot: string): void {
  // A file of its own needs a namespace, and a background so that it can be read on a dark page.
  const svg = plot.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg" color="#1b2029"');
  writeFileSync(
    `docs/images/${name}.svg`,
    `${svg.replace('</style>', '</style><rect width="100%" height="100%" fill="#fff"/>')}\n`,
  );
}

const { workloads, strategies } = await readResults(process.argv[2]);
const model = modelOf(workloads, strategies);
if (model.length === 0) throw new Error('These results have no cost model. Pass those of bench --full --json.');
save('cost-by-rate', costPlotOf(model, 'chase'));
for (const figure of FIGURES) {
  const shown = workloads.filter(({ name, group }) => figure === name || figure === group);
  save(figure, plotOf(shown, strategies));
}
