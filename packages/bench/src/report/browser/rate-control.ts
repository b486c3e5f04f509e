// The report's one script: it chooses for the reader's own rate, and marks that rate on the plots.
import { choiceOf } from '../../answer/choice.js';
import { headlineOf, reasonOf } from '../../answer/choice-text.js';
import type { Model } from '../../results/cost-model.js';
import { RATE_SLIDER } from '../rate-scale.js';

const section = document.getElementById('rates') as HTMLElement;
const form = section.querySelector('form') as HTMLFormElement;
const output = section.querySelector('output') as HTMLOutputElement;
const [field, slider] = form.querySelectorAll('input');
const { models, noise }: { models: Model[]; noise: number } = JSON.parse(section.dataset.model ?? '');

/** Each moves the line on one plot to a fraction of its width. */
const markers = Array.from(section.querySelectorAll('svg'), (plot) => {
  const [left, right]: number[] = JSON.parse(plot.dataset.x ?? '');
  const line = document.createElementNS(plot.namespaceURI, 'path');
  line.setAttribute('stroke', 'currentColor');
  line.setAttribute('stroke-dasharray', '4 3');
  plot.append(line);
  return (fraction: number): void =>
    line.setAttribute('d', `M${left + fraction * (right - left)} 34V${plot.viewBox.baseVal.height - 44}`);
});

function show(): void {
  const rate = field.valueAsNumber;
  if (!(rate >= 0)) {
    output.textContent = 'Enter a number, 0 or more.';
    return;
  }
  const choice = choiceOf(models, noise, rate);
  const headline = document.createElement('strong');
  headline.textContent = headlineOf(choice);
  output.replaceChildren(headline, ` ${reasonOf(choice, rate)}`);
  const { least, most } = RATE_SLIDER;
  slider.valueAsNumber = Math.max(least, Math.min(most, Math.log10(rate)));
  for (const moveTo of markers) moveTo((slider.valueAsNumber - least) / (most - least));
}

field.addEventListener('input', show);
slider.addEventListener('input', () => {
  field.valueAsNumber = Number((10 ** slider.valueAsNumber).toPrecision(2));
  show();
});
form.addEventListener('submit', (event) => event.preventDefault());
form.hidden = false;
show();
