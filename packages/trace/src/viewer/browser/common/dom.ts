import { fromBase64 } from '../../../base64.js';
import type { StrategyFacts } from '../../document.js';

type Attributes = Readonly<Record<string, string | number | undefined>>;
type Child = Node | string | undefined | false;

function fill<Made extends Element>(made: Made, attributes: Attributes, children: readonly Child[]): Made {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) made.setAttribute(name, String(value));
  for (const child of children) if (child) made.append(child);
  return made;
}

export function html<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Name] {
  return fill(document.createElement(name), attributes, children);
}

export function svg(name: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', name), attributes, children);
}

export function byId<Found extends HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

export const classes = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(' ');

const IDENTITY = ['data-label', 'data-class', 'data-position', 'data-zoom', 'data-part'];

/** Calls `redraw`, which may remove the focused element. The focus then goes to its replacement, or else to the part around it. */
export function keepingFocus(redraw: () => void): void {
  const focused = document.activeElement;
  const pane = focused?.closest('.pane')?.getAttribute('data-pane');
  const scope = pane ? `.pane[data-pane="${pane}"]` : `#${focused?.parentElement?.closest('[id]')?.id}`;
  const marks = IDENTITY.flatMap((name) =>
    focused?.hasAttribute(name) ? `[${name}="${CSS.escape(focused.getAttribute(name) ?? '')}"]` : [],
  );
  if (focused?.hasAttribute('tabindex')) marks.push('[tabindex]');
  redraw();
  if (focused === null || focused.isConnected) return;
  const selectors = [
    focused.id && `#${focused.id}`,
    `${scope} ${focused.localName}${marks.join('')}`,
    `${scope} [tabindex]`,
  ];
  const [heir] = selectors.flatMap((selector) => (selector && document.querySelector<HTMLElement>(selector)) || []);
  heir?.focus({ preventScroll: true });
}

/** A link within the page. Its `data-` attributes say where it leads, and `controls.ts` follows them. */
export const link = (attributes: Attributes, text: string): HTMLElement =>
  html('a', { href: '#', ...attributes }, text);

/** Text in which each label, such as `Hen#6`, is a link to its object. */
export function linked(text: string): (string | HTMLElement)[] {
  return text
    .split(/([^\s([{"#]+#\d+)/)
    .map((part, index) =>
      index % 2 === 0 ? part : link({ 'data-label': part.slice(part.lastIndexOf('#') + 1) }, part),
    );
}

/** The data that the page was written with. */
export function unpack<Data>(): Promise<Data & { readonly strategies: readonly StrategyFacts[] }> {
  const bytes = fromBase64(byId('data').textContent ?? '');
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}
