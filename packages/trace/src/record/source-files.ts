import { readFileSync, statSync } from 'node:fs';
import { findSourceMap, SourceMap } from 'node:module';
import { basename, isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { SourceFile } from '../format.js';
import type { CallSite } from './call-sites.js';
import type { Sources } from './locator.js';

const LARGEST_TEXT_BYTES = 2 ** 20;
const LARGEST_MAP_BYTES = 2 ** 26;
const MAP_COMMENT = /\/\/# sourceMappingURL=(\S+)\s*$/;

/** Programs that are not files, such as the built-in scenarios, by the names of their scripts. */
export const SCRIPTS_IN_MEMORY: Map<string, SourceFile> = new Map();

/** The folders of swapheap's own code: all of `dist` in the one package, or else each package's `dist` or `src`. */
function ownFolders(): string[] {
  const [, root, whole] = /^(.*\/)(?:(dist\/)trace|trace\/(?:dist|src))\//.exec(import.meta.url) ?? [];
  if (root === undefined) return [];
  return ['heap', 'gc', 'common', 'trace', 'cli'].flatMap((name) =>
    whole ? `${root}dist/${name}/` : [`${root}${name}/dist/`, `${root}${name}/src/`],
  );
}

const OWN_FOLDERS = ownFolders();

function urlOf(script: string): string | undefined {
  if (script.startsWith('file:')) return script.replace(/[?#].*/, '');
  return isAbsolute(script) ? pathToFileURL(script.replace(/\?.*/, '')).href : undefined;
}

function textAt(url: URL, largest: number): string | undefined {
  try {
    const facts = statSync(url, { bigint: true });
    return facts.isFile() && facts.size <= largest ? readFileSync(url, 'utf8').replace(/^\ufeff/, '') : undefined;
  } catch {
    return undefined;
  }
}

/** Node has a script's map only if source maps were on when it was loaded. Otherwise the script says where it is. */
function mapOf(script: string, url: string): { map: SourceMap; url: string } | undefined {
  const known = findSourceMap(script);
  if (known !== undefined) return { map: known, url };
  const [, where] = MAP_COMMENT.exec(textAt(new URL(url), LARGEST_MAP_BYTES) ?? '') ?? [];
  if (where === undefined) return undefined;
  try {
    if (where.startsWith('data:'))
      return { map: new SourceMap(JSON.parse(Buffer.from(where.split(',')[1], 'base64').toString())), url };
    const place = new URL(where, url);
    return { map: new SourceMap(JSON.parse(textAt(place, LARGEST_MAP_BYTES) ?? '')), url: place.href };
  } catch {
    return undefined;
  }
}

/** The user's source files, through their source maps, named relative to a folder. Packages do not count as the user's. */
export class SourceFiles implements Sources {
  private readonly verdicts = new Map<string, boolean>();
  private readonly maps = new Map<string, ReturnType<typeof mapOf>>();
  private readonly files = new Map<string, SourceFile>();
  private readonly origins = new Map<string, Map<number, ReturnType<Sources['originOf']>>>();

  constructor(private readonly folder: string) {}

  isUsers(script: string): boolean {
    let verdict = this.verdicts.get(script);
    if (verdict === undefined) {
      const url = urlOf(script);
      const isOurs =
        url === undefined || url.includes('/node_modules/') || OWN_FOLDERS.some((own) => url.startsWith(own));
      verdict = SCRIPTS_IN_MEMORY.has(script) || !isOurs;
      this.verdicts.set(script, verdict);
    }
    return verdict;
  }

  originOf(site: CallSite, isFromText: boolean): ReturnType<Sources['originOf']> {
    if (isFromText) return this.find(site, !process.sourceMapsEnabled);
    const known = this.origins.get(site.script) ?? new Map();
    const key = site.line * 2 ** 26 + site.column;
    if (!known.has(key)) this.origins.set(site.script, known.set(key, this.find(site, true)));
    return known.get(key);
  }

  private find({ script, line, column }: CallSite, needsMap: boolean): ReturnType<Sources['originOf']> {
    const inMemory = SCRIPTS_IN_MEMORY.get(script);
    if (inMemory !== undefined) return { file: inMemory, line };
    const url = urlOf(script) as string;
    if (needsMap && !this.maps.has(script)) this.maps.set(script, mapOf(script, url));
    const found = needsMap ? this.maps.get(script) : undefined;
    const entry = found?.map.findEntry(line - 1, column - 1);
    if (
      found === undefined ||
      entry === undefined ||
      !('originalSource' in entry) ||
      !URL.canParse(entry.originalSource, found.url)
    )
      return { file: this.fileAt(new URL(url)), line };
    return { file: this.fileAt(new URL(entry.originalSource, found.url)), line: entry.originalLine + 1 };
  }

  private fileAt(url: URL): SourceFile {
    url.search = '';
    let file = this.files.get(url.href);
    if (file === undefined) {
      const path = url.protocol === 'file:' ? relative(this.folder, fileURLToPath(url)) : url.pathname;
      const text = textAt(url, LARGEST_TEXT_BYTES);
      file = {
        name: isAbsolute(path) ? basename(path) : path.replaceAll(sep, '/'),
        ...(text !== undefined && { text }),
      };
      this.files.set(url.href, file);
    }
    return file;
  }
}
