// Makes a checkout ready to run: installs and builds, each only when it is out of date.
// This one file is JavaScript, typed by JSDoc, because it runs before anything can compile TypeScript.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const BUILD_STAMP = 'node_modules/.cache/swapheap-build';
const ROOT_INPUTS = ['package.json', 'pnpm-lock.yaml', 'tsconfig.json', 'tsconfig.build.json', 'LICENSE'];

/**
 * Output goes to standard error, so that `npm start -- --json` and `npm pack --json` stay parseable.
 * @param {string} command
 * @returns {void}
 */
function run(command) {
  // npm hands its flags down as variables, and one such as `--dry-run` must not apply to set-up.
  const env = { ...process.env, npm_config_dry_run: 'false', npm_config_json: 'false' };
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2], env });
  if (status !== 0) {
    console.error(`Set-up failed at: ${command}`);
    process.exit(1);
  }
}

/**
 * Git may check a file out with CRLF, while pnpm writes its own copy of the lock file with LF.
 * @param {string} file
 * @returns {string}
 */
function textOf(file) {
  return readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
}

/** @returns {boolean} */
function isInstalled() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (!names.every((name) => existsSync(join('node_modules', name)))) return false;
  // Installing from a git URL fills node_modules through npm, and that is enough to build.
  const installedLock = 'node_modules/.pnpm/lock.yaml';
  return !existsSync(installedLock) || textOf(installedLock) === textOf('pnpm-lock.yaml');
}

/** @returns {string} A digest of everything that the build reads. */
function digestOfSources() {
  const packages = readdirSync('packages').map((name) => join('packages', name, 'src'));
  // File managers and editors leave hidden files about, and a package of another branch may leave its folder.
  const files = ['src', 'scripts', 'scenarios', ...packages]
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)))
    .filter((file) => !basename(file).startsWith('.') && !file.endsWith('.embed.js'));
  const hash = createHash('sha256');
  for (const file of [...ROOT_INPUTS, ...files.sort()]) {
    if (statSync(file).isFile()) hash.update(file).update(textOf(file));
  }
  return hash.digest('hex');
}

// The versions that `engines` names are those that can require an ES module. On the others, the build fails obscurely.
if (!process.features.require_module) {
  console.error(
    `This is Node ${process.versions.node}, and swapheap needs Node 20.19 or a later 20, or Node 22.12 or later.`,
  );
  process.exit(1);
}
process.chdir(fileURLToPath(new URL('..', import.meta.url)));
if (!isInstalled()) {
  run('npx --yes pnpm@10 install --frozen-lockfile --ignore-scripts --prod=false --config.confirmModulesPurge=false');
}
const digest = digestOfSources();
if (!existsSync('dist') || !existsSync(BUILD_STAMP) || readFileSync(BUILD_STAMP, 'utf8') !== digest) {
  run(`"${process.execPath}" --import tsx scripts/build.ts`);
  mkdirSync('node_modules/.cache', { recursive: true });
  writeFileSync(BUILD_STAMP, digest);
}
