// What each class retains, and why its objects are alive, for the inspector. These are the figures of `swapheap inspect`.

import { count, size } from '@swapheap/common';
import { type Dump, Retention, summariesOf } from '@swapheap/dump';
import { nameOf, shorten } from '../../../replay/objects/objects.js';
import { dumpAt } from '../../../replay/timeline/heap-dump.js';
import { html } from '../common/dom.js';
import { amountOf } from '../common/text.js';
import type { SyncedTraces } from '../synced-traces.js';
import { classLink, details, part, type Row, section, type View } from './details.js';

const MOST_CLASSES = 50;
const MOST_INSTANCES = 40;

/** Each class on a path is a link. */
function pathRow(amount: string, path: string, { classNames }: Dump): Row {
  const steps = path.split(' → ').map((step) => {
    const name = classNames.find(
      (each) => step === each || ['.', ' (', ' ×'].some((next) => step.startsWith(each + next)),
    );
    return name === undefined ? shorten(step, 80) : classLink(name, step);
  });
  return [html('b', {}, amount), ' ', ...steps.flatMap((step, index) => (index === 0 ? [step] : [' → ', step]))];
}

function allClasses(dump: Dump, retention: Retention, wanted = ''): HTMLElement[] {
  const rows = summariesOf(dump, retention)
    .filter(({ name }) => name.toLowerCase().includes(wanted.toLowerCase()))
    .sort((a, b) => b.retainedBytes - a.retainedBytes || b.bytes - a.bytes)
    .slice(0, MOST_CLASSES)
    .map(({ name, objects, live, liveBytes, retainedBytes }) =>
      html(
        'tr',
        {},
        html('td', {}, classLink(name)),
        ...[count(objects), count(live), size(liveBytes), size(retainedBytes)].map((text) => html('td', {}, text)),
      ),
    );
  const head = html(
    'tr',
    {},
    ...['Class', 'objects', 'live', 'live size', 'retained'].map((text) => html('th', { scope: 'col' }, text)),
  );
  return [
    section(
      'By class',
      rows.length === 0 ? html('p', {}, 'There is no such object at this step.') : html('table', {}, head, ...rows),
    ),
    part(
      'Kept alive by one holder',
      retention.holders().map(({ path, retainedBytes }) => pathRow(size(retainedBytes), path, dump)),
      'nothing',
    ),
  ];
}

export function classView(synced: SyncedTraces, pane: number, wanted: string | undefined): View {
  const timeline = synced.timelines[pane];
  return (position) => {
    const step = synced.stepAt(position, pane);
    const { dump, blocks } = dumpAt(timeline, step);
    const retention = new Retention(dump);
    const name =
      dump.classNames.find((each) => each === wanted) ??
      dump.classNames.find((each) => each.toLowerCase() === wanted?.toLowerCase());
    if (name === undefined) {
      const title = wanted === undefined ? 'Classes' : `Classes like “${shorten(wanted, 30)}”`;
      return details(
        title,
        ['A class retains what would be freed without its objects.'],
        ...allClasses(dump, retention, wanted),
      );
    }
    const cls = dump.classNames.indexOf(name);
    const instances = blocks.filter((_, number) => dump.classes[number] === cls);
    const state = timeline.seek(step);
    const names = instances
      .slice(0, MOST_INSTANCES)
      .map((block) => nameOf(state, block))
      .join(' ');
    return details(
      shorten(name, 40),
      [`${count(instances.length)} at this step, which retain ${size(retention.retainedByClass[cls])}`],
      part('Objects', names === '' ? [] : [names + (instances.length > MOST_INSTANCES ? ' …' : '')], 'none'),
      part(
        'Commonest paths from a root',
        retention.pathsTo(name).map(({ path, objects }) => pathRow(`${amountOf(objects, 'object')}:`, path, dump)),
        'none is alive',
      ),
    );
  };
}
