import type { Trace } from '../../format.js';
import { shorten } from '../../replay/objects/objects.js';
import { html } from '../../viewer/browser/common/dom.js';
import { lessonOf } from '../course.js';
import type { Example } from '../program.js';
import { LessonView } from './lesson-view.js';

/** A program to edit, or stored traces to look at. */
export interface Item extends Example {
  readonly traces?: readonly Trace[];
}

const LONGEST_TITLE = 60;
/** Under this key is the name and text of the last program edited that is not an example. */
const OTHER = 'swapheap playground';

/** Under this key is an example's original text, and the edited one. */
const keyOf = ({ name }: Item): string => `${OTHER}/${name}`;

function storedAt(key: string): (string | undefined)[] {
  try {
    return JSON.parse(localStorage.getItem(key) ?? '[]').map(String);
  } catch {
    return [];
  }
}

/** All that the page can show, in its menu, and the edits made to each. */
export class Menu {
  private readonly items: Item[];
  /** Edits are kept here too, since the browser may refuse to store them. */
  private readonly edits = new Map<Item, string>();
  private readonly lesson = new LessonView();

  /** `onOtherTab` hears that an item was edited in another tab. */
  constructor(
    private readonly select: HTMLSelectElement,
    private readonly examples: readonly Example[],
    onOtherTab: (item: Item) => void,
  ) {
    const [name, text] = storedAt(OTHER);
    this.items = name && text ? [...examples, { name, text, title: name, group: 'Edited earlier' }] : [...examples];
    addEventListener('storage', ({ key }) => {
      const item = examples.find((each) => keyOf(each) === key);
      if (item === undefined || (storedAt(keyOf(item))[0] ?? item.text) !== item.text) return;
      this.edits.delete(item);
      this.showLesson();
      onOtherTab(item);
    });
  }

  get chosen(): Item {
    return this.items[Number(this.select.value)];
  }

  /** Finds one of the examples that the page was written with. */
  example(name: string | undefined): Item | undefined {
    return this.examples.find((each) => each.name === name);
  }

  /** Shows an item as the chosen one, adding it if it is new. */
  choose(item: Item): void {
    const { items } = this;
    if (!items.includes(item)) items.push(item);
    const optionFor = ({ name, group, title, traces }: Item, value: number): HTMLElement => {
      const twins = items.slice(0, value).filter((each) => each.group === group && each.title === title).length;
      const strategies = traces ? undefined : (this.example(name)?.strategies ?? lessonOf(name)?.strategies)?.join(' ');
      return html(
        'option',
        { value, 'data-strategies': strategies },
        shorten(title, LONGEST_TITLE),
        twins > 0 && ` (${twins + 1})`,
      );
    };
    const groups = [...new Set(items.map(({ group }) => group))].map((label) =>
      html('optgroup', { label }, ...items.map((each, index) => each.group === label && optionFor(each, index))),
    );
    this.select.replaceChildren(...groups);
    this.select.value = String(items.indexOf(item));
    this.showLesson();
  }

  /** An item's text, with the reader's edits. Stored edits are ignored if the example itself has changed since. */
  textOf(item: Item): string {
    const [original, edited] = this.examples.includes(item) ? storedAt(keyOf(item)) : [];
    return this.edits.get(item) ?? (original === item.text ? edited : undefined) ?? item.text;
  }

  keep(item: Item, text: string): void {
    this.edits.set(item, text);
    this.showLesson();
    try {
      if (!this.examples.includes(item)) localStorage.setItem(OTHER, JSON.stringify([item.name, text]));
      else if (text === item.text) localStorage.removeItem(keyOf(item));
      else localStorage.setItem(keyOf(item), JSON.stringify([item.text, text]));
    } catch {
      // The address still holds the text.
    }
  }

  private showLesson(): void {
    const { chosen } = this;
    this.lesson.draw(chosen.traces ? '' : chosen.name, this.textOf(chosen) !== this.example(chosen.name)?.text);
  }
}
