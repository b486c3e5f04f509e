// Which way imports may go. Imports of types count too.

/** Each package, and the packages that it may import. */
const PACKAGES = {
  heap: [],
  gc: ['heap'],
  common: ['heap', 'gc'],
  dump: ['heap', 'common'],
  trace: ['heap', 'gc', 'common', 'dump'],
  bench: ['heap', 'gc', 'common', 'dump'],
  cli: ['heap', 'common', 'dump', 'trace', 'bench'],
};

/** The folders of each package, or of a folder in it, lowest first. Each may import those before it. */
const FOLDERS = {
  heap: [
    'bits',
    'contract',
    'memory',
    'metadata',
    'atomic',
    'barriers',
    'space',
    'allocation',
    'roots',
    'objects',
    'collections',
    'become',
    'diagnostics',
    'heap.ts',
    'derived',
    'image',
  ],
  gc: ['collector', 'strategies'],
  dump: ['graph', 'retention', 'ruby', 'v8', 'heap', 'read-dump.ts', 'inspect'],
  trace: ['replay', 'record', 'scenarios', 'terminal', 'viewer', 'playground'],
  'trace/replay/': ['state', 'objects', 'timeline', 'explain'],
  'trace/viewer/browser/': ['common', 'graph', 'memory', 'synced-traces.ts', 'inspector', 'player', 'main.ts'],
  bench: ['results', 'workloads', 'run', 'answer', 'report'],
};

const inside = (name, part) =>
  `^packages/${name.replace(/\/|$/, '/src/')}${part.endsWith('.ts') ? `${part}$` : `${part}/`}`;
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    rule('no-cycle', {}, { circular: true }),
    rule('resolves', {}, { couldNotResolve: true }),
    ...Object.entries(PACKAGES).map(([name, allowed]) =>
      rule(
        `${name}-imports-lower-packages`,
        { path: `^packages/${name}/` },
        { path: '^packages/', pathNot: `^packages/(${[name, ...allowed].join('|')})/` },
      ),
    ),
    rule(
      'through-entry-points',
      { path: '^packages/([^/]+)/' },
      { path: '^packages/', pathNot: '^packages/($1/|[^/]+/src/index.ts$)' },
    ),
    rule('source-imports-no-scripts', { path: '^(packages|src)/' }, { path: '^(scripts|test|examples|scenarios)/' }),
    rule('packages-do-not-import-the-root', { path: '^packages/' }, { path: '^src/' }),
    ...Object.entries(FOLDERS).flatMap(([name, parts]) =>
      parts.map((part, index) =>
        rule(
          `${name}-${part}-imports-down`,
          { path: inside(name, part) },
          { path: [...parts.slice(index + 1), 'index.ts'].map((above) => inside(name, above)) },
        ),
      ),
    ),
    rule(
      'derived-uses-the-public-api',
      { path: inside('heap', 'derived') },
      {
        path: '^packages/',
        // The census is the one walk over a heap, and it speaks in words.
        pathNot: ['derived', 'contract', 'heap.ts', 'diagnostics/census.ts', 'bits/word.ts'].map((part) =>
          inside('heap', part),
        ),
      },
    ),
    rule(
      'classic-strategies-are-independent',
      { path: '^packages/gc/src/strategies/([^/]+)/', pathNot: '/adaptive/' },
      { path: '^packages/gc/src/strategies/[^/]+/', pathNot: '/$1/' },
    ),
    rule('runs-in-a-browser', { path: '^packages/(heap|gc)/|/(browser|replay)/' }, { dependencyTypes: ['core'] }),
    rule('examples-use-the-public-api', { path: '^examples/' }, { pathNot: '^(examples/|src/index.ts$)' }),
  ],
  options: {
    parser: 'swc',
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^packages/[^/]+/(dist|test|node_modules)/|/assembly/' },
    webpackConfig: { fileName: 'scripts/source-aliases.cjs' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
