import { createHash } from 'node:crypto';
import { cellOf, type Grid } from '@swapheap/common';
import { DESCRIPTORS } from '@swapheap/gc';
import { printable } from '@swapheap/heap';
import { ACCESS_KINDS, AGES } from '../results/cost-model.js';
import { RESULTS_TAG, type Results } from '../results/format.js';
import { type ModelSummary, modelSummaryOf } from './model-summary.js';
import { RATE_SLIDER } from './rate-scale.js';
import {
  detailGrid,
  headerLines,
  type Section,
  sectionsOf,
  subjectsOf,
  type Titled,
  targetTablesOf,
  workGrid,
} from './sections.js';
import { type Summary, summaryOf, TABLE_CAPTION } from './summary.js';

const STYLE = `
:root { color-scheme: light dark; --line: #8884; --muted: #6b7280; --best: #0072b222; }
@media (prefers-color-scheme: dark) { :root { --muted: #9ca3af; --best: #56b4e933; } }
body { max-width: 1240px; margin: 0 auto; padding: 24px; font: 15px/1.5 Inter, system-ui, sans-serif; }
h1 { margin: 0; } h2 { margin: 36px 0 8px; font-size: 19px; }
p, summary, dl { margin: 2px 0; color: var(--muted); } summary { cursor: pointer; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0 14px; font-size: 13px; } dd { margin: 0; }
.verdict { margin: 0 0 10px; padding: 12px 16px 12px 34px; border-left: 4px solid #0072b2; background: var(--best); }
.verdict li + li { margin-top: 6px; }
.pair { display: flex; flex-wrap: wrap; align-items: center; gap: 8px 28px; } svg { flex: 0 1 540px; min-width: 0; }
.table { max-width: 100%; overflow-x: auto; }
table { margin: 8px 0; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 7px; border-bottom: 1px solid var(--line); text-align: right; white-space: pre; }
th:first-child, td:first-child { text-align: left; } .best { background: var(--best); font-weight: 600; }
.answer { margin: 18px 0 8px; padding: 12px 16px; border-left: 4px solid #0072b2; background: var(--best); }
.answer h2 { margin: 0; font-size: 26px; } .answer p { max-width: 80ch; color: inherit; }
.facts table, .facts dl { font-size: 14px; } .tables { align-items: start; } .tables > div { max-width: 100%; }
h3 { margin: 16px 0 0; font-size: 15px; } dt { font-weight: 600; }
form { display: flex; flex-wrap: wrap; align-items: center; gap: 8px 14px; margin: 8px 0; }
input { font: inherit; } input[type=number] { width: 8em; } input[type=range] { flex: 0 1 380px; }
output { display: block; min-height: 3em; max-width: 100ch; }`;

const METHOD =
  'Each strategy has a process of its own. They take turns, in slices of a few milliseconds and in shuffled order, and ' +
  'only slices of one round are compared. That is repeated with fresh processes, which gives the intervals. A ' +
  'program that decides the answer runs on a heap that sizes itself, and collects only when it decides to. In the other ' +
  'workloads every strategy has the same byte budget, its tables included, and a whole program ends with a timed ' +
  'collection. Set-up is not timed, and a figure per become is the call alone. The model adds up loads, calls, and what ' +
  'the becomes add to collections. This heap is used from JavaScript, so its ratios do not carry over to a native ' +
  'virtual machine; its counts of work do.';

const TERMS: Readonly<Record<string, string>> = {
  become: 'Makes every reference to one object reach another: one way, or both ways as a swap.',
  ...Object.fromEntries(DESCRIPTORS.map(({ name, summary }) => [name, summary])),
  'chase, scan': 'In a chase each load leads to the next object. In a scan loads are independent, and only compared.',
  'young, old': 'With generations, whether the object that becomes another has yet to be promoted. Its partner is new.',
  'compiled code': "The same loads in WebAssembly, as a VM would make them, without this library's checks.",
  mutator: 'The program itself, as opposed to the collector.',
  plain: 'A baseline: the same program on ordinary JavaScript objects, which cannot become anything.',
  cell: 'A baseline: each object is held through a wrapper whose contents can be replaced.',
  proxy: 'A baseline: the same, with a Proxy that hides the wrapper.',
  copy: 'A baseline for the speed targets: one copy of the arena.',
  'bare array': "A baseline for the speed targets: the arena's words read with no test of any kind.",
};

