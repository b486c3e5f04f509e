import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from './helpers/cli.js';

const { path, write } = scratchFolder();

/** Makes a small checkout with CRLF and stray files, and gives a function that sets it up. */
function checkout(name) {
  const files = {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': '{}',
    'tsconfig.build.json': '{}',
    LICENSE: '',
    'pnpm-lock.yaml': 'a: 1\r\nb: 2\r\n',
    'node_modules/.pnpm/lock.yaml': 'a: 1\nb: 2\n',
    // This stands in for the whole build.
    'node_modules/tsx/index.js': 'console.log("built"); process.exit();',
    'dist/index.js': '',
    'scripts/setup.js': readFileSync('scripts/setup.js'),
    'scripts/build.ts': '',
    'scenarios/tour.ts': '',
    'src/index.ts': '',
    'packages/.DS_Store': '',
    'packages/gc/src/index.ts': '',
    'packages/left-over/dist/index.js': '',
  };
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(path(`${name}/${file}`)), { recursive: true });
    write(`${name}/${file}`, text);
  }
  // With no PATH, an attempt to install fails at once.
  return (...flags) =>
    spawnSync(process.execPath, [...flags, path(`${name}/scripts/setup.js`)], { encoding: 'utf8', env: { PATH: '' } });
}

it('set-up builds a checkout with CRLF and stray files, and does not install again', () => {
  expect(checkout('stray')()).toMatchObject({ status: 0, stderr: 'built\n' });
});

it('set-up refuses an old Node in one line', () => {
  const old = "data:text/javascript,Object.defineProperty(process.features, 'require_module', { value: false })";
  const refusal = expect.stringMatching(/^This is Node .*22\.12 or later\.\n$/);
  expect(checkout('old')('--import', old)).toMatchObject({ status: 1, stderr: refusal });
});

it('set-up builds again after an edit to what the build reads, and not to what it writes', () => {
  const setUp = checkout('edited');
  setUp();
  const buildsAfterEditing = (file) => {
    appendFileSync(path(`edited/${file}`), '\n');
    return setUp().stderr === 'built\n';
  };
  const inputs = ['scenarios/tour.ts', 'packages/gc/src/index.ts', 'tsconfig.build.json', 'LICENSE'];
  expect([...inputs, 'packages/gc/src/kernels.embed.js'].filter(buildsAfterEditing)).toEqual(inputs);
});

it('git checks out the same bytes with core.autocrlf=true', () => {
  const files = ['scenarios/tour.ts', 'test/fixtures/image-v1.bin', 'docs/images/playground.png'];
  for (const file of ['.gitattributes', ...files]) cpSync(file, path(`repository/${file}`));
  // Under a git hook, variables such as GIT_DIR would point these commands at the real repository.
  const options = { cwd: path('repository'), env: { PATH: process.env.PATH }, stdio: 'pipe' };
  const git = (...args) => execFileSync('git', ['-c', 'core.autocrlf=true', ...args], options);
  git('init');
  git('add', '.');
  git('checkout-index', '--all', `--prefix=${path('clone')}/`);
  expect(files.filter((file) => !readFileSync(path(`clone/${file}`)).equals(readFileSync(file)))).toEqual([]);
});
