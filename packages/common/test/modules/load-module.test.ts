// Loading happens in a plain Node process, because the test runner has a loader of its own.
import { spawnSync } from 'node:child_process';
import { mkdirSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, it } from 'vitest';
import { MAIN, scratchFolder } from '../../../../test/helpers/cli.js';

const { folder, path, write } = scratchFolder();
const real = (name: string): string => join(realpathSync(folder), name);
const IS_BUILT = MAIN.endsWith('.js');
const TRACE = new URL(IS_BUILT ? '../trace/index.js' : '../../trace/src/index.ts', pathToFileURL(MAIN));

const FILES = {
  'package.json': '{ "imports": { "#mapped": "./lib/mapped.mjs" } }',
  'lib/mapped.mjs': 'export const url = import.meta.url;',
  'lib/where.cjs': 'exports.folder = __dirname; exports.later = () => import("./typed.js");',
  'lib/typed.ts': 'export enum Kind { Egg = 7 }',
  'lib/index.ts': 'export const index: number = 8;',
  'lib/shared.mjs': 'export const token = {};',
  'lib/uses-heap.ts': 'import { Heap } from "swapheap"; export const heap: unknown = Heap;',
  'lib/uses-heap.mjs': 'export { Heap as heap } from "swapheap";',
  'data.json': '{ "answer": 42 }',
  'node_modules/swapheap/index.js': 'exports.Heap = "another copy";',
  'node_modules/dual/package.json': '{ "exports": { "import": "./a.mjs", "require": "./b.cjs" } }',
  'node_modules/dual/a.mjs': 'export const by = "import"; export { Heap } from "swapheap";',
  'node_modules/dual/b.cjs': 'exports.by = "require";',
  'strict/package.json': '{ "type": "commonjs" }',
  'strict/tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["../lib/*"] } } }',
};

/** Each module, its source, and the `value` that it must export. */
const CASES = [
  ['meta.mjs', 'export { url as value } from "#mapped";', pathToFileURL(real('lib/mapped.mjs')).href],
  ['dirname.mjs', 'export { folder as value } from "./lib/where.cjs";', real('lib')],
  ['computed.mjs', 'export const value = (await import(["./lib", "typed.ts"].join("/"))).Kind.Egg;', 7],
  ['exports.cjs', 'Object.assign(exports, { ["val" + "ue"]: require("dual").by });', 'require'],
  ['exports.js', 'module.exports = { value: __filename };', real('exports.js')],
  ['assigns.cts', 'const value: string = __dirname; export = { value };', real('')],
  ['from-cjs.cjs', 'exports.value = require("./lib/where.cjs").later().then(({ Kind }) => Kind.Egg);', 7],
  ['json.mjs', 'import data from "./data.json" with { type: "json" }; export const value = data.answer;', 42],
  ['bare-json.ts', 'export { answer as value } from "./data.json";', 42],
  ['same.mjs', 'import { token } from "./lib/shared.mjs"; export const value = token === globalThis.token;', true],
  ['typeless.js', 'import { Kind } from "./lib/typed"; export const value = await Kind.Egg;', 7],
  ['strict/esm.js', 'export { index as value } from "../lib";', 8],
  ['strict/paths.ts', 'import { Kind } from "~/typed"; export const value = await Kind.Egg;', 7],
  ['require.mjs', 'export const value = require("./lib/typed.js").Kind.Egg + require("./data.json").answer;', 49],
  ['own-require.mjs', 'const require = (name) => name; export const value = require("mine");', 'mine'],
  ['stack.ts', 'interface A {\n}\n\nexport const value = /stack\\.ts:\\d+/.exec(new Error().stack)[0];', 'stack.ts:4'],
  [
    'one-copy.mjs',
    `import { Heap, sweep } from 'swapheap'; import * as heap from '@swapheap/heap'; import * as gc from '@swapheap/gc';
     import { record } from 'swapheap/trace'; import * as dual from 'dual';
     export const value = [typeof Heap, heap.Heap === Heap, gc.sweep === sweep, typeof record, dual.by, dual.Heap === Heap];`,
    ['function', true, true, 'function', 'import', true],
  ],
  [
    'one-copy.ts',
    `import { Heap } from 'swapheap';
     const heaps = [require('swapheap').Heap, require('./lib/uses-heap.ts').heap, require('./lib/uses-heap.mjs').heap];
     // From source, tsx gives require a copy of its own.
     export const value = heaps.map((each) => ${IS_BUILT ? 'each === Heap' : 'typeof each === "function"'});`,
    [true, true, true],
  ],
];

const PROGRAM = `
  import { writeFileSync as write } from 'node:fs';
  import { loadModule } from ${JSON.stringify(TRACE)};
  globalThis.token = (await import('./lib/shared.mjs')).token;
  const valueOf = (file) => loadModule(file).then(({ value }) => value, ({ message }) => message);
  const hostsCopy = await import('swapheap');
  const seen = { again: [] };
  for (const file of ${JSON.stringify(CASES.map(([file]) => file))}) seen[file] = await valueOf(file);
  seen.isHostsOwn = (await import('swapheap')) === hostsCopy;

  write('again.mjs', 'import a from "./a.mjs"; import b from "./b.cjs"; export const value = [a, b, import.meta.url];');
  write('a.mjs', 'export default 1;');
  seen.missing = await valueOf('again.mjs');
  for (const [file, text] of [['b.cjs', 'module.exports = 2;'], ['a.mjs', 'export default 3;'], ['b.cjs', 'module.exports = 4;']]) {
    write(file, text);
    seen.again.push(await valueOf('again.mjs'));
  }
  seen.isKept = (await loadModule('again.mjs')) === (await loadModule('again.mjs'));
  write('a.mjs', '\\nexport default (;');
  seen.broken = await valueOf('again.mjs');
  console.log(JSON.stringify(seen));`;

let seen: Record<string, unknown>;

beforeAll(() => {
  for (const [file, text] of [...Object.entries(FILES), ...CASES]) {
    mkdirSync(dirname(path(file)), { recursive: true });
    write(file, text);
  }
  const { stdout, stderr } = spawnSync(process.execPath, [write('host.mjs', PROGRAM)], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  seen = JSON.parse(stdout);
});

it.each(CASES)('loads %s with its meaning', (file, _source, value) => {
  expect(seen[file]).toEqual(value);
});

it('leaves the imports of the program that calls it alone', () => {
  expect(seen.isHostsOwn).toBe(true);
});

it('sees each file that was written since the last call, and otherwise keeps the module', () => {
  const url = pathToFileURL(real('again.mjs')).href;
  expect(seen.again).toEqual([
    [1, 2, url],
    [3, 2, url],
    [3, 4, url],
  ]);
  expect(seen.isKept).toBe(true);
});

it('says in one line which file is missing, and where a syntax error is', () => {
  expect(seen.missing).toMatch(/^again\.mjs could not be loaded: .*b\.cjs.*$/);
  expect(seen.broken).toMatch(/^again\.mjs could not be loaded: .*a\.mjs:2:\d+.*$/);
});
