import { basename } from 'node:path';
import { isModuleFile, peek, problemOf, withText } from '@swapheap/common';
import { TraceError } from '../errors.js';
import { findScenario } from '../scenarios/catalog.js';
import { PROGRAMS } from '../scenarios/programs.embed.js';
import { VIEWER_STYLE } from '../viewer/assets.embed.js';
import { pageOf } from '../viewer/document.js';
import { playgroundMarkup } from './markup.js';
import { type Contents, type Example, exampleOf, PLAY_LIMITS, PROGRAM_TOO_LARGE, type Switches } from './program.js';

const COURSE: ReadonlyMap<string, string> = new Map([
  ['tour', 'Mark-compact'],
  ['rooting', 'The rooting rule'],
  ['henhouse', 'Three ways to become'],
  ['side-table', 'Weakness'],
  ['generations', 'Generations'],
]);

const FOREIGN_IMPORT = /^import\s(?!type\s)[^'"]*['"](?!@?swapheap\b)([^'"]+)/m;

function builtInExamples(): Example[] {
  const lessons = [...COURSE.keys()];
  const all = PROGRAMS.map(({ name, text }) =>
    COURSE.has(name)
      ? { name, text, title: `${lessons.indexOf(name) + 1}. ${COURSE.get(name)}`, group: 'A short course' }
      : { name, text, title: name, group: 'More examples' },
  );
  return all.sort((a, b) => Number(COURSE.has(b.name)) - Number(COURSE.has(a.name)));
}

/** The file is read, and never run here. */
async function exampleIn(file: string): Promise<Example> {
  try {
    const [text] = await withText(file, {}, (chunks) => peek(chunks, PLAY_LIMITS.programBytes + 1));
    if (text.length > PLAY_LIMITS.programBytes) throw new Error(PROGRAM_TOO_LARGE);
    return exampleOf(basename(file), text.toString(), 'Your program');
  } catch (error) {
    throw new TraceError('BAD_FILE', `${file}: ${problemOf(error)}`);
  }
}

/** The playground as one page that works from a file, offline. It opens at a built-in scenario or a module. */
export async function playgroundPage(
  source: string | undefined,
  switches: Switches,
  warn: (message: string) => void,
): Promise<string> {
  const own = source !== undefined && isModuleFile(source) ? [await exampleIn(source)] : [];
  if (source !== undefined && own.length === 0 && (await findScenario(source)) === undefined) {
    throw new TraceError(
      'USAGE',
      `${source} is not a JavaScript or TypeScript module. To see a trace, use swapheap view, or drop it on the playground`,
    );
  }
  const [, foreign] = FOREIGN_IMPORT.exec(own[0]?.text ?? '') ?? [];
  if (foreign !== undefined)
    warn(
      `${source} imports ${foreign}, but a playground runs one file that imports only swapheap. swapheap view takes any program`,
    );
  // They come to a megabyte, which no other command should have to load.
  const { SCRIPT, WORKER, STYLE, CALLS } = await import('./playground-assets.embed.js');
  const examples = [...own, ...builtInExamples()];
  const first = own[0]?.name ?? source ?? examples[0].name;
  return pageOf({
    title: 'swapheap playground',
    style: VIEWER_STYLE + STYLE,
    body: playgroundMarkup(),
    script: SCRIPT,
    data: { examples, first, switches, calls: CALLS, worker: WORKER } satisfies Contents,
    // Workers inherit this policy, so the program can compile code but fetch nothing.
    allowing: " 'unsafe-eval'; worker-src data:",
  });
}
