// Builds each package into its own dist/, then gathers those into the root package's dist/.
// The root package holds the same code with relative imports, so each class exists once at run time.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join, posix, sep } from 'node:path';
import { build } from 'rolldown';
import { inlineHelpers } from './inline-helpers.js';

const ENTRY_POINTS: Readonly<Record<string, readonly string[]>> = {
  heap: ['index'],
  gc: ['index'],
  common: ['index', 'modules/hooks-thread'],
  dump: ['index'],
  trace: ['index'],
  bench: ['index', 'run/worker'],
  cli: ['main'],
};

/** The packages with hot paths. */
const INLINED = ['heap', 'gc'];

/** Rolldown keeps a top-level `const` as it is, which lets V8 treat it as a constant. */
async function bundle(folder: string, entries: readonly string[]): Promise<void> {
  await build({
    input: Object.fromEntries(entries.map((entry) => [basename(entry), join(folder, 'src', `${entry}.ts`)])),
    external: (id) => !id.startsWith('.') && !isAbsolute(id) && !id.startsWith(join(folder, 'src')),
    platform: 'neutral',
    checks: { bundlerTimings: false },
    optimization: { inlineConst: { mode: 'all', pass: 4 } },
    plugins: [INLINED.includes(basename(folder)) && { name: 'inline-helpers', renderChunk: inlineHelpers }],
    output: { dir: join(folder, 'dist'), format: 'esm', cleanDir: true, chunkFileNames: '[name].js' },
  });
}

function pointImportsAtSiblings(file: string): void {
  const toDist = posix.relative(dirname(file).replaceAll(sep, '/'), 'dist') || '.';
  const entry = file.endsWith('.d.ts') ? 'types/index.js' : 'index.js';
  const specifier = /((?:from |import |import\(|import\.meta\.resolve\()["'])@swapheap\/(\w+)/g;
  const lines = readFileSync(file, 'utf8').split('\n');
  const isComment = (line: string): boolean => line.trimStart().startsWith('*');
  const rewritten = lines.map((line) => (isComment(line) ? line : line.replace(specifier, `$1${toDist}/$2/${entry}`)));
  writeFileSync(file, rewritten.join('\n'));
}

/** What the packages share among themselves is declared too, and a user's project need not have Node's types. */
function dropNodeTypes(file: string): void {
  writeFileSync(file, readFileSync(file, 'utf8').replace(/\bBuffer\b/g, 'Uint8Array'));
}

const types = mkdtempSync(join(tmpdir(), 'swapheap-types-'));
try {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json', '--outDir', types], {
    stdio: 'inherit',
  });
  await import('./embed.js');
  await bundle('.', ['index']);
  cpSync(join(types, 'src'), 'dist', { recursive: true });
  for (const [name, entries] of Object.entries(ENTRY_POINTS)) {
    const folder = join('packages', name);
    await bundle(folder, entries);
    if (entries.includes('index')) {
      cpSync(join(types, folder, 'src'), join(folder, 'dist', 'types'), { recursive: true });
    } else {
      chmodSync(join(folder, 'dist', 'main.js'), 0o755);
    }
    cpSync(join(folder, 'dist'), join('dist', name), { recursive: true });
    cpSync('LICENSE', join(folder, 'LICENSE'));
  }
} finally {
  rmSync(types, { recursive: true });
}
for (const file of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
  if (/\.(js|d\.ts)$/.test(file)) pointImportsAtSiblings(join('dist', file));
  if (file.endsWith('.d.ts')) dropNodeTypes(join('dist', file));
}
