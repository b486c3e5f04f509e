import { basename } from 'node:path';
import { checkKnown, isModuleFile, peek, problemOf, STRATEGY_NAMES, withText } from '@swapheap/common';
import { TraceError } from '../errors.js';
import { findScenario } from '../scenarios/catalog.js';
import { PROGRAMS } from '../scenarios/programs.embed.js';
import { VIEWER_STYLE } from '../viewer/assets.embed.js';
import { pageOf } from '../viewer/document.js';
import { COURSE, changedNameOf, changedTextOf, lessonOf, titleOf } from './course.js';
import { playgroundMarkup } from './markup.js';
import { type Contents, type Example, exampleOf, PLAY_LIMITS, PROGRAM_TOO_LARGE, type Switches } from './program.js';

const FOREIGN_IMPORT = /^import\s(?!type\s)[^'"]*['"](?!@?swapheap\b)([^'"]+)/m;
const OWN_STRATEGIES = /\bexport.*\bstrategies\b/;

function builtInExamples(): Example[] {
  const texts = new Map(PROGRAMS.map(({ name, text }) => [name, text]));
  const lessons = COURSE.map((lesson) => ({
    name: lesson.name,
    text: texts.get(lesson.name) as string,
    title: titleOf(lesson),
    group: 'The course',
  }));
  const others = PROGRAMS.filter(({ name }) => !lessonOf(name)).map(({ name, text }) =>
    exampleOf(name, text, 'More examples'),
  );
  // Each changed program is an example of its own, so that it runs at once and does not replace the reader's edits.
  const changed = COURSE.map((lesson, index) => ({
    name: changedNameOf(lesson),
    text: changedTextOf(lesson, lessons[index].text),
    title: `${titleOf(lesson)}, changed`,
    group: 'The lessons, each with its change',
  }));
  return [...lessons, ...others, ...changed];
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

function withStrategies(example: Example, strategies: readonly string[] | undefined): Example {
  if (strategies === undefined) return example;
  // A program's own strategies are not known until it runs, so the page checks the names for such a program.
  if (!OWN_STRATEGIES.test(example.text)) checkKnown('strategy', strategies, STRATEGY_NAMES);
  return { ...example, strategies: [...new Set(strategies)] };
}

/**
 * The playground as one page that works from a file, offline. It opens at a built-in scenario or a module, and the
 * options apply to that program.
 */
export async function playgroundPage(
  source: string | undefined,
  { strategies, ...switches }: Switches & Pick<Example, 'strategies'>,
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
  // These assets come to a megabyte, which no other command should have to load.
  const { SCRIPT, WORKER, STYLE, CALLS } = await import('./playground-assets.embed.js');
  const first = own[0]?.name ?? source ?? COURSE[0].name;
  const examples = [...own, ...builtInExamples()].map((each) =>
    each.name === first ? withStrategies(each, strategies) : each,
  );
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
