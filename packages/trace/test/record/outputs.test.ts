import { multistream, pino } from 'pino';
import { Heap, sweep } from 'swapheap';
import { readTrace, record, toChromeTrace } from 'swapheap/trace';
import { afterEach, expect, it, vi } from 'vitest';
import { scratchFolder } from '../../../../test/helpers/cli.js';

const { path, write } = scratchFolder();
afterEach(() => vi.restoreAllMocks());

function loggerWith(options: object) {
  const lines: string[] = [];
  const logger = pino(options, { write: (line) => lines.push(line) });
  return { logger, read: () => readTrace(write('log', lines.join(''))) };
}

function run(logger, midway = (): unknown => undefined): void {
  const heap = new Heap(sweep());
  const recorder = record(heap, { logger });
  midway();
  heap.root(heap.array([heap.string('egg')]), 'nest');
  heap.collect();
  recorder.stop();
}

it.each([
  ['nestedKey', { nestedKey: 'payload' }],
  ['depth and edge limits', { depthLimit: 1, edgeLimit: 1 }],
  ['redaction of other keys', { redact: ['password', '*.token'] }],
  ['a formatter that adds a field', { formatters: { log: (fields) => ({ more: 1, ...fields }) } }],
])('records the same trace with %s', async (_what, options) => {
  const [plain, other] = [loggerWith({}), loggerWith(options)];
  for (const logger of [plain.logger, other.logger.child({ part: 'heap' })]) run(logger);
  expect(await other.read()).toEqual(await plain.read());
});

it.each([
  ['level warn', { level: 'warn' }, /at level warn/],
  ['no level enabled', { enabled: false }, /at level silent/],
  ['redaction', { redact: ['*.name'] }, /changed the event start/],
  ['a serializer', { serializers: { swapheap: ({ type }) => ({ type }) } }, /changed the event start/],
  ['a formatter', { formatters: { log: () => ({}) } }, /changed the event start/],
  ['a hook', { hooks: { logMethod: () => undefined } }, /dropped the event start/],
])('refuses a logger with %s', (_what, options, message) => {
  expect(() => record(new Heap(sweep()), { logger: loggerWith(options).logger })).toThrow(message);
});

it('writes to the streams of a multistream that take info, and refuses one that has none', () => {
  const stream = { write: vi.fn() };
  expect(() => run(pino({}, multistream([{ level: 'warn', stream }])))).toThrow(/no stream that takes level info/);
  run(pino({}, multistream([{ level: 'info', stream }])));
  expect(stream.write).toHaveBeenLastCalledWith(expect.stringContaining('{"type":"stop"}'));
});

it('warns at once of a later loss, and throws at the stop', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
  const { logger } = loggerWith({});
  expect(() => run(logger, () => Object.assign(logger, { level: 'error' }))).toThrow(/at level error/);
  expect(() => run(loggerWith({ redact: ['swapheap.bytes'] }).logger)).toThrow(/changed the event alloc/);
  expect(warn.mock.calls.map(([text]) => text)).toEqual([
    expect.stringMatching(/level/),
    expect.stringMatching(/alloc/),
  ]);
});

it('tells apart heaps whose loggers are children of one', async () => {
  const { logger, read } = loggerWith({});
  const heap = new Heap(sweep());
  const recorder = record(heap, { logger: logger.child({}), level: 'summary' });
  run(logger.child({}));
  heap.collect();
  recorder.stop();
  expect((await read()).events.map(({ type }) => type)).toEqual(['end', 'stop']);
});

it.each([
  ['phases', 5000],
  ['steps', undefined],
])('gives a note at level %s the time %s', async (level, at) => {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(100);
  const recorder = record(new Heap(sweep()), { file: path('notes'), level, source: false });
  clock.mockReturnValue(105);
  recorder.note('later');
  recorder.stop();
  const trace = await readTrace(path('notes'));
  expect(trace.events.at(-2)).toEqual({ type: 'note', text: 'later', at });
  expect(toChromeTrace([trace]).traceEvents.at(-1)).toMatchObject({ name: 'later', ts: at ?? 1 });
});
