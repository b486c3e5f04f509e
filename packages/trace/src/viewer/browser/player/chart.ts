// A chart of the heap's size over the whole trace, which is also the scrubber. Its axis counts steps in a trace at the
// level `steps`, and shows time in any other.

import { count, duration, size } from '@swapheap/common';
import { scaleLinear } from 'd3-scale';
import { area, curveStepAfter } from 'd3-shape';
import { startsOperation } from '../../../event-roles.js';
import type { EventOf, OpeningEvent, Trace } from '../../../format.js';
import { isCollection } from '../../../replay/explain/phases.js';
import { BYTES_PER_CELL } from '../../../replay/state/state.js';
import { svg } from '../common/dom.js';
import { lastAtMost, type SyncedTraces } from '../synced-traces.js';

const SMALL = { left: 64, right: 6, top: 8, bottom: 2 };
const LARGE = { left: 72, right: 36, top: 14, bottom: 26 };
/** Marks nearer than this are drawn as one. */
const MARK_SPACING = 3;

interface Series {
  /** Where each step lies along the chart: its position, or its time. */
  readonly xs: Float64Array;
  readonly points: Iterable<readonly [x: number, bytes: number]>;
}

function bySteps(synced: SyncedTraces, pane: number): Series {
  const { tops, first } = synced.timelines[pane];
  const xs = Float64Array.from(tops, (_, step) => (step < first ? 0 : synced.positionOf(step, pane)));
  function* points(): Generator<[number, number]> {
    for (let step = first; step < tops.length; step++) yield [xs[step], tops[step] * BYTES_PER_CELL];
    yield [synced.last, tops[tops.length - 1] * BYTES_PER_CELL];
  }
  return { xs, points: points() };
}

function byClock({ events }: Trace): Series {
  const xs = new Float64Array(events.length + 1);
  const points: [number, number][] = [];
  for (const [index, event] of events.entries()) {
    xs[index + 1] = Math.max(xs[index], ('at' in event && event.at) || 0);
    if (event.type === 'end')
      points.push(
        [Math.max(0, xs[index + 1] - (event.pause ?? 0)), event.beforeBytes],
        [xs[index + 1], event.afterBytes],
      );
  }
  return { xs, points };
}

export class Chart {
  /** Moves the cursor. */
  pointAt: (position: number) => void = () => undefined;
  private positionAt: (x: number) => number = () => 0;

  constructor(
    private readonly element: HTMLElement,
    go: (position: number) => void,
  ) {
    const scrub = (event: PointerEvent): void =>
      go(this.positionAt(event.clientX - element.getBoundingClientRect().left));
    element.addEventListener('pointerdown', (event) => {
      element.setPointerCapture(event.pointerId);
      scrub(event);
    });
    element.addEventListener('pointermove', (event) => element.hasPointerCapture(event.pointerId) && scrub(event));
  }

  /** Draws the first of the panes in view, and marks the clean-ups of them all. */
  draw(synced: SyncedTraces, [pane, ...others]: readonly number[]): void {
    const trace = synced.traces[pane];
    const isTimed = trace.start.level !== 'steps';
    const { xs, points } = isTimed ? byClock(trace) : bySteps(synced, pane);
    const { clientWidth: width, clientHeight: height } = this.element;
    const margin = isTimed ? LARGE : SMALL;
    const x = scaleLinear(
      [0, Math.max(1, isTimed ? xs[xs.length - 1] : synced.last)],
      [margin.left, width - margin.right],
    );
    const columns = columnsOf(points, x);
    const peak = columns.reduce((most, [, bytes]) => Math.max(most, bytes), 4);
    const y = scaleLinear([0, peak], [height - margin.bottom, margin.top]);
    const shape = area<readonly [number, number]>(
      ([at]) => at,
      y(0),
      ([, bytes]) => y(bytes),
    );
    const unit = 1024 ** Math.floor(Math.log(peak) / Math.log(1024));
    const yTicks = isTimed
      ? scaleLinear([0, peak / unit], [0, 1])
          .ticks(6)
          .map((tick) => tick * unit)
      : [];
    const cursor = svg('path', { class: 'cursor', d: `M0 0V${y(0)}` });
    const label = (text: string, left: number, top: number, anchor: string): SVGElement =>
      svg('text', { x: left, y: top, 'text-anchor': anchor }, text);
    this.element.replaceChildren(
      svg(
        'svg',
        { width, height, role: 'img', 'aria-label': `The size of the heap, which peaks at ${size(peak)}` },
        ...yTicks.flatMap((tick) => [
          svg('path', { class: 'grid', d: `M${margin.left} ${y(tick)}H${width - margin.right}` }),
          label(size(tick), margin.left - 8, y(tick) + 4, 'end'),
        ]),
        ...(isTimed ? x.ticks(width / 120) : []).map((tick) =>
          label(duration(tick / 1000), x(tick), height - 8, 'middle'),
        ),
        ...(isTimed ? [] : [label('peak', 0, 14, 'start'), label(size(peak), 0, 29, 'start')]),
        svg('path', { class: 'size', d: (isTimed ? shape : shape.curve(curveStepAfter))(columns) ?? '' }),
        ...marksOf(trace, (step) => x(xs[step]), isTimed ? margin.top : y(0)),
        ...others.flatMap((other) =>
          marksOf(synced.traces[other], (step) => x(synced.positionOf(step, other)), 0, 'clean-up'),
        ),
        cursor,
      ),
    );
    this.pointAt = (position) =>
      cursor.setAttribute('transform', `translate(${x(isTimed ? xs[synced.stepAt(position, pane)] : position)})`);
    this.positionAt = (at) =>
      isTimed ? synced.positionOf(lastAtMost(xs, x.invert(at)), pane) : Math.round(x.invert(at));
  }
}

