import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { HEADER_BITS } from '../packages/heap/src/bits/header.js';
import { WORD_BITS } from '../packages/heap/src/bits/word.js';

const fromRoot = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

const COMPILER = fromRoot('node_modules/assemblyscript/bin/asc.js');
const CACHE = fromRoot('node_modules/.cache/swapheap-kernels');
const FLAGS = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--importMemory', '--noExportMemory'];

/** The heap owns the tag bits, the header bits and the handle table. The kernels get them from a file that exists only here. */
const BITS = [
  ...Object.entries({ ...WORD_BITS, ...HEADER_BITS }).map(([name, value]) => `@global const ${name}: i32 = ${value};`),
  readFileSync(fromRoot('packages/heap/src/bits/handle-table.ts'), 'utf8')
    .replace(/^export const (\w+) = (.*) => (.*);/gm, '@global @inline function $1$2 { return $3; }')
    .replace(/: number\b/g, ': i32')
    .replace(/: boolean\b/g, ': bool'),
].join('\n');

/** Node 20 inlines no WebAssembly call, and every helper is on a hot path. The linter could not parse this decorator. */
const inlined = (source: string): string => source.replace(/^(export )?function /gm, '@inline $&');

async function compile(files: Readonly<Record<string, string>>, to: string): Promise<void> {
  mkdirSync(CACHE, { recursive: true });
  const cwd = mkdtempSync(join(CACHE, 'source-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    // A loader of TypeScript would take many seconds over the compiler's own 13 MB.
    const env = { ...process.env, NODE_OPTIONS: '' };
    const args = [COMPILER, 'heap-bits.ts', 'index.ts', '--outFile', 'out.wasm', ...FLAGS];
    const { stderr: warnings } = await promisify(execFile)(process.execPath, args, { cwd, env });
    process.stderr.write(warnings);
    renameSync(join(cwd, 'out.wasm'), to);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** The bytes of a folder of AssemblyScript, compiled. That takes seconds, so the result is kept until the source changes. */
export async function compileKernels(url: URL): Promise<number[]> {
  const folder = fileURLToPath(url);
  const sources = readdirSync(folder).map((name) => [name, inlined(readFileSync(join(folder, name), 'utf8'))]);
  const files = { ...Object.fromEntries(sources), 'heap-bits.ts': BITS };
  const compiler = readFileSync(fromRoot('node_modules/assemblyscript/package.json'));
  const digest = createHash('sha256')
    .update(JSON.stringify([FLAGS, files]))
    .update(compiler)
    .digest('hex');
  const cached = join(CACHE, `${digest}.wasm`);
  if (!existsSync(cached)) await compile(files, cached);
  return [...readFileSync(cached)];
}
