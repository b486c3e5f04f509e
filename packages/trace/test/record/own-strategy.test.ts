// Strategies that users wrote. None of them announces what it writes.
import { readFileSync, rmSync } from 'node:fs';
import { CompactingCollector, forwarding, Heap, handles, int, layout, NIL } from 'swapheap';
import { failureTextOf, openTraces, readTrace, scenarios, traceScenario } from 'swapheap/trace';
import { describe, expect, it } from 'vitest';
import { scratchFolder, swapheap } from '../../../../test/helpers/cli.js';
import { spaceOf } from '../../../../test/helpers/strategies.js';
import { focusOf } from '../../src/replay/objects/focus.js';
import { Timeline } from '../../src/replay/timeline/timeline.js';
import { realHeap, recordTo, replayedHeap } from '../replay/replaying.js';

const { path, write } = scratchFolder();
const LESSON = readFileSync(new URL('../../../../scenarios/own-strategy.ts', import.meta.url), 'utf8');
let files = 0;

function changed(from, to) {
  expect(LESSON).toContain(from);
  return write(`mine${files++}.ts`, LESSON.replace(from, to));
}

const ROOTS = 'for (const roots of rootSets) fix(roots.words, 0, roots.size);';
const SKIP = '!layout.hasSlots(words[at])';

/** A built-in strategy that the heap takes for a user's, and that tells nobody what it does in a become. */
function silenced(collector) {
  let space: object;
  const { attach, swap, forward } = collector;
  const quietly = (method) => (pairs) => {
    Object.defineProperty(space, 'onStep', { value: undefined, configurable: true });
    method.call(collector, pairs);
    Reflect.deleteProperty(space, 'onStep');
  };
  return Object.assign(collector, {
    isBuiltIn: false,
    attach(given) {
      space = given;
      attach.call(collector, given);
    },
    swap: quietly(swap),
    forward: quietly(forward),
  });
}

class Rewriting extends CompactingCollector {
  name = 'rewriting';
  swap = (pairs) => this.redirect(pairs, true);
  forward = (pairs) => this.redirect(pairs, false);

  redirect(pairs, bothWays) {
    const targets = new Map();
    for (let pair = 0; pair < pairs.count; pair++) {
      targets.set(pairs.first(pair), pairs.second(pair));
      if (bothWays) targets.set(pairs.second(pair), pairs.first(pair));
    }
    this.rewriteReferences((word) => targets.get(word) ?? word);
  }
}

/** Keeps its redirects in a Map, and repairs every reference by hand before it collects. */
class Lazy extends CompactingCollector {
  name = 'lazy';
  targets = new Map();
  redirectOf = (word) => this.targets.get(word) ?? word;
  resolve = this.redirectOf;
  swap = () => undefined;

  forward(pairs) {
    this.space.redirects = this.targets.set(pairs.first(0), pairs.second(0)).size;
  }

  collect(urgent) {
    const { words, rootSets, top } = this.space;
    for (const list of [words.subarray(0, top), rootSets[0].words]) list.set(list.map(this.resolve));
    this.targets.clear();
    this.space.redirects = 0;
    super.collect(urgent);
  }
}

function recording(collector) {
  const heap = new Heap(collector);
  const trace = recordTo(heap);
  const expectSame = () => {
    heap.verify();
    const timeline = new Timeline(trace);
    expect(replayedHeap(timeline.seek(timeline.last))).toEqual(realHeap(spaceOf(heap)));
  };
  return { heap, expectSame };
}

describe('the trace of a strategy that announces nothing', () => {
  it('has the repairs that it makes before a collection', () => {
    const { heap, expectSame } = recording(new Lazy());
    const old = heap.root(heap.array([]));
    heap.root(heap.array([old]));
    heap.becomeForward(old, heap.array([int(1)]));
    heap.collect();
    expectSame();
  });

  it('ends with an error at a collection that cannot be shown', async () => {
    const modules = [changed("'mine';", "'mine'; collect() { this.space.reclaim(0, []); }")];
    const [{ failure }] = await openTraces('own-strategy', { modules, single: true });
    expect(failure).toMatch(/reclaimed space without announcing its steps/);
  });

  it.each([
    ['rewrites references', () => new Rewriting()],
    ['exchanges, copies and forwards', forwarding],
    ['changes a handle table', handles],
  ])('replays to the real heap if it %s', (_how, create) => {
    const { heap, expectSame } = recording(silenced(create()));
    const [a, b] = [NIL, NIL].map((item) => heap.root(heap.array([item])));
    const [c, d] = ['short', 'a much longer text'].map((text) => heap.root(heap.string(text)));
    heap.root(heap.array([a, b, c, d]));
    heap.set(a, 0, a);
    heap.set(b, 0, b);
    heap.id(c);
    for (const step of [
      () => heap.become(a, b),
      () => heap.become(a, c),
      () => heap.becomeAll([a, b], [d, c]),
      () => heap.becomeForward(b, d),
      () => heap.becomeForward(a, int(7)),
      () => heap.collect(),
    ]) {
      step();
      expectSame();
    }
  });
});

