// The list of public names cannot see a changed signature, so API Extractor reports the types behind those names.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { beforeAll, describe, expect, it } from 'vitest';
import { scratchFolder } from './helpers/cli.js';

const PACKAGES = ['heap', 'gc', 'trace', 'bench'];
const { folder, path } = scratchFolder();
const typesOf = (name) => resolve(`dist/${name}/types/index.d.ts`);

const configFor = (name) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: typesOf(name),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: PACKAGES.map(typesOf),
          compilerOptions: { module: 'nodenext', types: [], skipLibCheck: true },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: folder,
        reportTempFolder: path('temp'),
        // A type that a public signature mentions is promised too, even if its name is not exported.
        includeForgottenExports: true,
      },
    },
  });

describe('the public types', { tags: 'slow' }, () => {
  let compilerState: CompilerState;
  beforeAll(() => {
    compilerState = CompilerState.create(configFor('heap'), { additionalEntryPoints: PACKAGES.map(typesOf) });
  });

  it.each(PACKAGES)('of %s are those recorded', async (name) => {
    const showErrorsOnly = (message) => {
      message.handled = message.logLevel !== 'error';
    };
    const options = { compilerState, localBuild: true, messageCallback: showErrorsOnly };
    expect(Extractor.invoke(configFor(name), options).succeeded).toBe(true);
    await expect(readFileSync(path(`${name}.api.md`), 'utf8')).toMatchFileSnapshot(`fixtures/public-types/${name}.md`);
  });
});
