/** @module-tag slow */
// The playground's worker in Safari's engine, by way of its shell, jsc.
import { execFileSync, spawnSync } from 'node:child_process';
import { openTraces, scenarios } from 'swapheap/trace';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../../../test/helpers/cli.js';
import { FAULTY } from '../../../../test/helpers/faulty.js';
import { WORKER } from '../../src/playground/playground-assets.embed.js';
import { PROGRAMS } from '../../src/scenarios/programs.embed.js';

const { write } = scratchFolder();
const isMissing = spawnSync('jsc', ['-e', '0']).status !== 0 && !process.env.SWAPHEAP_REQUIRE_BROWSER;

/** Evaluates the worker as the page does, with as much of a worker's globals as it uses, and gives what it says. */
function reportsOf(name, text) {
  const job = { program: { name, text }, switches: {}, pane: 0 };
  const script = `
    const listeners = {};
    globalThis.addEventListener = (type, listener) => { listeners[type] = listener; };
    globalThis.reportError = (error) => listeners.error({ error, preventDefault() {} });
    globalThis.console = {};
    (0, eval)(${JSON.stringify(WORKER)});
    listeners.message({ data: ${JSON.stringify(job)}, ports: [{ postMessage: (it) => print(JSON.stringify(it)) }] });`;
  const printed = execFileSync('jsc', [write('worker.js', script)], { encoding: 'utf8', maxBuffer: 1 << 28 });
  return printed
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

const eventsOf = (name, text) =>
  reportsOf(name, text)
    .flatMap((report) => (typeof report === 'string' ? report.trim().split('\n') : []))
    .map((line) => JSON.parse(line).swapheap)
    .slice(1);
const linesOf = (events) => events.map(({ type, line }) => `${type} ${line}`);

async function expectLinesAsInNode(source, text) {
  const [{ events }] = await openTraces(source, { strategy: source === 'own-strategy' ? 'mine' : 'sweep' });
  expect(events.some(({ line }) => line > 0)).toBe(true);
  expect(linesOf(eventsOf('program.ts', text))).toEqual(linesOf(events));
}

const OWN = {
  ...FAULTY,
  'calls.ts': `import { int } from 'swapheap';
class Base { constructor(heap) { heap.string('base'); } }
class Derived extends Base { constructor(heap) { super(heap) } }
export default async function (heap) {
  const absent = undefined;
  absent?.first().second(heap.string('skipped'));
  heap.array(
    [heap.string('(' /* ) */), // one more
     heap.string(\`\${heap.length(heap.newArray(2,))}\`)], // none
  );
  heap.transaction(() => {
    heap.string('inside');
  });
  new Derived(heap)
  heap.array([int(await Promise.resolve(1))]);
  heap.collect(/* nothing */);
  absent.field;
}`,
};

describe.skipIf(isMissing)('under JavaScriptCore', () => {
  it.each(scenarios.map(({ name }) => name))('the steps of %s have the lines that Node gives', (name) =>
    expectLinesAsInNode(name, PROGRAMS.find((program) => program.name === name).text),
  );

  it.each(Object.entries(OWN))('the steps and the failure of %s have the lines that Node gives', (name, text) =>
    expectLinesAsInNode(write(name, text), text),
  );

  it.each([
    ['const a = 1;\n\nnull.field;', 3],
    ['const a = 1;\nconst b = (;', 2],
    ["\nimport fs from 'node:fs';\nfs.open();", 2],
  ])('a program that fails to load, %j, has its line', (text, line) => {
    expect(reportsOf('program.ts', text)).toMatchObject([{ type: 'started' }, { type: 'problem', line }]);
  });
});
