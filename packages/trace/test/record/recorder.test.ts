import { pino } from 'pino';
import { forwarding, Heap, sweep } from 'swapheap';
import { readTrace, record, toChromeTrace, traceScenario } from 'swapheap/trace';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../../../test/helpers/cli.js';

const { write } = scratchFolder();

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

it('traceScenario names its own option when it is given no file to write', async () => {
  await expect(traceScenario('tour', {})).rejects.toThrow(/out must name the file/);
});
