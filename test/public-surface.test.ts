// Everything in the recorded surface is promised for good. Lines may be added to it; none may go.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'rolldown/utils';
import { expect, it } from 'vitest';
import { swapheap } from './helpers/cli.js';

function parse(file) {
  const text = readFileSync(file, 'utf8');
  const { program, comments } = parseSync(file, text);
  const docOf = ({ start }) =>
    comments.find(({ end }) => end <= start && text.slice(end, start).trim() === '')?.value ?? '';
  return { file, body: program.body, docOf };
}

const typesAt = (from, source) => parse(join(dirname(from.file), source.value.replace(/\.js$/, '.d.ts')));

/** The declaration of a name in a module, and of its members and inherited ones. */
function entriesFor(module, name, shownAs = name) {
  const imported = module.body.find(
    ({ specifiers, source }) => source && specifiers?.some(({ local }) => local.name === name),
  );
  if (imported) return entriesFor(typesAt(module, imported.source), name, shownAs);
  const statement = module.body.find(
    ({ declaration }) => (declaration?.declarations?.[0] ?? declaration)?.id?.name === name,
  );
  const { declaration } = statement;
  const members = (declaration.body?.body ?? []).filter(
    ({ accessibility, kind, key }) => accessibility !== 'private' && key.type !== 'PrivateIdentifier' && kind !== 'set',
  );
  const parent = declaration.superClass?.name;
  return [
    { name: shownAs, doc: module.docOf(statement), isCall: declaration.type === 'TSDeclareFunction' },
    ...members.map((member) => ({
      name: `${shownAs}.${member.key.name ?? `[${member.key.property.name}]`}`,
      doc: module.docOf(member),
      isCall: /Method/.test(member.type),
      owner: module.docOf(statement),
      isInherited: declaration.implements?.length > 0 || member.key.name === 'name',
    })),
    ...(parent && parent !== 'Error' ? entriesFor(module, parent, shownAs).slice(1) : []),
  ];
}

const SURFACE = ['heap', 'gc', 'trace', 'bench'].flatMap((name) => {
  const index = parse(`dist/${name}/types/index.d.ts`);
  return index.body
    .flatMap(({ source, specifiers }) =>
      specifiers.flatMap(({ local }) => entriesFor(typesAt(index, source), local.name)),
    )
    .map((entry) => ({ ...entry, name: `${name}: ${entry.name}` }));
});

it('the public names and flags are exactly those recorded', async () => {
  const flags = ['bench', 'inspect', 'trace', 'step', 'view', 'play'].flatMap((command) =>
    Array.from(
      swapheap(command, '--help').stdout.matchAll(/^ {2}(--[\w-]+)/gm),
      ([, flag]) => `swapheap ${command} ${flag}`,
    ),
  );
  await expect(`${[...SURFACE.map(({ name }) => name), ...flags].sort().join('\n')}\n`).toMatchFileSnapshot(
    'fixtures/public-surface.txt',
  );
});

it('each public name has a doc comment, and that of a call says whether it may collect', () => {
  const undocumented = SURFACE.filter(({ doc, isInherited }) => doc === '' && !isInherited);
  const speaksForAll = /Only `collect` collects|here.*collects|must not call that heap/s;
  const silent = SURFACE.filter(
    ({ isCall, doc, owner = '' }) => isCall && !/collect/i.test(doc) && !speaksForAll.test(owner),
  );
  expect([...undocumented, ...silent].map(({ name }) => name)).toEqual([]);
});
