import { size } from '@swapheap/common';
import { byId, html } from '../../viewer/browser/common/dom.js';
import type { Switches } from '../program.js';

const FLAGS = ['stress', 'generational'] as const;

/** The switches above the editor. Until one is touched, it shows what the program's own options say. */
export class SwitchControls {
  given: Switches = {};
  private readonly sizes = byId<HTMLSelectElement>('bytes');

  constructor(onChange: () => void) {
    const change = (part: Switches): void => {
      this.given = { ...this.given, ...part };
      onChange();
    };
    for (const flag of FLAGS) {
      const box = byId<HTMLInputElement>(flag);
      box.addEventListener('change', () => change({ [flag]: box.checked }));
    }
    this.sizes.addEventListener('change', () => change({ bytes: Number(this.sizes.value) || undefined }));
  }

  set(given: Switches): void {
    this.given = given;
    const { sizes } = this;
    const value = String(given.bytes ?? '');
    if (![...sizes.options].some((option) => option.value === value))
      sizes.append(html('option', { value }, size(Number(value))));
    sizes.value = value;
    this.showOwn({});
  }

  showOwn(own: Switches): void {
    for (const flag of FLAGS) byId<HTMLInputElement>(flag).checked = this.given[flag] ?? own[flag] ?? false;
  }
}
