/** @module-tag slow */
import { linkSync, readFileSync } from 'node:fs';
import { scenarios, traceScenario } from 'swapheap/trace';
import { beforeAll, describe, expect, it } from 'vitest';
import { expectFailure, scratchFolder, swapheap } from '../../../test/helpers/cli.js';

const { path, write } = scratchFolder();
beforeAll(() => traceScenario('henhouse', { strategy: 'forwarding', out: path('clean') }));

describe('the commands', () => {
  it('list every scenario', () => {
    const { stdout } = swapheap('step');
    for (const { name } of scenarios) expect(stdout).toContain(`  ${name} `);
  });

  it('keep the trace of a TypeScript scenario that throws, which sees the one HeapError', () => {
    write('helper.ts', 'export const name: string = "\\u001b[2J</script>";');
    const scenario = write(
      'mine.ts',
      `import { type Heap, HeapError, int } from 'swapheap';
       import { name } from './helper.js';
       export default function (heap: Heap): void {
         heap.root(heap.alloc(heap.defineClass(name)), name);
         try { heap.length(int(1)); } catch (error) { throw new Error(name + (error instanceof HeapError)); }
       }`,
    );
    expectFailure(swapheap('trace', scenario, '--out', path('mine')), 1, /mine\.ts failed .*\\u001b\[2J<\/script>true/);
    const { stdout, stderr, status } = swapheap('step', path('mine'));
    expect(status).toBe(0);
    expect(stdout).toMatch(/Allocate \\u001b\[2J<\/script>#1[\s\S]*The program failed/);
    expect(stdout + stderr).not.toContain('\u001b');
  });

  it.each([
    ['throws', 'throw Object.create(null)', /failed under sweep\(\): \[object Object\]/],
    ['never settles', 'return new Promise(() => {})', /can never settle/],
    ['throws from a timer', 'return new Promise(() => setTimeout(() => { throw new Error("late"); }))', /late/],
  ])('fail in one line when a scenario %s', (_how, body, message) => {
    expectFailure(
      { ...swapheap('step', write('odd.js', `export default () => { ${body}; }`)), stdout: '' },
      1,
      message,
    );
  });

  it('keep the source out of a trace if asked to', () => {
    const file = write('private.js', 'export default (heap) => heap.newArray(1); // secret');
    const hasSource = (...flags) => {
      expect(swapheap('trace', file, ...flags, '--out', path('private')).status).toBe(0);
      return /secret|"line"/.test(readFileSync(path('private'), 'utf8'));
    };
    expect([hasSource(), hasSource('--no-source')]).toEqual([true, false]);
  });

  it.each(['heap.collect();', 'heap.get(heap.newArray(0), 1);'])(
    'send a program with its own heap to record: %s',
    (body) => {
      const file = write('own.ts', `import { Heap, sweep } from 'swapheap';\nconst heap = new Heap(sweep());\n${body}`);
      expectFailure(swapheap('step', file), 1, /should call record from swapheap\/trace/);
    },
  );

  it('warn of flags that a recorded trace cannot obey', () => {
    const { status, stderr } = swapheap('step', path('clean'), '--strategy', 'sweep', '--stress');
    expect(status).toBe(0);
    expect(stderr).toMatch(/^.*--strategy is ignored.*under forwarding\(\)\n.*--stress is ignored.*\n$/);
  });

  it('suggest what was meant, and never overwrite an input', () => {
    expectFailure(swapheap('step', 'henhose'), 2, /Did you mean henhouse\?/);
    expectFailure(swapheap('step', 'tour', '--strategy', 'handle'), 2, /Did you mean handles\?/);
    expectFailure(swapheap('step', 'missing.ndjson'), 1, /no such file/);
    expectFailure(swapheap('step', write('broken.ts', 'export default (')), 1, /could not be loaded.*broken\.ts:1/);
    expectFailure(swapheap('view', path('clean'), '--out', path('clean')), 2, /would be overwritten/);
  });

  // A hard link is a second name for one file, as T.ndjson is for t.ndjson where names ignore case.
  it.each([['view'], ['trace'], ['play'], ['bench', '--html', '--module'], ['bench', '--csv', '--from']])(
    'know an input under another name: %$, %s',
    (command, output = '--out', ...flag) => {
      const input = write(`${command}${output}.js`, 'export default () => {};');
      linkSync(input, `${input}.link`);
      expectFailure(swapheap(command, ...flag, input, output, `${input}.link`), 2, /would be overwritten/);
    },
  );

  it('never overwrite a file that the program imports', () => {
    const data = write('data.json', '[1]');
    const main = write(
      'imports.ts',
      "import data from './data.json';\nexport default (heap) => heap.newArray(data[0]);",
    );
    for (const command of ['trace', 'view'])
      expectFailure(swapheap(command, main, '--out', data), 1, /would be overwritten/);
    expect(readFileSync(data, 'utf8')).toBe('[1]');
  });
});
