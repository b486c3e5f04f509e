import * as Plot from '@observablehq/plot';
import { count, duration, rounded } from '@swapheap/common';
import { DESCRIPTORS } from '@swapheap/gc';
import { printable } from '@swapheap/heap';
import { parseHTML } from 'linkedom';
import { sum } from 'simple-statistics';
import { type Access, type Age, ALL_RATES, costAt, HIGHEST_RATE, type Model } from '../results/cost-model.js';
import { measuredFiguresOf, steadyTimeOf } from '../results/figures.js';
import type { Estimate, WorkloadResult } from '../results/format.js';
import { rankAt } from '../results/ranking.js';
import { estimateOf, ratioOf, withoutDrift } from '../results/statistics.js';
import { BUILT_IN_STRATEGIES } from '../workloads/strategies.js';
import { LOWEST_PLOTTED_RATE } from './rate-scale.js';
import { subjectsOf } from './sections.js';

/** For users' own strategies: what is left of Okabe and Ito's palette, which readers with colour blindness can tell apart. */
const SPARE_COLORS = ['#cc79a7', '#e69f00', '#56b4e9'].filter((spare) =>
  DESCRIPTORS.every(({ color }) => color !== spare),
);
const BASELINE_COLOR = '#7a7f88';
const SYMBOLS = ['circle', 'square', 'triangle', 'diamond', 'star', 'wye', 'cross'];
const WIDTH = 680;
/** Plot's own offsets would put the edge of an axis's label outside the picture. */
const X_LABEL_OFFSET = 37;
const Y_LABEL = { labelAnchor: 'center', labelArrow: 'none', labelOffset: 77 } as const;
const LEGEND_HEIGHT = 34;
const LEGEND_SYMBOL_WIDTH = 34;
const LABEL_CHARACTER_WIDTH = 7.5;

interface Datum extends Estimate {
  readonly label: string;
  readonly x: number | undefined;
  readonly subject: string;
}

/** Round numbers across a range, for a log scale. */
function logTicks(least: number, most: number): number[] {
  const span = most / least;
  const steps = span > 300 ? [1] : span > 8 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  const decades = Array.from(
    { length: Math.ceil(Math.log10(span)) + 3 },
    (_, index) => 10 ** (Math.floor(Math.log10(least)) - 1 + index),
  );
  const all = decades.flatMap((decade) => steps.map((step) => step * decade));
  return all.slice(
    all.findLastIndex((tick) => tick <= least),
    all.findIndex((tick) => tick >= most) + 1,
  );
}

function ticksFor(data: readonly Estimate[]): number[] {
  return logTicks(Math.min(...data.map(({ low }) => low)), 1.001 * Math.max(...data.map(({ high }) => high)));
}

const scaleOver = (ticks: readonly number[]): Plot.ScaleOptions => ({
  type: ticks.includes(0) ? 'symlog' : 'log',
  domain: [ticks[0], ticks[ticks.length - 1]],
  inset: 10,
});

function colorOf(subject: string, strategies: readonly string[]): string {
  const builtIn = DESCRIPTORS.find(({ name }) => name === subject);
  const place = strategies.filter((name) => !BUILT_IN_STRATEGIES.includes(name)).indexOf(subject);
  return builtIn?.color ?? SPARE_COLORS[place % SPARE_COLORS.length] ?? BASELINE_COLOR;
}

/** Where each entry of a legend starts, from the left of the frame. A long legend uses the margin too, and then closes up. */
function legendOffsets(subjects: readonly string[], marginLeft: number): number[] {
  const widths = subjects.map((subject) => LEGEND_SYMBOL_WIDTH + LABEL_CHARACTER_WIDTH * printable(subject).length);
  const total = sum(widths);
  const start = Math.max(-marginLeft, Math.min(0, WIDTH - marginLeft - total));
  return widths.map((_, index) => start + sum(widths.slice(0, index)) * Math.min(1, WIDTH / total));
}

function draw(
  subjects: readonly string[],
  strategies: readonly string[],
  options: Plot.PlotOptions,
  marks: Plot.Markish[],
): string {
  const offsets = legendOffsets(subjects, Number(options.marginLeft));
  const legend = subjects.flatMap((subject, index) => {
    const place = {
      frameAnchor: 'top-left',
      dx: offsets[index] + 6,
      dy: -Number(options.marginTop) + 12,
    } as const;
    return [
      Plot.dot([subject], { ...place, r: 4.5, fill: (each: string) => each, symbol: (each: string) => each }),
      Plot.text([printable(subject)], { ...place, dx: place.dx + 10, lineAnchor: 'middle' }),
    ];
  });
  const plot = Plot.plot({
    document: parseHTML('<html></html>').document as unknown as Document,
    width: WIDTH,
    style: { fontSize: '13px' },
    color: { domain: subjects, range: subjects.map((subject) => colorOf(subject, strategies)) },
    symbol: { domain: subjects, range: subjects.map((_, index) => SYMBOLS[index % SYMBOLS.length]) },
    marginRight: 30,
    marginBottom: 44,
    ...options,
    marks: [...marks, ...legend],
  });
  // A page's script needs to know where the ends of the x axis are, to draw on the plot.
  plot.setAttribute('data-x', JSON.stringify(plot.scale('x')?.range));
  return plot.outerHTML;
}

