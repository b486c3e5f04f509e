// Makes the data that the packages embed: compiled kernels, the pages' scripts and styles, and the built-in scenarios.
// A package declares such data in a `*.embed.d.ts` file. This script writes the `*.embed.js` beside it, which git ignores.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { compile } from '../packages/trace/src/scenarios/compile.js';
import { bundleForBrowser, stylesIn } from './bundle-for-browser.js';
import { compileKernels } from './compile-kernels.js';
import { heapCalls } from './heap-calls.js';

/** Easiest first. */
const SCENARIOS = [
  ...['tour', 'sliding', 'rooting', 'henhouse', 'handle-table', 'forwarders', 'clean-up'],
  ...['swap', 'swap-and-drop', 'immediates', 'cyclic-parse', 'lazy-load'],
  ...['retain', 'same-class', 'convert', 'bound-method', 'file-handle', 'rollback', 'side-table', 'generations'],
  'own-strategy',
];

const inPackages = (path: string): URL => new URL(`../packages/${path}`, import.meta.url);

/** An unchanged file is left alone, since writing it would start the tests again under `npm run watch`. */
function embed(module: string, values: Readonly<Record<string, unknown>>): void {
  if (!existsSync(inPackages(`${module}.embed.d.ts`))) throw new Error(`packages/${module}.embed.d.ts is missing`);
  const file = inPackages(`${module}.embed.js`);
  const text = Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
    .join('');
  if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileSync(file, text);
}

function scenario(name: string): Record<string, string> {
  const text = readFileSync(new URL(`../scenarios/${name}.ts`, import.meta.url), 'utf8').replaceAll('\r\n', '\n');
  return { name, summary: text.slice('// '.length, text.indexOf('.\n')), text, code: compile(text) };
}

// The pages come last, because their scripts import the kernels.
const [KERNEL_BYTES, WALK_BYTES] = await Promise.all([
  compileKernels(inPackages('gc/src/collector/assembly')),
  compileKernels(inPackages('bench/src/workloads/micro/assembly')),
]);
embed('gc/src/collector/kernels', { KERNEL_BYTES });
embed('bench/src/workloads/micro/walks', { WALK_BYTES });
embed('trace/src/scenarios/programs', { PROGRAMS: SCENARIOS.map(scenario) });
embed('bench/src/report/script', {
  REPORT_SCRIPT: await bundleForBrowser(inPackages('bench/src/report/browser/rate-control.ts')),
});
embed('trace/src/viewer/assets', {
  VIEWER_SCRIPT: await bundleForBrowser(inPackages('trace/src/viewer/browser/main.ts')),
  VIEWER_STYLE: stylesIn(inPackages('trace/src/viewer/browser/style/')),
});
embed('trace/src/playground/playground-assets', {
  SCRIPT: await bundleForBrowser(inPackages('trace/src/playground/browser/main.ts')),
  WORKER: await bundleForBrowser(inPackages('trace/src/playground/browser/worker.ts')),
  STYLE: stylesIn(inPackages('trace/src/playground/browser/style/')),
  CALLS: heapCalls(),
});