const text = (raw: string): string =>
  printable(raw).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
const each = (tag: string, items: readonly string[]): string =>
  items.map((item) => `<${tag}>${text(item)}</${tag}>`).join('');

const definitions = (terms: readonly (readonly [string, string])[]): string =>
  `<dl>${terms.map(([term, meaning]) => each('dt', [term]) + each('dd', [meaning])).join('')}</dl>`;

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
${definitions(described.map(({ name, description }) => [name, description]))}
<div class="pair">${plot}${table(grid)}</div>
<details><summary>Mutator time, pauses, memory and counts of work</summary>${table(detailGrid(workloads))}${table(workGrid(workloads))}</details>
</section>`;
}

function glossary({ workloads }: Results): string {
  const subjects = subjectsOf(workloads.flatMap(({ points }) => points));
  const terms = Object.entries(TERMS).filter(([term]) => !/^(copy|bare array)$/.test(term) || subjects.includes(term));
  return definitions(terms);
}

function opening({ heap, headline, reasons, grid, legend, notes }: Summary): string {
  return `${each('p', heap)}
<div class="answer">${each('h2', [headline])}${each('p', reasons)}</div>
${grid === undefined ? '' : `${each('p', [TABLE_CAPTION])}<div class="pair facts">${table(grid)}${definitions(legend)}</div>`}
${each('p', notes)}`;
}

/** The control is hidden until its script runs. */
function modelSection(summary: ModelSummary, rate: number, plots: readonly string[]): string {
  const { tables, accuracy, notes, checks, models } = summary;
  const { least, most } = RATE_SLIDER;
  const titled = ({ title, grid }: Titled): string => `<div>${each('h3', [title])}${table(grid)}</div>`;
  return `<section id="rates" data-model="${text(JSON.stringify(models))}">
<h2>What a model of the costs predicts</h2>
${each('p', accuracy)}
<form hidden><label>Your becomes per million accesses <input type="number" min="0" step="any" value="${rate}"></label>
<input type="range" min="${least}" max="${most}" step="any" aria-label="Your rate, on a log scale"></form>
<output></output>
<div class="pair">${plots.join('')}</div>
<div class="pair tables">${tables.map(titled).join('')}</div>
${each('p', notes)}
${checks.map(({ title, grid }) => `<details>${each('summary', [title])}${table(grid)}</details>`).join('')}
</section>`;
}

/**
 * Resolves to a report on `results`, as one HTML page with plots that needs no other file. The page holds the results
 * themselves too, so {@link readResults} can open it. Never collects.
 *
 * @category Results
 */
export async function resultsToHtml(results: Results): Promise<string> {
  // The plotting library is slow to load, and only this needs it.
  const { costPlotOf, plotOf } = await import('./plots.js');
  const summary = summaryOf(results);
  const model = modelSummaryOf(results);
  const script = model && (await import('./script.embed.js')).REPORT_SCRIPT;
  const allowed = script ? `; script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'` : '';
  const costPlots = (model?.models ?? []).flatMap((costs, index) =>
    ACCESS_KINDS.map((access) => costPlotOf(costs, access, results.options.generational ? AGES[index] : undefined)),
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'${allowed}">
<title>swapheap benchmark</title>
<style>${STYLE}</style>
<h1>Which become strategy is cheapest?</h1>
${summary === undefined ? '' : opening(summary)}
<h2>Terms</h2>
${glossary(results)}
${model === undefined ? '' : modelSection(model, results.answer?.rate ?? 100, costPlots)}
<h2>Verdict of the direct measurements</h2>
<ul class="verdict">${each('li', results.verdict.sentences)}</ul>
${each('p', [`swapheap bench, ${results.date.slice(0, 10)}`, ...headerLines(results)])}
${targetTablesOf(results)
  .map(({ title, grid }) => `<h2>${title}</h2>${table(grid)}`)
  .join('')}
${sectionsOf(results)
  .map((part) => section(part, plotOf(part.workloads, results.strategies)))
  .join('\n')}
${results.options.method === undefined ? '' : `<h2>Method</h2>${each('p', [METHOD])}`}
${RESULTS_TAG}${JSON.stringify(results).replaceAll('<', '\\u003c')}</script>
${script ? `<script>${script}</script>` : ''}
</html>
`;
}
