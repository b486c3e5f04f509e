import { readFileSync, truncateSync } from 'node:fs';
import { pino } from 'pino';
import { forwarding, Heap, sweep } from 'swapheap';
import { readTrace, record, scenarios, toChromeTrace, traceScenario } from 'swapheap/trace';
import { beforeAll, describe, expect, it } from 'vitest';
import { expectFailure, scratchFolder, swapheap } from './cli.js';

const { path, write } = scratchFolder();
const clean = () => readFileSync(path('clean'), 'utf8');
beforeAll(() => traceScenario('henhouse', { strategy: 'forwarding', out: path('clean') }));

describe('a trace file', () => {
  it.each([
    ['CRLF and a byte-order mark', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    [
      'other lines',
      (text) => text.replaceAll('\n', '\n\n{"level":30,"name":"swapheap","type":"alloc"}\nstarting "swapheap"\n'),
    ],
  ])('reads the same with %s', async (_what, change) => {
    expect(await readTrace(write('changed', change(clean())))).toEqual(await readTrace(path('clean')));
  });

  it('opens up to its last whole event wherever it is cut, with a warning', async () => {
    const { events } = await readTrace(path('clean'));
    for (let length = clean().indexOf('\n'); length < clean().length - 2; length += 97) {
      const cut = await readTrace(write('cut', clean().slice(0, length)));
      expect(cut.events).toEqual(
        events.slice(
          0,
          clean()
            .slice(0, length + 1)
            .split('\n').length - 2,
        ),
      );
      expect(cut.warnings).toEqual([expect.stringMatching(/cut off/)]);
    }
  });

  it.each([
    ['a newer version', (text) => text.replace('"version":1', '"version":2'), /version 2, newer than version 1/],
    ['another format', () => '{"level":30,"msg":"hello"}\n', /not a swapheap trace/],
    ['a broken line', (text) => text.replace('"type":"alloc"', '"type":alloc'), /damaged at line 5: it is not JSON/],
    ['a bad field', (text) => text.replace('"size":2', '"size":-2'), /damaged at line 5: size/],
    ['a wild address', (text) => text.replace('"address":0,"class"', '"address":7,"class"'), /damaged at event \d+/],
    ['a huge heap', (text) => text.replace('"address":0,"class"', '"address":4000000000,"class"'), /too large/],
  ])('is refused in one line for %s', (_what, change, message) => {
    expectFailure(swapheap('step', write('bad.ndjson', change(clean()))), 1, message);
  });

  it('is refused by its size, before it is read', () => {
    truncateSync(write('huge', clean()), 2 ** 30);
    expectFailure(swapheap('view', path('huge'), '--out', path('huge.html')), 1, /over 512 MiB/);
  });
});

describe('a recorder', () => {
  function logOf(level) {
    const lines = [];
    const logger = pino({ name: 'app' }, { write: (line) => lines.push(line) });
    const heap = new Heap(sweep());
    const [a, b] = [0, 1].map((length) => heap.root(heap.newArray(length)));
    heap.newArray(8);
    const recorder = record(heap, { logger, level });
    const other = new Heap(forwarding());
    record(other, { logger, level });
    logger.info('unrelated');
    heap.become(a, b);
    other.collect();
    heap.collect();
    recorder.stop();
    heap.collect();
    return readTrace(write('log', lines.join('')));
  }

  it('writes one line per become or collection to a logger of your own', async () => {
    const { events, warnings } = await logOf('summary');
    expect(events).toEqual([
      expect.objectContaining({ type: 'end', cause: 'become', beforeBytes: 60, afterBytes: 60 }),
      expect.objectContaining({ cause: 'explicit', beforeBytes: 60, afterBytes: 20, pause: expect.any(Number) }),
      { type: 'stop' },
    ]);
    expect(warnings).toEqual([expect.stringMatching(/more than one recording/)]);
  });

  it('exports phases nested in their collection, and the heap size', async () => {
    const { traceEvents } = toChromeTrace([await logOf('phases')]);
    const slices = traceEvents.filter(({ ph }) => ph === 'X');
    expect(slices.map(({ name }) => name)).toEqual([
      'become',
      'sweep',
      'collection',
      'mark',
      'weak',
      'plan',
      'update',
      'move',
    ]);
    const [collection, ...phases] = slices.slice(2);
    for (const { ts, dur } of phases)
      expect(ts >= collection.ts && ts + dur <= collection.ts + collection.dur).toBe(true);
    expect(traceEvents.filter(({ ph }) => ph === 'C').map(({ args }) => args.used)).toEqual([60, 60, 60, 20]);
  });

  it('keeps the heap sound when writing fails, and says so at the end', () => {
    const heap = new Heap(sweep(), { stress: true });
    let lines = 0;
    const info = () => {
      if (++lines > 8) throw new Error('disk full');
    };
    const recorder = record(heap, { logger: { info } });
    const kept = heap.root(heap.array([heap.string('kept')]));
    expect(heap.inspect(kept)).toBe('["kept"]');
    expect(() => recorder.stop()).toThrow(/disk full/);
    expect(() => record(heap, {})).toThrow(/either file or logger/);
  });
});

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

  it('suggest what was meant, and never overwrite an input', () => {
    expectFailure(swapheap('step', 'henhose'), 2, /Did you mean henhouse\?/);
    expectFailure(swapheap('step', 'tour', '--strategy', 'handle'), 2, /Did you mean handles\?/);
    expectFailure(swapheap('step', 'missing.ndjson'), 1, /no such file/);
    expectFailure(swapheap('step', write('broken.ts', 'export default (')), 1, /could not be loaded.*broken\.ts:1/);
    expectFailure(swapheap('view', path('clean'), '--out', path('clean')), 2, /would be overwritten/);
  });
});
