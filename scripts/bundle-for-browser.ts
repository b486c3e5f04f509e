import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

/** The licence of each package that these modules come from, as one comment. */
function licencesOf(modules: readonly string[]): string {
  const folders = new Set(modules.flatMap((id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []));
  const names = new Map<string, string[]>();
  for (const folder of [...folders].sort()) {
    const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    const text = file === undefined ? `Licence: ${license}.` : readFileSync(join(folder, file), 'utf8').trim();
    names.set(text, [...(names.get(text) ?? []), name]);
  }
  const notices = Array.from(names, ([text, packages]) => `Includes ${packages.join(', ')}.\n${text}`);
  return notices.length === 0 ? '' : `/* ${notices.join('\n\n').replaceAll('*/', '* /')} */\n`;
}

/** All the style sheets in a folder, in order of name. */
export function stylesIn(folder: URL): string {
  return readdirSync(folder)
    .sort()
    .map((name) => readFileSync(new URL(name, folder), 'utf8'))
    .join('');
}

/** A page's script, with all that it imports and their licences, as one minified text. */
export async function bundleForBrowser(entry: URL): Promise<string> {
  const { output } = await build({
    input: fileURLToPath(entry),
    platform: 'browser',
    tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)),
    // An entry point may offer things that need Node. A page uses none of them, so they are shaken out.
    external: (id) => isBuiltin(id) || id === 'esbuild',
    treeshake: { moduleSideEffects: false },
    checks: { bundlerTimings: false, eval: false },
    write: false,
    output: { format: 'iife', minify: true },
  });
  const [{ code, modules }] = output;
  return licencesOf(Object.keys(modules).filter((id) => modules[id].renderedLength > 0)) + code;
}
