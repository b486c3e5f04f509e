import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../../test/helpers/cli.js';

const { folder, path, write } = scratchFolder();

it('set-up builds a checkout with CRLF and stray files, and does not install again', () => {
  const files = {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': '{}',
    'pnpm-lock.yaml': 'a: 1\r\nb: 2\r\n',
    'node_modules/.pnpm/lock.yaml': 'a: 1\nb: 2\n',
    // This stands in for the whole build.
    'node_modules/tsx/index.js': 'console.log("built"); process.exit();',
    'scripts/setup.js': readFileSync('scripts/setup.js'),
    'scripts/build.ts': '',
    'src/index.ts': '',
    'packages/.DS_Store': '',
    'packages/left-over/dist/index.js': '',
  };
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(path(file)), { recursive: true });
    write(file, text);
  }
  // With no PATH, an attempt to install fails at once.
  const run = spawnSync(process.execPath, ['scripts/setup.js'], { cwd: folder, encoding: 'utf8', env: { PATH: '' } });
  expect(run).toMatchObject({ status: 0, stderr: 'built\n' });
});
