import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** These look at what the build writes, so they have nothing to say of the source. */
const OF_THE_BUILD = ['test/{docs,inlining,public-*,reference}.test.ts'];

// Tests run on the source, with no build. With `--mode built`, as in `npm test`, they run on the package that ships.
export default defineConfig(({ mode }) => {
  const isBuilt = mode === 'built';
  const fromSource = {
    NODE_OPTIONS: `--import ${import.meta.resolve('tsx')}`,
    TSX_TSCONFIG_PATH: here('tsconfig.json'),
  };
  return {
    resolve: {
      alias: [
        { find: /^@?swapheap\/(\w+)$/, replacement: here(isBuilt ? 'dist/$1/index.js' : 'packages/$1/src/index.ts') },
        { find: /^swapheap$/, replacement: here(isBuilt ? 'dist/index.js' : 'src/index.ts') },
      ],
    },
    test: {
      include: ['test/**/*.test.ts', 'packages/*/test/**/*.test.ts'],
      exclude: isBuilt ? [] : OF_THE_BUILD,
      tags: [
        { name: 'slow', description: 'Left out of `npm test`, and run by `npm run test:slow`.' },
        { name: 'benchmark', description: "The manual's benchmark commands, which take minutes." },
      ],
      globalSetup: isBuilt ? [] : ['test/helpers/embed.ts'],
      env: {
        SWAPHEAP_MAIN: here(isBuilt ? 'dist/cli/main.js' : 'packages/cli/src/main.ts'),
        SWAPHEAP_SMOKE_TEST: '1',
        // No test uses the network, and reading certificates would slow each of the many processes that they start.
        NODE_EXTRA_CA_CERTS: '',
        ...(isBuilt ? {} : fromSource),
      },
      maxWorkers: availableParallelism(),
      isolate: false,
      server: { deps: { external: [/\/dist\//] } },
      coverage: { include: ['packages/*/src/**/*.ts'], exclude: ['**/{browser,assembly}/**', '**/*.embed.*'] },
      testTimeout: 120_000,
      hookTimeout: 120_000,
    },
  };
});
