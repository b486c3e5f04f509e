// Runs every code sample and command in the manual, as written. In TypeScript, "// => text" is what the sample must print.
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
const SLOW = { tags: 'slow', timeout: 900_000 };
const BENCHMARK = { tags: ['slow', 'benchmark'], timeout: 2_400_000 };
const inFolder = (command, args) => spawnSync(command, args, { cwd: folder, encoding: 'utf8' });

beforeAll(() => {
  mkdirSync(path('node_modules/@swapheap'), { recursive: true });
  symlinkSync(resolve('.'), path('node_modules/swapheap'));
  for (const name of ['heap', 'gc']) symlinkSync(resolve('packages', name), path(`node_modules/@swapheap/${name}`));
  mkdirSync(path('node_modules/.bin'));
  symlinkSync(MAIN, path('node_modules/.bin/swapheap'));
  write('package.json', '{ "type": "module" }');
  for (const name of ['before', 'app']) write(`${name}.heapsnapshot`, JSON.stringify(snapshotOf(TRICKY)));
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

/** Offline, npx can only run the command that is linked into the folder. */
const inShell = (line, cwd, env = {}) =>
  spawnSync(line, { shell: true, cwd, encoding: 'utf8', env: { ...process.env, npm_config_offline: 'true', ...env } });

// A command may read what an earlier one wrote, so they run in the manual's order.
for (const line of COMMANDS) {
  it(`${line} succeeds`, line.includes(' bench ') ? BENCHMARK : SLOW, () => {
    const { status, stderr } = inShell(line, folder);
    expect(status, stderr).toBe(0);
  });
}

it('a plain npm start measures in full, and says which strategy to choose', BENCHMARK, () => {
  const { status, stdout, stderr } = inShell('npm start', '.', { SWAPHEAP_SMOKE_TEST: '' });
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/^Choose \w+/m);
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
