// Runs every code sample and command in the manual, as written. In TypeScript, "// => text" is what the sample must print.
// A block of the language "console" is a command, and then some of what it must print, where "…" stands for lines left out.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { traceEventSchema } from 'swapheap/trace';
import { beforeAll, describe, expect, it } from 'vitest';
import { MAIN, scratchFolder } from './helpers/cli.js';
import { snapshotOf, TRICKY } from './helpers/snapshots.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'packages/heap/README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
/** The code in the generated pages is declarations, and cannot be run. */
const WRITTEN_PAGES = PAGES.filter((page) => !page.startsWith('docs/reference/api'));
const read = (page) => readFileSync(page, 'utf8');
const blocksOf = (language) =>
  WRITTEN_PAGES.flatMap((page) =>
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
const COMMANDS = blocksOf('(?:sh|console)').flatMap(({ code }) => {
  const lines = code.trim().split('\n');
  if (code.startsWith('$ ')) return { line: lines[0].slice(2), printed: lines.slice(1).filter((text) => text !== '…') };
  return lines.filter((line) => line.startsWith('npx swapheap')).map((line) => ({ line, printed: [] }));
});
const SLOW = { tags: 'slow', timeout: 900_000 };
const BENCHMARK = { tags: ['slow', 'benchmark'], timeout: 2_400_000 };
const inFolder = (command, args) => spawnSync(command, args, { cwd: folder, encoding: 'utf8' });

beforeAll(() => {
  mkdirSync(path('node_modules/@swapheap'), { recursive: true });
  symlinkSync(resolve('.'), path('node_modules/swapheap'));
  for (const name of ['heap', 'gc']) symlinkSync(resolve('packages', name), path(`node_modules/@swapheap/${name}`));
  symlinkSync(resolve('node_modules/@types'), path('node_modules/@types'));
  mkdirSync(path('node_modules/.bin'));
  symlinkSync(MAIN, path('node_modules/.bin/swapheap'));
  write('package.json', '{ "type": "module" }');
  for (const name of ['before', 'app']) write(`${name}.heapsnapshot`, JSON.stringify(snapshotOf(TRICKY)));
  for (const { file, code } of SAMPLES) write(file, code);
  const flags = ['--strict', '--target', 'es2022', '--module', 'nodenext', '--skipLibCheck', '--types', 'node'];
  const compiled = inFolder(process.execPath, [
    resolve('node_modules/typescript/bin/tsc'),
    ...flags,
    ...SAMPLES.map(({ file }) => file),
  ]);
  expect(compiled.status, compiled.stdout).toBe(0);
});

const runSample = (file) => inFolder(process.execPath, [file.replace(/ts$/, 'js')]);

it.each(SAMPLES)('$file of $page prints what it says', ({ file, code }) => {
  const promised = Array.from(code.matchAll(/\/\/ => (.*)/g), ([, text]) => `${text}\n`).join('');
  expect(runSample(file)).toMatchObject({ status: 0, stdout: promised, stderr: '' });
});

/** Offline, npx can only run the command that is linked into the folder. */
const inShell = (line, cwd, env = {}) =>
  spawnSync(line, { shell: true, cwd, encoding: 'utf8', env: { ...process.env, npm_config_offline: 'true', ...env } });

// A command may read what a sample or an earlier command wrote, so they run in the order of each page.
describe('the command', () => {
  beforeAll(() => {
    for (const { file, code } of SAMPLES) if (/writeFileSync|record\(/.test(code)) runSample(file);
  });

  for (const { line, printed } of COMMANDS) {
    it(`${line} does what the manual says`, line.includes(' bench ') ? BENCHMARK : SLOW, () => {
      const { status, stdout, stderr } = inShell(line, folder);
      expect(status, stderr).toBe(printed[0]?.startsWith('STALE_VALUE') ? 1 : 0);
      for (const text of printed) expect(stdout + stderr).toContain(text);
    });
  }
});

it('a plain npm start measures in full, and says which strategy to choose', BENCHMARK, () => {
  const { status, stdout, stderr } = inShell('npm start', '.', { SWAPHEAP_SMOKE_TEST: '' });
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/^Choose \w+/m);
});

const LINKS = PAGES.flatMap((page) =>
  Array.from(read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g), ([, file, heading]) => [
    file ? join(dirname(page), file) : page,
    heading,
  ]),
);

it('every link leads to a file, and to a heading in it', () => {
  const anchorOf = (title) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const headingsOf = (file) => Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, title]) => anchorOf(title));
  expect(
    LINKS.filter(([file, heading]) => !existsSync(file) || (heading && !headingsOf(file).includes(heading))),
  ).toEqual([]);
});

it('every file that the manual links to is in the package', SLOW, () => {
  const [{ files }] = JSON.parse(inShell('npm pack --dry-run --json --ignore-scripts', '.').stdout);
  const shipped = files.map(({ path }) => path);
  expect(LINKS.filter(([file]) => !shipped.includes(file))).toEqual([]);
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
    'docs/reference/errors.md': quoted('packages/heap/src/contract/errors.ts', 'HeapErrorCode'),
    'CONTRIBUTING.md': quoted('packages/heap/src/diagnostics/verify.ts', 'Invariant'),
    'docs/reference/formats.md': traceEventSchema.options.flatMap(({ shape: { type } }) => type.options ?? type.value),
  };
  for (const [page, names] of Object.entries(lists)) {
    expect(names.length).toBeGreaterThan(9);
    expect(names.filter((name) => !read(page).includes(`\`${name}\``))).toEqual([]);
  }
});
