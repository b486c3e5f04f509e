/** @module-tag slow */
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { openTraces, readTrace } from 'swapheap/trace';
import { describe, expect, it } from 'vitest';
import { expectFailure, MAIN, scratchFolder, swapheap } from '../../../test/helpers/cli.js';
import { FAULTY } from '../../../test/helpers/faulty.js';

const { folder, path, write } = scratchFolder();
const [stale, throws, leak] = Object.entries(FAULTY).map(([name, text]) => write(name, text));

describe('a failure', () => {
  it('names its line, through the source map', () => {
    expectFailure(swapheap('trace', throws, '--out', path('throws')), 1, /: throws\.ts:5: no good/);
  });

  it.each(['sweep', 'handles', 'forwarding', 'adaptive'])(
    'names a stale object and three lines, under %s',
    (strategy) => {
      const story =
        /String#\d+ "n\d+" was made at stale\.ts:10\..* allocation at stale\.ts:11 collected it.* used at stale\.ts:8 \(called from stale\.ts:12\)/;
      expectFailure(swapheap('trace', stale, '--strategy', strategy, '--out', path('stale')), 1, story);
      const { stdout, stderr, status } = swapheap('step', path('stale'));
      expect([stdout, stderr, status]).toEqual([expect.stringMatching(story), expect.stringMatching(story), 0]);
      expect(readFileSync(path('stale'), 'utf8')).not.toContain(folder);
    },
  );

  it('names the callers of a helper that made the stale object', () => {
    const lines = [
      'const make = (heap) => heap.newArray(0);',
      'const read = (heap) => make(heap);',
      'export default (heap) => {',
      '  const lost = read(heap);',
      '  heap.collect();',
      '  heap.length(lost);',
      '};',
    ];
    const story = /made at helper\.js:1 \(called from helper\.js:2, from helper\.js:4\)\. No root/;
    expectFailure(swapheap('trace', write('helper.js', lines.join('\n')), '--out', path('helper')), 1, story);
    expect(swapheap('step', path('helper')).stderr).toMatch(story);
  });

  it('tells a Value that went stale from an object that died', async () => {
    const body =
      'const a = heap.root(heap.newArray(0));\nconst old = a.value;\nheap.become(a, heap.newArray(0));\nheap.length(old);';
    const traces = await openTraces(write('swap.js', `export default (heap) => { ${body} }`));
    const story =
      /^STALE_VALUE: The Value for Array#1 is stale\. .* before the become at swap\.js:3, and used at swap\.js:4\./;
    for (const { failure } of traces) expect(failure).toMatch(story);
  });

  it('says that the object of a stale Value is alive, and after which line to read it again', async () => {
    const lines = [
      'const cart = heap.root(heap.array([heap.newArray(0)]));',
      'const head = heap.get(cart, 0);',
      'heap.string("tea");',
      'heap.string("jam");',
      'heap.length(head);',
    ];
    const file = write('alive.js', `export default (heap) => { ${lines.join('\n')} }`);
    const failures = (await openTraces(file, { stress: true })).map(({ failure }) => failure);
    expect([...new Set(failures)]).toEqual([
      'STALE_VALUE: Array#1 is still alive, but the Value for it is stale. That Value was obtained before the collection at alive.js:4, and used at alive.js:5. Read it again after alive.js:4, from a Root, the stack or a slot.',
    ]);
  });
});

describe('a program that never ends keeps a trace', () => {
  it.each([
    ['in a loop', 'for (;;);'],
    ['waiting', 'return new Promise(() => setTimeout(() => {}, 20_000));'],
  ])('%s', (_how, ending) => {
    const file = write('endless.js', `export default (heap) => { heap.collect(); ${ending} }`);
    const { status, stdout, stderr } = swapheap('step', file, '--timeout', '0.3');
    expect([status, stderr]).toEqual([0, expect.stringMatching(/warning.*not ended after 0\.3 s/)]);
    expect(stdout).toMatch(/The collection is over[\s\S]*was stopped/);
  });
});

it('a step knows its line in a compiled program that records itself, and in its other files', async () => {
  mkdirSync(path('lib'));
  write('lib/make.ts', 'type A = 1;\n\nexport const make = (heap): A => heap.newArray(1);');
  const { code, map } = transformSync(readFileSync(path('lib/make.ts'), 'utf8'), {
    loader: 'ts',
    sourcemap: true,
    sourcefile: 'make.ts',
  });
  write('lib/make.mjs', `${code}//# sourceMappingURL=make.map\n`);
  write('lib/make.map', map);
  const program = `import { record } from 'swapheap/trace';\nimport { make } from './lib/make.mjs';
    export default (heap) => { const recorder = record(heap, { file: 'own.ndjson' });\nheap.root(make(heap)); recorder.stop(); };`;
  spawnSync(process.execPath, [MAIN, 'step', write('own.mjs', program)], { cwd: folder });
  const lines = (await readTrace(path('own.ndjson'))).events.map(({ type, line, file }) => [type, line, file?.name]);
  expect(lines.slice(1, 4)).toEqual([
    ['class', 3, 'lib/make.ts'],
    ['alloc', 3, undefined],
    ['write', 4, 'own.mjs'],
  ]);
});

describe('inspect', () => {
  it('points at the slot and at the line that leak, in a scenario and in its trace', () => {
    swapheap('trace', leak, '--strategy', 'handles', '--out', path('leak'));
    for (const source of [leak, path('leak')]) {
      const { classes, holders, why } = JSON.parse(swapheap('inspect', source, '--why', 'Session', '--json').stdout);
      const retained = Object.fromEntries(classes.map(({ name, retainedBytes }) => [name, retainedBytes]));
      expect(retained).toEqual({ Server: 8416, Entry: 8400, Session: 3600, String: 2800 });
      expect(holders).toEqual([
        { path: 'server → Server.recent → Entry', retainedBytes: 8400 },
        { path: '100 roots made at leak.ts:9', retainedBytes: 2800 },
      ]);
      expect(why.paths[0]).toEqual({
        path: 'server → Server.recent → Entry.next ×299 → Entry.item → Session',
        objects: 299,
        bytes: 3588,
      });
    }
  });

  it('refuses what it cannot answer', () => {
    expectFailure(swapheap('inspect', leak, '--why', 'Sesion'), 2, /Did you mean Session\?/);
    swapheap('trace', 'tour', '--level', 'phases', '--out', path('phases'));
    expectFailure(swapheap('inspect', path('phases')), 1, /holds no objects/);
    expect(swapheap('inspect', 'henhouse', '--why', 'Hen').stdout).toMatch(/1 {2}egg → Hen/);
  });
});

it('view picks a name that is free, and prints it', () => {
  const names = [0, 1].map(
    () => spawnSync(process.execPath, [MAIN, 'view', 'tour'], { cwd: folder, encoding: 'utf8' }).stdout,
  );
  expect(names).toEqual(['tour.html\n', 'tour-2.html\n']);
  expect(readFileSync(path('tour-2.html'), 'utf8')).toContain('<title>swapheap viewer');
});