function curvePlot(
  data: readonly Datum[],
  { axis = '', points }: WorkloadResult,
  strategies: readonly string[],
): string {
  const [xs, ys] = [points.map(({ x = 0 }) => x), ticksFor(data)];
  const options = { height: 330, marginLeft: 84, marginTop: LEGEND_HEIGHT, x: scaleOver(xs), y: scaleOver(ys) };
  return draw(subjectsOf(points), strategies, options, [
    Plot.axisX(xs, { labelOffset: X_LABEL_OFFSET, text: count, label: printable(axis) }),
    Plot.axisY(ys, { text: duration, label: `time per ${points[0].per}`, ...Y_LABEL }),
    Plot.gridY(ys),
    Plot.ruleX(data, { x: 'x', y1: 'low', y2: 'high', stroke: 'subject' }),
    Plot.line(data, { x: 'x', y: 'median', stroke: 'subject', strokeWidth: 1.8 }),
    Plot.dot(data, { x: 'x', y: 'median', fill: 'subject', symbol: 'subject', r: 4 }),
  ]);
}

function relativePlot(data: readonly Datum[], points: WorkloadResult['points'], strategies: readonly string[]): string {
  const subjects = subjectsOf(points);
  const xs = ticksFor(data);
  const y = {
    domain: points.map(({ label }) => printable(label)),
    label: null,
    type: 'point',
    padding: 0.6,
    tickSize: 0,
  } as const;
  const marks = subjects.flatMap((subject, index) => {
    const own = data.filter((datum) => datum.subject === subject);
    const dy = 7 * (index - (subjects.length - 1) / 2);
    return [
      Plot.ruleY(own, { y: 'label', x1: 'low', x2: 'high', stroke: 'subject', dy }),
      Plot.dot(own, { y: 'label', x: 'median', fill: 'subject', symbol: 'subject', r: 3.6, dy }),
    ];
  });
  const marginLeft = Math.max(150, LABEL_CHARACTER_WIDTH * Math.max(...y.domain.map(({ length }) => length)));
  // A noisy run has wide intervals, and so a long label on its last tick.
  const marginRight = 30 + (LABEL_CHARACTER_WIDTH * rounded(xs[xs.length - 1]).length) / 2;
  const height = 90 + points.length * (7 * subjects.length + 16);
  return draw(
    subjects,
    strategies,
    { height, marginLeft: Math.min(WIDTH / 2, marginLeft), marginRight, marginTop: LEGEND_HEIGHT, x: scaleOver(xs), y },
    [
      Plot.axisX(xs, {
        labelOffset: X_LABEL_OFFSET,
        text: (tick: number) => `${rounded(tick)}×`,
        label: 'time, relative to the fastest strategy',
      }),
      Plot.gridX(xs),
      Plot.ruleX([1], { strokeOpacity: 0.5 }),
      ...marks,
    ],
  );
}

/** A log-scale plot, as SVG: of one curve, or of several figures side by side. Bars are the confidence intervals. */
export function plotOf(workloads: readonly WorkloadResult[], strategies: readonly string[]): string {
  const isCurve = workloads[0].axis !== undefined;
  const data = measuredFiguresOf(workloads)
    .flatMap(({ point, result }): Datum[] => {
      const [fastest] = rankAt(point, strategies).best;
      const estimate = isCurve ? steadyTimeOf(result, point) : fastest && ratioOf(result.samplesMs, fastest.samplesMs);
      return estimate ? [{ label: printable(point.label), x: point.x, subject: result.subject, ...estimate }] : [];
    })
    .filter(({ low, high }) => low > 0 && Number.isFinite(high));
  if (data.length === 0) return '';
  return isCurve
    ? curvePlot(data, workloads[0], strategies)
    : relativePlot(
        data,
        workloads.flatMap(({ points }) => points),
        strategies,
      );
}

/** The plot ends at this multiple of the least cost, so that one steep line does not squeeze the others together. */
const HIGHEST_PLOTTED_MULTIPLE = 100;

/** The model's cost against the rate of become, as SVG. Bands are the confidence intervals. */
export function costPlotOf(model: Model, access: Access, age?: Age): string {
  const strategies = model.map(({ strategy }) => strategy);
  const data = ALL_RATES.filter((rate) => rate >= LOWEST_PLOTTED_RATE).flatMap((x) => {
    const sets = model[0].sets.map((_, set) => model.map(({ sets }) => costAt(sets[set], access, x)));
    return withoutDrift(sets).map((costs, index) => ({ x, subject: strategies[index], ...estimateOf(costs) }));
  });
  const least = Math.min(...data.map(({ low }) => low));
  const xs = logTicks(LOWEST_PLOTTED_RATE, HIGHEST_RATE);
  const ys = ticksFor(data.filter(({ high }) => high < HIGHEST_PLOTTED_MULTIPLE * least));
  const options = { height: 360, marginLeft: 84, marginTop: LEGEND_HEIGHT, x: scaleOver(xs), y: scaleOver(ys) };
  return draw(strategies, strategies, options, [
    Plot.axisX(xs, { labelOffset: X_LABEL_OFFSET, text: count, label: 'becomes per million accesses' }),
    Plot.axisY(ys, {
      text: duration,
      label: `a million accesses in a ${access}${age ? `, ${age} operands` : ''}`,
      ...Y_LABEL,
    }),
    Plot.gridY(ys),
    Plot.area(data, { x1: 'x', y1: 'low', y2: 'high', z: 'subject', fill: 'subject', fillOpacity: 0.15, clip: true }),
    Plot.line(data, { x: 'x', y: 'median', stroke: 'subject', strokeWidth: 2, clip: true }),
  ]);
}
