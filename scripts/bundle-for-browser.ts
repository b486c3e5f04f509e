import { isBuiltin } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

/** A page's script, with all that it imports, as one minified text. */
export async function bundleForBrowser(entry: URL): Promise<string> {
  const { output } = await build({
    input: fileURLToPath(entry),
    platform: 'browser',
    tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)),
    // An entry point may offer things that need Node. A page uses none of them, so they are shaken out.
    external: (id) => isBuiltin(id) || id === 'esbuild',
    treeshake: { moduleSideEffects: false },
    write: false,
    output: { format: 'iife', minify: true },
  });
  return output[0].code;
}
