import { spawnSync } from 'node:child_process';
import { Heap, NIL, saveImage, sweep } from 'swapheap';
import { formatInspection, inspectDump } from 'swapheap/bench';
import { describe, expect, it } from 'vitest';
import { expectFailure, scratchFolder, swapheap } from '../../../test/helpers/cli.js';
import { address, rubyDump } from './inspecting.js';

const { write, path } = scratchFolder();
let files = 0;

/** An image of one App. `fill` gives its fields, from makers of byte objects, arrays, records and lists. */
function imageOf(fill) {
  const heap = new Heap(sweep(), { initialBytes: 1 << 24 });
  const classes = new Map();
  const record = (name, fields) => {
    if (!classes.has(name)) classes.set(name, heap.defineClass(name, { fields: Object.keys(fields) }));
    const object = heap.alloc(classes.get(name));
    for (const [slot, value] of Object.values(fields).entries()) heap.set(object, slot, value);
    return object;
  };
  const bytes = (length) => heap.newBytes(length);
  const many = (length, make = () => bytes(92)) => heap.array(Array.from({ length }, make));
  const list = (length) => record('Link', { item: bytes(92), next: length > 1 ? list(length - 1) : bytes(0) });
  return write(`${files++}.image`, saveImage(heap, { app: record('App', fill({ bytes, many, record, list })) }));
}

/** The last field in each path. */
const fieldsOf = (holders) => holders.map(({ path }) => path.match(/\.\w+/g).at(-1));

describe('one dump', () => {
  it('names three leaks of like size, and not their owner, their elements or their links', async () => {
    const file = imageOf(({ many, list }) => ({ a: many(100), b: many(110), c: list(80) }));
    const report = await inspectDump(file);
    expect(fieldsOf(report.holders)).toEqual(['.b', '.a', '.c']);
    expect(formatInspection(report).split('\n').slice(0, 12).join()).toMatch(/App\.b.*App\.a.*App\.c/);
    const { holders, classes } = await inspectDump(file, { top: 2 });
    expect([holders.length, classes.length]).toEqual([2, 2]);
  });

  it('lists five paths to a class, or as many as `top` asks for', async () => {
    const file = imageOf(({ bytes }) => Object.fromEntries([...'abcdefg'].map((field) => [field, bytes(8)])));
    const reports = await Promise.all([undefined, 2, 6].map((top) => inspectDump(file, { why: 'Bytes', top })));
    expect(reports.map(({ why }) => why.paths.length)).toEqual([5, 2, 6]);
  });

  it('names an outer holder too, if the holders inside it explain no more than half of it', async () => {
    const holdersWith = async (length) => {
      const file = imageOf(({ bytes, many }) => ({
        outer: many(100, (_, at) => (at === 0 ? many(length) : bytes(92))),
      }));
      return (await inspectDump(file)).holders.map((holder) => holder.path);
    };
    const [outer, inner] = ['app → App.outer → Array', 'app → App.outer → Array → Array'];
    expect(await holdersWith(50)).toEqual([outer, inner]);
    expect(await holdersWith(200)).toEqual([inner, `${outer} → Bytes`]);
  });

  it('names objects that two collections share', async () => {
    const file = imageOf(({ many, bytes }) => {
      const shared = Array.from({ length: 200 }, () => bytes(1000));
      const [all, index] = [0, 1].map(() => many(200, (_, at) => shared[at]));
      return { all, index };
    });
    expect(fieldsOf((await inspectDump(file)).holders)).toEqual(['.all']);
  });

  it('lists a small class that retains most of the heap', async () => {
    const file = imageOf(({ many, record, bytes }) => ({
      editor: record('Editor', { text: bytes(100_000) }),
      others: many(150, (_, at) => record(`Other${at % 30}`, { a: bytes(0) })),
    }));
    const names = (await inspectDump(file)).classes.map(({ name }) => name);
    expect([names.length, names.includes('Editor')]).toEqual([20, true]);
  });
});

