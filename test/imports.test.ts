// The check of imports must be able to fail. Each line here is added to a copy of the source, which is then checked.
import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from './helpers/cli.js';

const { folder, path } = scratchFolder();

const BREACHES = {
  'no-cycle': ['heap/src/bits/word.ts', "import type { Layout } from './layout.js';"],
  'heap-memory-imports-down': ['heap/src/memory/holes.ts', "import type { Heap } from '../heap.js';"],
  'derived-uses-the-public-api': ['heap/src/derived/rebuild.ts', "import '../memory/arena.js';"],
  'gc-collector-imports-down': ['gc/src/collector/bitmap.ts', "import '../strategies/sweep/sweeper.js';"],
  'strategies-are-independent': ['gc/src/strategies/handles/handles.ts', "import '../sweep/sweeper.js';"],
  'heap-imports-lower-packages': ['heap/src/heap.ts', "import type { sweep } from '@swapheap/gc';"],
  'through-entry-points': ['gc/src/index.ts', "import '../../heap/src/bits/word.js';"],
  'source-imports-no-scripts': ['gc/src/index.ts', "import '../../../scripts/source-aliases.cjs';"],
  'runs-in-a-browser': ['heap/src/heap.ts', "import 'node:fs';"],
};

it('the check of imports refuses each kind of breach, of types too', { tags: 'slow' }, () => {
  const sources = ['heap', 'gc'].map((name) => `packages/${name}/src`);
  for (const each of [
    ...sources,
    'package.json',
    'tsconfig.json',
    '.dependency-cruiser.js',
    'scripts/source-aliases.cjs',
  ]) {
    cpSync(each, path(each), { recursive: true });
  }
  symlinkSync(resolve('node_modules'), path('node_modules'));
  for (const [file, line] of Object.values(BREACHES)) appendFileSync(path(`packages/${file}`), `${line}\n`);
  const { status, stdout } = spawnSync(resolve('node_modules/.bin/depcruise'), ['packages'], {
    cwd: folder,
    env: { ...process.env, NODE_OPTIONS: '' },
    encoding: 'utf8',
  });
  expect(status).toBeGreaterThan(0);
  expect(Object.keys(BREACHES).filter((rule) => !stdout.includes(rule))).toEqual([]);
});
