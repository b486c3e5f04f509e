import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// Tests import the built package, loaded by Node itself: that is what ships, and it runs many times faster.
export default defineConfig({
  resolve: {
    alias: [
      { find: /^@?swapheap\/(\w+)$/, replacement: here('dist/$1/index.js') },
      { find: /^swapheap$/, replacement: here('dist/index.js') },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
