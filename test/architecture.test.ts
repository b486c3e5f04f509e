// Imports go one way, through entry points, and the packages that run in a browser use nothing of Node.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { expect, it } from 'vitest';

const LAYERS = ['heap', 'gc', 'trace', 'bench', 'cli'];
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function importsIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'));
  return files.flatMap((name) => {
    const code = readFileSync(join(folder, name), 'utf8');
    const found = code.matchAll(/^(?:import|export|\})[^'\n]*(?:from|^import) '([^']+)'|import\('([^']+)'\)/gm);
    return Array.from(found, (match) => ({ file: join(folder, name), specifier: match[1] ?? match[2] }));
  });
}

it.each(LAYERS)('%s imports only its own files, earlier packages and what it declares', (layer) => {
  const folder = join('packages', layer);
  const { dependencies, peerDependencies, devDependencies } = manifestOf(folder);
  const isAllowed = ({ file, specifier }) => {
    if (specifier.startsWith('.')) return !relative(folder, resolve(dirname(file), specifier)).startsWith('..');
    if (specifier.startsWith('node:')) return !['heap', 'gc'].includes(layer) && !/browser|replay/.test(file);
    const [name] = specifier.match(/^(@[^/]+\/)?[^/]+/);
    const isDeclared =
      name in { ...dependencies, ...peerDependencies, ...(file.includes('browser') ? devDependencies : {}) };
    const earlier = LAYERS.slice(0, LAYERS.indexOf(layer)).map((each) => `@swapheap/${each}`);
    return isDeclared && (!name.startsWith('@swapheap/') || earlier.includes(specifier));
  };
  const imports = importsIn(join(folder, 'src'));
  expect(imports.length).toBeGreaterThan(10);
  expect(imports.filter((each) => !isAllowed(each))).toEqual([]);
});

it('heap and gc depend on nothing', () => {
  expect(['heap', 'gc'].map((name) => Object.keys(manifestOf(`packages/${name}`).dependencies ?? {}))).toEqual([
    [],
    [],
  ]);
});

it('the root package has the version and the dependencies of its parts', () => {
  const parts = LAYERS.map((layer) => manifestOf(`packages/${layer}`));
  const outside = parts
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith('@swapheap/'));
  const root = manifestOf('.');
  expect(root.dependencies).toEqual(Object.fromEntries(outside));
  expect(outside.filter(([name, range]) => root.dependencies[name] !== range)).toEqual([]);
  expect(parts.map(({ version }) => version)).toEqual(parts.map(() => root.version));
});

it('the examples use the public API alone', () => {
  const foreign = importsIn('examples').filter(
    ({ specifier }) => specifier !== 'swapheap' && !specifier.startsWith('./'),
  );
  expect(foreign).toEqual([]);
});
