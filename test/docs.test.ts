// Runs every code sample in the manual. In TypeScript, "// => text" is what the sample must print.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { traceEventSchema } from 'swapheap/trace';
import { beforeAll, expect, it } from 'vitest';
import { MAIN, scratchFolder } from './helpers/cli.js';
import { snapshotOf, TRICKY } from './helpers/snapshots.js';

const PAGES = [
  'README.md',
  'packages/heap/README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(page, 'utf8');
const blocksOf = (language) =>
  PAGES.flatMap((page) =>
    Array.from(read(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm')), ([, code]) => ({
      page,
      code,
    })),
  );

const { folder, path, write } = scratchFolder();
const SAMPLES = blocksOf('ts').map(({ page, code }, index) => ({
  page,
  code,
  file: /^\/\/ (\S+\.ts)\n/.exec(code)?.[1] ?? `sample-${index}.ts`,
}));
const COMMANDS = blocksOf('sh').flatMap(({ code }) =>
  code.split('\n').filter((line) => line.startsWith('npx swapheap')),
);
const inFolder = (command, args) => spawnSync(command, args, { cwd: folder, encoding: 'utf8' });

beforeAll(() => {
  mkdirSync(path('node_modules/@swapheap'), { recursive: true });
  symlinkSync(resolve('.'), path('node_modules/swapheap'));
  for (const name of ['heap', 'gc']) symlinkSync(resolve('packages', name), path(`node_modules/@swapheap/${name}`));
  write('package.json', '{ "type": "module" }');
  write('app.heapsnapshot', JSON.stringify(snapshotOf(TRICKY)));
  for (const { file, code } of SAMPLES) write(file, code);
  const flags = ['--strict', '--target', 'es2022', '--module', 'nodenext', '--skipLibCheck', '--types', ''];
  const compiled = inFolder(process.execPath, [
    resolve('node_modules/typescript/bin/tsc'),
    ...flags,
    ...SAMPLES.map(({ file }) => file),
  ]);
  expect(compiled.status, compiled.stdout).toBe(0);
});

it.each(SAMPLES)('$file of $page prints what it says', ({ file, code }) => {
  const promised = Array.from(code.matchAll(/\/\/ => (.*)/g), ([, text]) => `${text}\n`).join('');
  expect(inFolder(process.execPath, [file.replace(/ts$/, 'js')])).toMatchObject({
    status: 0,
    stdout: promised,
    stderr: '',
  });
});

/** A benchmark is cut down to one short workload, with its own flags kept. */
function shortened(command) {
  if (!command.startsWith('bench') || /--from|--list/.test(command)) return command;
  const workload = command.includes('--workload')
    ? ''
    : `--workload ${/--heap|--rate/.test(command) ? 'heap' : 'interpreter'}`;
  return command.replace('bench', `bench ${workload} --processes 2 --strategy sweep --no-baselines`);
}

it.each(COMMANDS)('%s succeeds', (line) => {
  const { status, stderr } = inFolder('sh', [
    '-c',
    `"${process.execPath}" "${MAIN}" ${shortened(line.replace('npx swapheap ', ''))}`,
  ]);
  expect(status, stderr).toBe(0);
});

it('every link leads to a file, and to a heading in it', () => {
  const links = PAGES.flatMap((page) =>
    Array.from(read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g), ([, file, heading]) => [
      file ? join(dirname(page), file) : page,
      heading,
    ]),
  );
  const headingsOf = (file) =>
    Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, title]) => title.toLowerCase().replaceAll(' ', '-'));
  expect(
    links.filter(([file, heading]) => !existsSync(file) || (heading && !headingsOf(file).includes(heading))),
  ).toEqual([]);
});

it('every error code, invariant and event type is explained', () => {
  const quoted = (file, type) =>
    Array.from(
      read(file)
        .split(`type ${type} =`)[1]
        .split(';')[0]
        .matchAll(/'(.*?)'/g),
      ([, name]) => name,
    );
  const lists = {
    'docs/errors.md': quoted('packages/heap/src/contract/errors.ts', 'HeapErrorCode'),
    'docs/architecture.md': quoted('packages/heap/src/diagnostics/verify.ts', 'Invariant'),
    'docs/traces.md': traceEventSchema.options.flatMap(({ shape: { type } }) => type.options ?? type.value),
  };
  for (const [page, names] of Object.entries(lists)) {
    expect(names.length).toBeGreaterThan(9);
    expect(names.filter((name) => !read(page).includes(`\`${name}\``))).toEqual([]);
  }
});
