import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const PACKAGES = readdirSync('packages').filter((name) => !name.startsWith('.'));

it('heap and gc depend on nothing', () => {
  expect(['heap', 'gc'].map((name) => Object.keys(manifestOf(`packages/${name}`).dependencies ?? {}))).toEqual([
    [],
    [],
  ]);
});

it('the root package has the version, the engines and the dependencies of its parts', () => {
  const parts = PACKAGES.map((name) => manifestOf(`packages/${name}`));
  const outside = parts
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith('@swapheap/'));
  const root = manifestOf('.');
  expect(root.dependencies).toEqual(Object.fromEntries(outside));
  expect(outside.filter(([name, range]) => root.dependencies[name] !== range)).toEqual([]);
  expect(parts.map(({ engines }) => engines)).toEqual(parts.map(() => root.engines));
  expect(parts.map(({ version }) => version)).toEqual(parts.map(() => root.version));
});
