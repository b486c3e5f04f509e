// The report's one script: it shows what the model predicts at the reader's own rate, and marks that rate on the plots.
import { ratio, rounded } from '@swapheap/common';
import { median } from 'simple-statistics';
import { ACCESS_KINDS, costAt, type Model } from '../../results/cost-model.js';
import { RATE_SLIDER } from '../rate-scale.js';

const section = document.getElementById('rates') as HTMLElement;
const form = section.querySelector('form') as HTMLFormElement;
const output = section.querySelector('output') as HTMLOutputElement;
const [field, slider] = form.querySelectorAll('input');
const models: Model[] = JSON.parse(section.dataset.model ?? '');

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

/** One strategy's cost over the least, at the kind of access and the age of operand that suit it worst. */
function worstLossAt(rate: number, place: number): number {
  const losses = models.flatMap((model) =>
    ACCESS_KINDS.map((access) => {
      const costs = model.map(({ sets }) => median(sets.map((each) => costAt(each, access, rate))));
      return costs[place] / Math.min(...costs);
    }),
  );
  return Math.max(...losses);
}

function show(): void {
  const rate = field.valueAsNumber;
  if (!(rate >= 0)) {
    output.textContent = 'Enter a number, 0 or more.';
    return;
  }
  const losses = models[0].map(({ strategy }, place) => `${strategy} ${ratio(worstLossAt(rate, place))}`);
  output.textContent =
    `At ${rounded(rate)} becomes per million accesses, the model predicts at most these multiples of the least time: ` +
    `${losses.join(', ')}. Running programs are better evidence, and --rate ${rate} runs two at this rate.`;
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
