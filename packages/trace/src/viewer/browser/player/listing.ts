import { shorten } from '../../../replay/objects/objects.js';
import type { Line, Lines } from '../../../replay/timeline/lines.js';
import { classes, html } from '../common/dom.js';
import type { Mark } from './player.js';

/** Lines are drawn in stretches this long: the current one, and one on each side. */
const STRETCH = 150;
const LONGEST_LINE = 400;

/** The program's source, with the current line marked. */
export class Listing {
  private place: Line = { source: 0, line: 1 };
  private drawn: { readonly lines: Lines; readonly key: string } | undefined = undefined;

  constructor(private readonly element: HTMLElement) {}

  /** A step with no line of its own leaves the listing where it was. */
  draw(lines: Lines, current: Line | undefined, marks: readonly Mark[]): void {
    const { element } = this;
    this.place = current ?? (lines === this.drawn?.lines ? this.place : { source: 0, line: 1 });
    const { source, line } = this.place;
    const first = Math.max(0, line - (line % STRETCH) - STRETCH);
    const key = JSON.stringify([source, first, marks]);
    if (lines !== this.drawn?.lines || key !== this.drawn.key) this.fill(lines, source, first, marks);
    this.drawn = { lines, key };
    const row = element.querySelector(`[data-line="${current?.line}"]`)?.parentElement;
    const earlier = element.querySelector('.current');
    if (row === earlier) return;
    earlier?.classList.remove('current');
    earlier?.removeAttribute('aria-current');
    if (!row) return;
    row.classList.add('current');
    row.setAttribute('aria-current', 'step');
    const { scrollTop, clientHeight } = element;
    const margin = Math.min(clientHeight / 4, 60);
    if (row.offsetTop < scrollTop + margin || row.offsetTop + row.offsetHeight > scrollTop + clientHeight - margin)
      element.scrollTop = row.offsetTop - Math.max(0, clientHeight - row.offsetHeight) / 2;
  }

  private fill(lines: Lines, source: number, first: number, marks: readonly Mark[]): void {
    const all = lines.linesOf(source);
    const rows = all.slice(first, first + 3 * STRETCH).map((text, index) => {
      const number = first + index + 1;
      const roles = marks.filter((mark) => mark.source === source && mark.line === number).map(({ role }) => role);
      return html(
        'div',
        { class: classes('line', roles.length > 0 && 'marked') },
        html(
          'button',
          { 'data-line': number, 'data-source': source, tabindex: -1, title: 'Go to the next step on this line' },
          String(number),
        ),
        html(
          'code',
          {},
          shorten(text.replaceAll('\t', '  '), LONGEST_LINE),
          roles.length > 0 && html('em', {}, roles.join(', ')),
        ),
      );
    });
    const name = html('h2', {}, shorten(lines.files.get(source)?.name ?? 'No source', 60));
    this.element.replaceChildren(
      name,
      ...(all.length === 0 ? [html('p', {}, "The trace does not hold this file's text.")] : rows),
    );
  }
}
