import { printable } from '@swapheap/heap';
import type { Results } from '../results.js';
import { cellOf, type Grid } from './grid.js';
import { detailGrid, headerLines, type Section, sectionsOf, targetGrid, workGrid } from './sections.js';

const STYLE = `
:root { color-scheme: light dark; --line: #8884; --muted: #6b7280; --best: #0072b222; }
@media (prefers-color-scheme: dark) { :root { --muted: #9ca3af; --best: #56b4e933; } }
body { max-width: 1240px; margin: 0 auto; padding: 24px; font: 15px/1.5 Inter, system-ui, sans-serif; }
h1 { margin: 0; } h2 { margin: 36px 0 8px; font-size: 19px; }
p, summary, dl { margin: 2px 0; color: var(--muted); } summary { cursor: pointer; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0 14px; font-size: 13px; } dd { margin: 0; }
.verdict { margin: 0; padding: 12px 16px 12px 34px; border-left: 4px solid #0072b2; background: var(--best); }
.verdict li + li { margin-top: 6px; }
.pair { display: flex; flex-wrap: wrap; align-items: center; gap: 8px 28px; } svg { flex: 0 1 560px; min-width: 0; }
.table { max-width: 100%; overflow-x: auto; }
table { margin: 8px 0; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 7px; border-bottom: 1px solid var(--line); text-align: right; white-space: pre; }
th:first-child, td:first-child { text-align: left; } .best { background: var(--best); font-weight: 600; }`;

const METHOD =
  'Each figure is the median of fresh processes, run in rotating order after warm-up. Every strategy has the same byte ' +
  'budget, its tables included. Set-up is not timed. A whole program ends with a timed collection; a figure per become ' +
  'includes reading its operands back, and its share of the collection that removes any forwarders or aliases. ' +
  'This heap is simulated in JavaScript, so its ratios do not carry over to a native virtual machine; its counts of work do.';

const text = (raw: string): string =>
  printable(raw).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
const each = (tag: string, items: readonly string[]): string =>
  items.map((item) => `<${tag}>${text(item)}</${tag}>`).join('');

function table({ head, rows }: Grid): string {
  const body = rows.map(
    (row) =>
      `<tr>${row
        .map(cellOf)
        .map((cell) => `<td${cell.best ? ' class="best"' : ''}>${text(cell.text)}</td>`)
        .join('')}</tr>`,
  );
  return `<div class="table"><table><tr>${each('th', head)}</tr>\n${body.join('\n')}</table></div>`;
}

function section({ title, workloads, grid }: Section, plot: string): string {
  const described = workloads.filter(({ description }) => description !== title);
  return `<section><h2>${text(title)}</h2>
<dl>${described.map(({ name, description }) => each('dt', [name]) + each('dd', [description])).join('')}</dl>
<div class="pair">${plot}${table(grid)}</div>
<details><summary>Mutator time, pauses, memory and counts of work</summary>${table(detailGrid(workloads))}${table(workGrid(workloads))}</details>
</section>`;
}

/** Results as one self-contained page, with plots and no script. Never collects. */
export async function resultsToHtml(results: Results): Promise<string> {
  // The plotting library is slow to load, and only this needs it.
  const { plotOf } = await import('./plots.js');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>swapheap benchmark</title>
<style>${STYLE}</style>
<h1>Which become strategy is cheapest?</h1>
${each('p', [`swapheap bench, ${results.date.slice(0, 10)}`, ...headerLines(results)])}
<h2>Verdict</h2>
<ul class="verdict">${each('li', results.verdict.sentences)}</ul>
${results.targets === undefined ? '' : `<h2>Targets</h2>${table(targetGrid(results.targets))}`}
${sectionsOf(results)
  .map((part) => section(part, plotOf(part.workloads, results.strategies)))
  .join('\n')}
<h2>Method</h2>
${each('p', [METHOD])}
</html>
`;
}
