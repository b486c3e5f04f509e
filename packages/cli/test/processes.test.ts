// What becomes of the command's processes, files and output when things go wrong around it.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { readTrace } from 'swapheap/trace';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { expectFailure, MAIN, scratchFolder, swapheap } from '../../../test/helpers/cli.js';
import { snapshotOfNode } from '../../bench/src/run/snapshot-of-node.js';

const { folder, path, write } = scratchFolder();
const PATIENCE = { timeout: 60_000 };
const RESULTS = 'test/fixtures/results-v1.json';
const ONE_WORKLOAD = ['--workload', 'mine', '--strategy', 'sweep', '--processes', '2'];

/** Code that leaves the id of its process in a file, and then never yields. */
const spinning = (name: string): string =>
  `process.getBuiltinModule('fs').writeFileSync(${JSON.stringify(path(name))}, process.pid + '\\n'); for (;;);`;

/** An orphan that has ended may stay listed, where nothing reaps it. */
const isRunning = (pid: number): boolean =>
  /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout);

async function pidIn(name: string): Promise<number> {
  await vi.waitUntil(() => existsSync(path(name)) && readFileSync(path(name), 'utf8').endsWith('\n'), PATIENCE);
  const pid = Number(readFileSync(path(name), 'utf8'));
  onTestFinished(() => void (isRunning(pid) && process.kill(pid, 'SIGKILL')));
  return pid;
}

describe.skipIf(process.platform === 'win32')('with no room to write', () => {
  const cramped = (args: string[], redirection = '') =>
    spawnSync('sh', ['-c', `ulimit -f 1; exec "$@" ${redirection}`, 'sh', process.execPath, MAIN, ...args], {
      encoding: 'utf8',
      env: { ...process.env, TSX_DISABLE_CACHE: '1' },
      ...PATIENCE,
    });

  it('an endless scenario ends, and its trace so far opens', async () => {
    const endless = write('endless.mjs', 'export default (heap) => { for (;;) heap.newArray(1); };');
    expectFailure(cramped(['trace', endless, '--out', path('cut')]), 1, /cannot write .*cut: the file is too large/);
    expect((await readTrace(path('cut'))).events.map(({ type }) => type)).toContain('alloc');
  });

  it('an earlier page stays whole, and no draft is left', () => {
    expectFailure(cramped(['view', 'tour', '--out', write('page', 'good')]), 1, /cannot write .*page: the file is too/);
    expect(readFileSync(path('page'), 'utf8')).toBe('good');
    expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  it('results that are cut off on standard output fail the command', () => {
    expectFailure(
      cramped(['bench', '--from', RESULTS, '--json'], `> "${path('out')}"`),
      1,
      /cannot write standard output/,
    );
  });
});

describe.skipIf(process.platform === 'win32')('in an endless loop', { tags: 'slow' }, () => {
  it('a scenario leaves every event so far after Ctrl-C', async () => {
    const scenario = write('spin.mjs', `export default (heap) => { heap.collect(); ${spinning('scenario')} };`);
    const child = spawn(process.execPath, [MAIN, 'trace', scenario, '--out', path('spin')]);
    await pidIn('scenario');
    child.kill('SIGINT');
    await once(child, 'exit');
    expect((await readTrace(path('spin'))).events.at(-1)).toMatchObject({ type: 'end', cause: 'explicit' });
  });

  it('a module that bench is loading ends at Ctrl-C', async () => {
    const child = spawn(process.execPath, [MAIN, 'bench', '--module', write('stuck.cjs', spinning('loading'))]);
    await pidIn('loading');
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  });

  it('a worker ends when bench is killed', async () => {
    const module = write('busy.cjs', `exports.workloads = [{ name: 'mine', prepare() { ${spinning('worker')} } }];`);
    const child = spawn(process.execPath, [MAIN, 'bench', '--module', module, ...ONE_WORKLOAD]);
    const pid = await pidIn('worker');
    expect(isRunning(pid)).toBe(true);
    child.kill('SIGKILL');
    await expect.poll(() => isRunning(pid), PATIENCE).toBe(false);
  });
});

const hasScript = spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout?.includes('util-linux');

it.skipIf(!hasScript)('the stepper ends when its terminal closes', async () => {
  const command = `echo $$ > "${path('stepper')}"; exec "${process.execPath}" "${MAIN}" step tour`;
  const terminal = spawn('script', ['-qec', command, '/dev/null'], { env: { ...process.env, TERM: 'xterm' } });
  let screen = '';
  terminal.stdout.on('data', (chunk) => {
    screen += chunk;
  });
  const pid = await pidIn('stepper');
  await vi.waitUntil(() => screen.includes('q quit'), PATIENCE);
  terminal.kill('SIGKILL');
  await expect.poll(() => isRunning(pid), PATIENCE).toBe(false);
});

it('Node gives its snapshot though a preloaded script prints', { tags: 'slow' }, async () => {
  vi.stubEnv('NODE_OPTIONS', `--require ${JSON.stringify(write('preload.cjs', 'console.log("preloaded");'))}`);
  const errors = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    errors.mockRestore();
  });
  expect((await snapshotOfNode({})).format).toBe('v8');
  expect(errors).toHaveBeenCalledWith('preloaded\n');
});

it("JSON results are ASCII, and what users' code prints goes to standard error", { tags: 'slow' }, () => {
  const module = write(
    'logs.cjs',
    `console.log('loading'); process.on('exit', () => process.stdout.write('leaving\\n'));
     exports.workloads = [{ name: 'mine', description: '2× 🥚', prepare: () => () => (console.log('running'), 1) }];`,
  );
  const { stdout, stderr } = swapheap('bench', '--module', module, ...ONE_WORKLOAD, '--json');
  expect(stdout).toMatch(/^[\n -~]+$/);
  expect(JSON.parse(stdout).workloads[0].description).toBe('2× 🥚');
  expect(stderr).toMatch(/loading\n[\s\S]*running\n[\s\S]*leaving\n$/);
  expect(stderr.match(/running/g)).toHaveLength(1);
});