describe('the verifier', () => {
  it('passes the lesson, which runs beside a built-in strategy', async () => {
    const traces = await openTraces('own-strategy');
    expect(traces.map(({ start, failure }) => [start.strategy, failure])).toEqual([
      ['mine', undefined],
      ['sweep', undefined],
    ]);
    const [mine, builtIn] = traces.map(({ events }) => events.filter(({ type }) => type === 'rewrite'));
    expect(mine).toHaveLength(builtIn.length);
    expect(mine).toEqual(expect.arrayContaining(builtIn));
  });

  it('passes right strategies of every kind in every scenario', { tags: 'slow' }, async () => {
    const module = write(
      'right.ts',
      `import { forwarding, handles } from 'swapheap';
       import { strategies as lesson } from './lesson.ts';
       const own = (create) => () => Object.assign(create(), { isBuiltIn: false });
       export const strategies = { ...lesson, forwarders: own(forwarding), table: own(handles) };`,
    );
    write('lesson.ts', LESSON);
    for (const { name, options } of scenarios) {
      const [{ failure }] = await openTraces(name, { strategy: 'sweep' });
      for (const strategy of options?.generational ? ['mine'] : ['mine', 'forwarders', 'table']) {
        const [trace] = await openTraces(name, { modules: [module], strategy });
        expect([name, strategy, trace.failure]).toEqual([name, strategy, failure]);
        expect(new Timeline(trace).last).toBe(trace.events.length);
      }
    }
  });

  it.each([
    ['the roots', ROOTS, '', /the root pet reaches Egg#1 \(@0\), but should reach Hen#4 \(@8\)\.$/],
    [
      'the arguments',
      'of rootSets',
      "of rootSets.filter((set) => set.name !== 'argument')",
      /an argument of the call, which is a root too,/,
    ],
    ['a weak array', SKIP, `${SKIP} || layout.isWeak(words[at])`, /WeakArray#3\[0\], a weak slot, reaches Egg#1/],
    ['every slot', SKIP, 'true', /Nest#2\.holds reaches Egg#1 \(@0\), but should reach Hen#4 \(@8\)\. 1 more is/],
    ['the tag bits', 'i), pairs.second(i));', 'i), -2);', /the root pet reaches @\d+, where no object starts/],
    ['a header', ROOTS, `${ROOTS} words[2] = 0;`, /the Nest at 2 was overwritten/],
    ['to finish', ROOTS, `${ROOTS} throw new Error('oops');`, /\.ts:21 .*threw "oops"\. .* Nest#2\.holds reaches/],
  ])('catches a strategy that forgets %s, and its stored trace says so too', async (_what, from, to, message) => {
    const module = changed(from, to);
    const out = `${module}.ndjson`;
    await expect(traceScenario('own-strategy', { modules: [module], out })).rejects.toThrow(message);
    rmSync(module);
    expect(failureTextOf(await readTrace(out))).toMatch(message);
  });

  it('points at the missed slot, even if the program catches the error', async () => {
    const program = changed(/heap\.becomeForward.*/.exec(LESSON)[0], 'try { $& } catch { return; }');
    const modules = [changed(SKIP, 'true')];
    const [trace] = await openTraces(program, { modules, strategy: 'mine' });
    const timeline = new Timeline(trace);
    expect(focusOf(timeline.seek(timeline.last)).cell.index).toBe(2 + layout.HEADER_WORDS);
    await expect(traceScenario(program, { modules, out: path('caught'), level: 'summary' })).rejects.toThrow(
      /the field holds of the Nest at 2/,
    );
  });
});

describe('--module', () => {
  it.each([
    ['export const other = 1', /must export `strategies`/],
    ['export const strategies = [1]', /strategies: must be an object/],
    ['export const strategies = { mine: class {} }', /strategies\.mine: must be a function/],
    ['export const strategies = { sweep() {} }', /name sweep is taken/],
    ['export const strategies = { mine() { throw new Error("no") } }', /mine could not be made: no/],
  ])('refuses %s', async (text, message) => {
    const options = { modules: [write(`bad${files++}.js`, text)], out: path('refused') };
    const refusal = { name: 'TraceError', code: 'BAD_FILE', message: expect.stringMatching(message) };
    for (const run of [openTraces, traceScenario]) await expect(run('swap', options)).rejects.toMatchObject(refusal);
  });

  it('works in step, trace and view', { tags: 'slow' }, () => {
    const [module, right] = [changed(SKIP, 'true'), write('unchanged.ts', LESSON)];
    const stepped = swapheap('step', 'own-strategy', '--module', module);
    expect([stepped.status, stepped.stdout]).toEqual([
      1,
      expect.stringMatching(/under mine\(\)[\s\S]*Nest#2\.holds reaches/),
    ]);
    expect(swapheap('view', 'henhouse', '--module', module, '--out', path('page')).stderr).toMatch(/failed under mine/);
    expect(swapheap('trace', 'swap', '--module', module, '--out', module).stderr).toMatch(/would be overwritten/);
    expect(swapheap('trace', 'swap', '--module', right, '--out', path('swap')).status).toBe(0);
    expect(swapheap('step', path('swap')).stdout).toContain('swap under mine()');
  });
});
