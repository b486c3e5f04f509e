import { shorten } from '../../../replay/objects/objects.js';
import { html, link, linked } from '../common/dom.js';

/** Draws the inspector for a position. */
export type View = (position: number) => HTMLElement[];
export type Row = string | readonly (string | HTMLElement)[];

export const classLink = (name: string, text: string = name): HTMLElement =>
  link({ 'data-class': name }, shorten(text, 60));

export function details(
  title: string,
  facts: readonly (string | HTMLElement)[],
  ...parts: HTMLElement[]
): HTMLElement[] {
  const close = html('button', { id: 'close', title: 'Close (Esc)' }, 'Close');
  return [html('h2', {}, title, html('small', {}, ...facts), close), html('div', { class: 'parts' }, ...parts)];
}

export function section(title: string, content: HTMLElement): HTMLElement {
  return html(
    'div',
    { 'data-part': title, tabindex: 0, role: 'group', 'aria-label': title },
    html('h3', {}, title),
    content,
  );
}

/** A titled list. Labels in its text become links. */
export function part(title: string, rows: readonly Row[], empty: string): HTMLElement {
  const items = (rows.length === 0 ? [empty] : rows).map((row) =>
    html('li', {}, ...(typeof row === 'string' ? linked(row) : row)),
  );
  return section(title, html('ul', {}, ...items));
}