describe('several dumps', () => {
  const appOf = (cache, once, queue) =>
    imageOf(({ many, bytes, list }) => ({ big: bytes(4e6), cache: many(cache), once: many(once), queue: list(queue) }));

  it('gives exact growth for a holder that began tiny, and blames nothing constant', async () => {
    const [first, last] = [appOf(1, 5, 5), appOf(101, 5, 5)];
    const { growth, liveBytes } = await inspectDump([first, last]);
    const more = liveBytes - (await inspectDump(first)).liveBytes;
    expect(growth.holders).toEqual([{ path: expect.stringContaining('App.cache'), retainedBytes: more }]);
    expect(growth.classes.map(({ objects }) => objects)).toEqual([100, 0]);
    expect(growth.classes[0].bytes + growth.classes[1].bytes).toBe(more);
    expect((await inspectDump([last, first])).growth).toEqual({ classes: [], holders: [] });
  });

  it('does not blame a constant that something else also held in the first dump', async () => {
    const dumps = [200, 0].map((borrowed) =>
      imageOf(({ many, bytes, record }) => {
        const shared = Array.from({ length: 200 }, () => bytes(1000));
        const loan = record('Loan', { items: many(borrowed, (_, at) => shared[at]) });
        return { constant: many(200, (_, at) => shared[at]), loan, cache: many(210 - borrowed) };
      }),
    );
    expect(fieldsOf((await inspectDump(dumps)).growth.holders)).toEqual(['.cache']);
  });

  it('does not blame the owner of a holder that something else also held in the first dump', async () => {
    const dumps = [100, 150].map((length) =>
      imageOf(({ many, record }) => {
        const listeners = many(length);
        const loan = record('Loan', { to: record('Frame', { local: length === 100 ? listeners : NIL }) });
        return { bus: record('Bus', { listeners }), loan };
      }),
    );
    expect(fieldsOf((await inspectDump(dumps)).growth.holders)).toEqual(['.listeners']);
  });

  it('says what grew every time', async () => {
    const report = await inspectDump([appOf(10, 0, 10), appOf(20, 300, 50), appOf(30, 300, 90)]);
    const { holders, everyTime } = report.growth;
    expect(fieldsOf(holders)).toEqual(['.once', '.queue', '.cache']);
    expect(everyTime.holders).toEqual([holders[1].path, holders[2].path]);
    expect(formatInspection(report).match(/every time .*App\.\w+/g)).toHaveLength(2);
  });

  it('does not say so of a full cache whose table grew, or of a holder that grew by a trifle', async () => {
    const dumps = [
      [100, 1000, 1000, 1000],
      [250, 4000, 90_000, 5000],
      [250, 16_000, 90_100, 9000],
    ].map(([entries, table, once, text]) =>
      imageOf(({ many, bytes, record }) => ({
        cache: many(table, (_, at) => (at < entries ? record('Entry', { value: bytes(92) }) : NIL)),
        once: bytes(once),
        text: bytes(text),
      })),
    );
    const { holders, everyTime } = (await inspectDump(dumps)).growth;
    expect(fieldsOf(holders)).toEqual(expect.arrayContaining(['.once', '.cache', '.text']));
    expect(everyTime.holders).toEqual([expect.stringContaining('App.text')]);
    expect(everyTime.classes).not.toContain('Bytes');
  });

  it('tells the leaks of a real Node program from its capped Map', { tags: 'slow' }, async () => {
    const program = `
      const app = (globalThis.app = { capped: new Map(), objects: [], numbers: [], rope: '', flat: '' });
      let n = 0;
      function work(turns) {
        for (const end = n + turns; n < end; n++) {
          app.capped.set(n, { n });
          if (app.capped.size > 2500) app.capped.delete(app.capped.keys().next().value);
          app.objects.push({ n });
          app.numbers.push(n, n, n);
          app.rope += 'line ' + n;
        }
        app.flat = Buffer.alloc(20 * n, 97).toString();
      }
      for (const file of process.argv.slice(2)) work(n ? 2000 : 1000), require('v8').writeHeapSnapshot(file);`;
    const dumps = ['first', 'second', 'third'].map((name) => path(name));
    spawnSync(process.execPath, [write('capped.cjs', program), ...dumps]);
    const { holders, everyTime } = (await inspectDump(dumps)).growth;
    const fieldsIn = (paths) => paths.flatMap((each) => each.match(/(?<=^global\.app → Object\.)\w+/) ?? []).sort();
    expect(fieldsIn(holders.map((holder) => holder.path))).toContain('capped');
    expect(fieldsIn(everyTime.holders)).toEqual(['flat', 'numbers', 'objects', 'rope']);
  });

  it('does not blame a constant holder whose path has changed', async () => {
    const imageWith = (owner, length) =>
      imageOf(({ many, record }) => ({
        [owner]: record(owner, { state: record('State', { big: many(900), log: many(length) }) }),
      }));
    const { holders } = (await inspectDump([imageWith('stack', 10), imageWith('timer', 50)])).growth;
    expect(fieldsOf(holders)).toEqual(['.log']);
  });

  it('looks inside elements whose number has not changed', async () => {
    const sessions = (length) =>
      imageOf(({ many, record }) => ({ sessions: many(20, () => record('Session', { pending: many(length) })) }));
    expect(fieldsOf((await inspectDump([sessions(10), sessions(50)])).growth.holders)).toEqual(['.pending']);
  });

  const rubyOf = (live, dead) => {
    const strings = Array.from({ length: live + dead }, (_, at) => ({ address: address(at + 1), type: 'STRING' }));
    const references = strings.slice(0, live).map((each) => each.address);
    return write(`${files++}.json`, rubyDump({ address: address(0), type: 'ARRAY', references }, ...strings));
  };

  it('does not count garbage', async () => {
    const { growth } = await inspectDump([rubyOf(10, 50), rubyOf(15, 200)]);
    expect([growth.classes, growth.holders[0].retainedBytes]).toEqual([
      [{ name: expect.stringMatching(/string/i), objects: 5, bytes: 200 }],
      200,
    ]);
  });

  it("does not count the table of Ruby's allocation tracer, but counts other native data", async () => {
    const dumps = [1000, 5000].map((memsize) => {
      const records = [
        { address: address(0), type: 'ARRAY', references: [address(1), address(2)] },
        { address: address(1), type: 'DATA', struct: 'ObjectTracing/allocation_info_tracer', memsize: 9 * memsize },
        { address: address(2), type: 'DATA', struct: 'strio', memsize },
      ];
      return write(`${files++}.json`, rubyDump(...records));
    });
    const { holders, classes } = (await inspectDump(dumps)).growth;
    expect([holders.map(({ retainedBytes }) => retainedBytes), classes[0].bytes]).toEqual([[4000], 4000]);
  });

  it('matches the roots of two traces, though their number is in their name', { tags: 'slow' }, () => {
    const traces = [20, 50].map((roots) => {
      const program = `export default (heap) => { for (let i = 0; i < ${roots}; i++) heap.root(heap.newArray(2)); };`;
      swapheap('trace', write('roots.mjs', program), '--out', path(`trace${roots}`));
      return path(`trace${roots}`);
    });
    const { growth } = JSON.parse(swapheap('inspect', ...traces, '--json').stdout);
    expect(growth.holders).toEqual([{ path: '50 roots made at roots.mjs:1', retainedBytes: growth.classes[0].bytes }]);
  });

  it('names the variables that grew in a real Node program', { tags: 'slow' }, async () => {
    const program = `
      const [table, cache] = [Array.from({ length: 50_000 }, (_, i) => ({ i })), new Map()];
      let latest;
      const link = (previous) => ({ pad: new Array(500).fill(0), back: () => previous });
      globalThis.tick = () => {
        for (let i = 0; i < 300; i++) latest = (cache.set(cache.size, new Array(1000).fill(table.length)), link(latest));
      };
      for (const file of process.argv.slice(2)) tick(), require('v8').writeHeapSnapshot(file);`;
    const dumps = [path('before'), path('after')];
    spawnSync(process.execPath, [write('leak.cjs', program), ...dumps]);
    const paths = (await inspectDump(dumps)).growth.holders.map(({ path }) => path);
    expect(paths.slice(0, 2)).toEqual([expect.stringContaining('cache'), expect.stringContaining('latest')]);
    expect(paths.join()).not.toMatch(/\btable\b/);
  });

  it('refuses mixed formats, no dumps, and a bad number of rows', { tags: 'slow' }, async () => {
    const image = appOf(1, 1, 1);
    expectFailure(swapheap('inspect', rubyOf(1, 0), image), 2, /is a Ruby heap dump, but .* is an image/);
    expectFailure(swapheap('inspect', image, '--top', '0'), 2, /whole number/);
    await expect(inspectDump([])).rejects.toThrow(/no dump/);
    await expect(inspectDump(image, { top: 1.5 })).rejects.toThrow(/whole number/);
  });
});