/** At most two points for each column of pixels: the highest, and the last. */
function columnsOf(points: Series['points'], x: (value: number) => number): [number, number][] {
  const columns: [number, number][] = [];
  for (const [value, bytes] of points) {
    const at = Math.round(x(value));
    if (columns.at(-1)?.[0] !== at) columns.push([at, bytes], [at, bytes]);
    columns[columns.length - 2][1] = Math.max(columns[columns.length - 2][1], bytes);
    columns[columns.length - 1][1] = bytes;
  }
  return columns;
}

type Mark = 'collection' | 'young' | 'become' | 'clean-up';

function markOf(event: OpeningEvent | EventOf<'end'>): Mark {
  if (event.type === 'become' || event.type === 'clean-up') return event.type;
  if (isCollection(event.cause)) return event.young ? 'young' : 'collection';
  return event.cause === 'clean-up' ? 'clean-up' : 'become';
}

function marksOf({ events, start }: Trace, xOf: (step: number) => number, depth: number, only?: Mark): SVGElement[] {
  const paths = { collection: '', young: '', become: '', 'clean-up': '' };
  const lastAt: Partial<Record<Mark, number>> = {};
  for (const [index, event] of events.entries()) {
    // A summary records only the end of each operation.
    if (!startsOperation(event) && !(event.type === 'end' && start.level === 'summary')) continue;
    const kind = markOf(event);
    const at = xOf(index + 1);
    if (at - (lastAt[kind] ?? -MARK_SPACING) < MARK_SPACING) continue;
    lastAt[kind] = at;
    paths[kind] +=
      kind === 'become' ? `M${at - 5} 0h10l-5 9z` : kind === 'clean-up' ? `M${at - 4} 0h8v8h-8z` : `M${at} 0V${depth}`;
  }
  return Object.entries(paths)
    .filter(([kind]) => only === undefined || kind === only)
    .map(([kind, d]) => svg('path', { class: `mark ${kind}`, d }));
}

/** The totals to show for a trace that holds no objects. */
export function totalsOf({ events, start }: Trace): string {
  const ends = events.filter((event) => event.type === 'end');
  const collections = ends.filter(({ cause }) => isCollection(cause));
  const young = collections.filter((each) => each.young).length;
  const cleanUps = ends.filter(({ cause }) => cause === 'clean-up').length;
  const longest = ends.reduce((most, { pause = 0 }) => Math.max(most, pause), 0);
  const total = ends.reduce((sum, { pause = 0 }) => sum + pause, 0);
  return (
    `Collections (lines): ${count(collections.length)}${young > 0 ? `, of which young: ${count(young)}` : ''}. ` +
    `Becomes (triangles): ${count(ends.length - collections.length - cleanUps)}. ` +
    (cleanUps > 0 ? `Clean-ups (squares): ${count(cleanUps)}. ` : '') +
    `They took ${duration(total / 1000)} in all, ` +
    `and the longest ${duration(longest / 1000)}. A trace at the level "${start.level}" holds no objects.`
  );
}
