import type { Trace } from '../../format.js';
import { shorten } from '../../replay/objects.js';
import { html } from '../../viewer/browser/dom.js';
import type { Example } from '../program.js';

/** A program to edit, or stored traces to look at. */
export interface Item extends Example {
  readonly traces?: readonly Trace[];
}

const LONGEST_TITLE = 60;

const keyOf = ({ group, name }: Item): string => `swapheap playground/${group}/${name}`;

/** All that the page can show, in its menu, and the edits made to each. */
export class Shelf {
  private readonly items: Item[];
  /** The browser may refuse to store them. */
  private readonly edits = new Map<Item, string>();

  constructor(
    private readonly menu: HTMLSelectElement,
    private readonly examples: readonly Example[],
  ) {
    this.items = [...examples];
  }

  get chosen(): Item {
    return this.items[Number(this.menu.value)];
  }

  /** One of those that the page was written with. */
  example(name: string | undefined): Item | undefined {
    return this.examples.find((each) => each.name === name);
  }

  /** Shows an item as the chosen one, adding it if it is new. */
  choose(item: Item): void {
    if (!this.items.includes(item)) this.items.push(item);
    const groups = [...new Set(this.items.map(({ group }) => group))].map((label) =>
      html(
        'optgroup',
        { label },
        ...this.items.map(
          ({ group, title }, value) => group === label && html('option', { value }, shorten(title, LONGEST_TITLE)),
        ),
      ),
    );
    this.menu.replaceChildren(...groups);
    this.menu.value = String(this.items.indexOf(item));
  }

  /** With its edits. Those made to another version of it, as when the page is written again, do not count. */
  textOf(item: Item): string {
    try {
      const [original, edited]: unknown[] = JSON.parse(localStorage.getItem(keyOf(item)) ?? '[]');
      return this.edits.get(item) ?? (original === item.text && typeof edited === 'string' ? edited : item.text);
    } catch {
      return this.edits.get(item) ?? item.text;
    }
  }

  keep(item: Item, text: string): void {
    this.edits.set(item, text);
    try {
      if (text === item.text) localStorage.removeItem(keyOf(item));
      else localStorage.setItem(keyOf(item), JSON.stringify([item.text, text]));
    } catch {
      // The address still holds the text.
    }
  }
}
