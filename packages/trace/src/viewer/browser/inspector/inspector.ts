import { html } from '../common/dom.js';
import type { SyncedTraces } from '../synced-traces.js';
import { classView } from './class-view.js';
import type { Details } from './details.js';
import { objectView } from './object-view.js';

/** What the reader asked about, in one pane: an object, a class, or with neither, all classes. */
export interface Subject {
  readonly pane: number;
  readonly label?: number;
  readonly className?: string;
}

/** The panel of details. It follows the step. */
export class Inspector {
  readonly label: number | undefined;
  private readonly view: (position: number) => Details;

  constructor(
    synced: SyncedTraces,
    private readonly subject: Subject,
  ) {
    const { pane, label, className } = subject;
    this.label = label;
    this.view = label === undefined ? classView(synced, pane, className) : objectView(synced, pane, label);
  }

  draw(position: number): HTMLElement[] {
    const { title, facts, parts } = this.view(position);
    const head = html(
      'h2',
      {},
      title,
      html('small', {}, ...facts),
      html('button', { id: 'close', title: 'Close (Esc)' }, 'Close'),
    );
    return [head, html('div', { class: 'parts', 'data-pane': this.subject.pane }, ...parts)];
  }
}
