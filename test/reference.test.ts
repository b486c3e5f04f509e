// The generated pages of the reference are committed, so that they can be read wherever the manual is.
// These tests fail when a page is out of date, and `npm run reference` then rewrites it.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { swapheap } from './helpers/cli.js';

it('the API pages are what the doc comments say, and have every public name', { tags: 'slow' }, async () => {
  const { apiPages } = await import('../reference/api.js');
  const pages = await apiPages();
  for (const [name, text] of Object.entries(pages)) await expect(text).toMatchFileSnapshot(`../docs/reference/${name}`);
  const all = Object.values(pages).join('');
  const names = readFileSync('test/fixtures/public-surface.txt', 'utf8').match(/(?<=^\w+: )\w+$/gm);
  expect(names.filter((name) => !all.includes(`### ${name}\n`))).toEqual([]);
});

it('the page of commands is what their help says', { tags: 'slow' }, async () => {
  const commands = swapheap('--help').stdout.match(/(?<=^ {2})\w+(?= \[options\])/gm);
  const sections = commands.map(
    (name) => `## swapheap ${name}\n\n\`\`\`text\n${swapheap(name, '--help').stdout}\`\`\`\n`,
  );
  const head = `# Commands

Run a command as \`npx swapheap COMMAND\`, in a clone or in a project that has swapheap installed. This page is generated from what
each command prints for \`--help\`. [Errors](errors.md#the-commands) gives the exit codes.
`;
  await expect([head, ...sections].join('\n')).toMatchFileSnapshot('../docs/reference/commands.md');
});
