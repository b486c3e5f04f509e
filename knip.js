// Finds unused files, exports and dependencies.
import manifest from './package.json' with { type: 'json' };
import trace from './packages/trace/package.json' with { type: 'json' };

export default {
  // These names are resolved by tsconfig.json, and .dependency-cruiser.js says who may use them.
  ignoreDependencies: ['swapheap'],
  ignoreBinaries: ['cc', 'jsc', 'taskset', 'script'],
  workspaces: {
    '.': {
      entry: ['{examples,scenarios}/*.ts', 'scripts/source-aliases.cjs'],
      ignoreDependencies: [
        /^@swapheap\//,
        // The root package ships the others' code. test/manifests.test.ts holds its dependencies to theirs.
        new RegExp(`^(${Object.keys(manifest.dependencies).join('|')})$`),
        // Run by name: by the check of imports, the check of installs, and the build.
        '@swc/core',
        'publint',
        'assemblyscript',
        // The build bundles them into the pages, and an install from a git URL gets only the root's dependencies.
        ...Object.keys(trace.devDependencies),
      ],
    },
    'packages/*': {
      entry: [
        'src/{index,main}.ts',
        'src/**/*.embed.d.ts',
        'src/**/assembly/index.ts',
        'src/**/worker.ts',
        'src/**/browser/{main,rate-control}.ts',
        'test/**/*.test.ts',
      ],
    },
    'packages/common': {
      entry: ['src/modules/hooks-thread.ts', 'test/**/*.test.ts'],
      ignoreDependencies: ['@swapheap/trace'],
    },
  },
};
