import { expect, it } from 'vitest';
import { suggest } from '../src/suggest.js';

it.each([
  ['url', ['Uri', 'URL'], 'Did you mean URL?'],
  ['for', ['sweep', 'forwarding'], 'Did you mean forwarding?'],
  ['nothing', ['sweep', 'handles'], 'Choose from sweep, handles.'],
  ['any', [], 'There are none to choose from.'],
])('suggests what %s may mean among %j', (wrong, names, sentence) => {
  expect(suggest(wrong, names)).toBe(sentence);
});
