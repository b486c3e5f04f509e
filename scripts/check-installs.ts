// Installs the packages into empty projects outside the checkout, in each way that users do, and uses them there.
import { match, strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';

const CHECKOUT = resolve('.');
const PNPM = ['--yes', 'pnpm@10'];
/** The newest npm needs a newer Node than the oldest that swapheap runs on. */
const NEWEST_NPM = ['npx', '--yes', '--package', 'node@26', '--package', 'npm@latest', 'npm'];
const scratch = mkdtempSync(join(tmpdir(), 'swapheap-installs-'));

/** A user's shell has none of the variables that `npm run` and pnpm's shims set for this checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_PATH$|npm_(config_local_prefix|package|lifecycle))/.test(name),
  ),
);

function run(cwd: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${(error as { stdout?: string }).stdout}`);
  }
}

function pack(folder: string): string {
  run(CHECKOUT, 'node_modules/.bin/publint', folder, '--strict', '--pack', 'npm');
  const name = run(folder, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim();
  return join(scratch, name);
}

function emptyProject(name: string): string {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), JSON.stringify({ name, private: true, type: 'module' }));
  return project;
}

const libraryProgram = (heap: string, gc: string): string => `
  import { Heap, HeapError, int, type Root } from '${heap}';
  import { handles } from '${gc}';
  const heap = new Heap(handles());
  const egg: Root = heap.root(heap.string('egg'));
  const house = heap.root(heap.array([egg, int(7)]));
  heap.becomeForward(egg, heap.string('hen'));
  heap.collect();
  try {
    // @ts-expect-error A number is not a Value.
    heap.set(house, 0, 1.5);
  } catch (error) {
    console.log(heap.inspect(house), error instanceof HeapError);
  }`;
const LIBRARY_OUTPUT = '["hen", 7] true';

const TOOLS_PROGRAM = `
  import { HeapError, int } from 'swapheap';
  import { listBenchmarks, type Workload } from 'swapheap/bench';
  import { openTraces, type Scenario } from 'swapheap/trace';
  export const workloads: Workload[] = [{ name: 'mine', prepare: (heap) => () => heap.length(heap.newArray(3)) }];
  export const tools = [listBenchmarks, openTraces];
  const run: Scenario['run'] = (heap, { note }) => {
    try {
      heap.length(int(1));
    } catch (error) {
      note(\`one HeapError: \${error instanceof HeapError}\`);
    }
  };
  export default run;`;

function checkTypes(project: string, file: string): void {
  const common = ['--strict', '--target', 'es2022', '--types', '', file];
  const tsc = join(CHECKOUT, 'node_modules/.bin/tsc');
  run(project, tsc, ...common, '--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit');
  run(project, tsc, ...common, '--module', 'nodenext');
}

function checkLibrary(project: string, heap: string, gc: string): void {
  writeFileSync(join(project, 'library.ts'), libraryProgram(heap, gc));
  checkTypes(project, 'library.ts');
  strictEqual(run(project, process.execPath, 'library.js').trim(), LIBRARY_OUTPUT);

  // A new context has the language alone, so anything that needed Node would fail.
  const { outputFiles } = buildSync({
    entryPoints: [join(project, 'library.js')],
    bundle: true,
    platform: 'browser',
    write: false,
  });
  const printed: unknown[] = [];
  runInNewContext(outputFiles[0].text, { console: { log: (...words: unknown[]) => printed.push(...words) } });
  strictEqual(printed.join(' '), LIBRARY_OUTPUT);
}

function checkWholePackage(name: string, [command, ...args]: readonly string[]): void {
  const project = emptyProject(name);
  run(project, command, ...args);
  checkLibrary(project, 'swapheap', 'swapheap');
  writeFileSync(join(project, 'tools.ts'), TOOLS_PROGRAM);
  checkTypes(project, 'tools.ts');
  const swapheap = (...args: string[]): string => run(project, join(project, 'node_modules/.bin/swapheap'), ...args);
  match(swapheap('step', 'tools.ts'), /one HeapError: true/);
  swapheap('view', 'henhouse', '--out', 'view.html');
  match(readFileSync(join(project, 'view.html'), 'utf8'), /DecompressionStream/);
  match(
    swapheap('bench', '--module', 'tools.ts', '--workload', 'mine', '--processes', '2', '--html', 'report.html'),
    /Verdict/,
  );
  match(readFileSync(join(project, 'report.html'), 'utf8'), /<svg/);
  console.log(`ok: swapheap from ${name}`);
}

/** A repository of the working tree as it is, so that uncommitted changes are checked too. */
function repositoryOfCheckout(): string {
  const repository = join(scratch, 'repository');
  const deleted = run(CHECKOUT, 'git', 'ls-files', '-z', '--deleted').split('\0');
  for (const file of run(CHECKOUT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
    if (!deleted.includes(file)) cpSync(file, join(repository, file));
  }
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(
    repository,
    'git',
    '-c',
    'user.name=check',
    '-c',
    'user.email=check@example.invalid',
    'commit',
    '-m',
    'Working tree',
  );
  return `git+${pathToFileURL(repository)}`;
}

try {
  checkWholePackage('a-tarball', ['npm', 'install', pack(CHECKOUT)]);
  const fromGit = ['install', '--allow-git=root', repositoryOfCheckout()];
  checkWholePackage('a-git-url', ['npm', ...fromGit]);
  checkWholePackage('a-git-url-with-the-newest-npm', [...NEWEST_NPM, ...fromGit]);
  const tarballs = ['heap', 'gc'].map((name) => pack(join(CHECKOUT, 'packages', name)));
  for (const [manager, command, ...args] of [
    ['npm', 'npm', 'install'],
    ['pnpm', 'npx', ...PNPM, 'add'],
  ]) {
    const project = emptyProject(`with-${manager}`);
    run(project, command, ...args, ...tarballs);
    checkLibrary(project, '@swapheap/heap', '@swapheap/gc');
    console.log(`ok: @swapheap/heap and @swapheap/gc under ${manager}`);
  }
  for (const name of ['common', 'dump', 'trace', 'bench', 'cli'])
    run(CHECKOUT, 'node_modules/.bin/publint', `packages/${name}`, '--strict', '--pack', 'npm');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
