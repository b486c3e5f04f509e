// Writes the API pages of the reference as Markdown. TypeDoc finds the public names in the built types, reads their doc
// comments and resolves their links.
import {
  Application,
  type CommentDisplayPart,
  type Context,
  Converter,
  type DeclarationReflection,
  type ProjectReflection,
  Reflection,
  ReflectionKind,
  TSConfigReader,
  TypeScript,
} from 'typedoc';

const ENTRY_POINTS = [
  { specifier: 'swapheap', types: 'dist/index.d.ts', page: 'api.md' },
  { specifier: 'swapheap/trace', types: 'dist/trace/types/index.d.ts', page: 'api-trace.md' },
  { specifier: 'swapheap/bench', types: 'dist/bench/types/index.d.ts', page: 'api-bench.md' },
];

/** The order of the `@category` tags, both of a page and of a class's members. */
const CATEGORIES = [
  ...['The heap', 'Making objects', 'Reading and writing', 'Roots', 'Identity', 'Values and roots', 'Classes'],
  ...['Tables, lists and strings', 'Become', 'Collection', 'Looking inside', 'Images', 'Strategies'],
  ...['Scenarios', 'Recording', 'Reading traces', 'Showing traces'],
  ...['Running benchmarks', 'Workloads', 'Results', 'Inspecting dumps'],
  ...['Errors', 'Events', 'Writing a strategy', '*'],
];

/** Within a category, what a program calls comes before the types that go with it. */
const { Class, Function: Call, Variable, Interface, TypeAlias } = ReflectionKind;
const KINDS = [Class, Call, Variable, Interface, TypeAlias];

const declarations = new Map<Reflection, readonly TypeScript.Declaration[]>();

/** A declaration as its author wrote it, less the members of a class or an interface, which have entries of their own. */
function codeOf(entry: Reflection): string {
  const texts = (declarations.get(entry) ?? []).map((node) => {
    const text = node.getText().replace(/^(export )?(declare )?|;$|(?<=^[\w ]+\?: .*) \| undefined(?=;$)/g, '');
    if (entry.kindOf(ReflectionKind.ClassOrInterface)) return text.slice(0, text.indexOf(' {'));
    // The type of a zod schema runs to hundreds of lines, and the page of formats says the same in words.
    return entry.kindOf(ReflectionKind.Variable) ? `const ${text.replace(/(z\.Zod\w+)<.*/s, '$1')}` : text;
  });
  return texts.join('\n');
}

const isMember = (entry: Reflection): boolean => entry.parent?.kindOf(ReflectionKind.ClassOrInterface) ?? false;

function titleOf(entry: Reflection): string {
  if (entry.kindOf(ReflectionKind.Constructor)) return `new ${entry.parent?.name}`;
  return isMember(entry) ? `${entry.parent?.name}.${entry.name}` : entry.name;
}

function summaryOf(entry: DeclarationReflection): CommentDisplayPart[] {
  const commented = [entry, ...entry.getAllSignatures()].find(({ comment }) => comment?.summary.length);
  return commented?.comment?.summary ?? [];
}

/** A property that one paragraph describes is an item of its owner's list. Everything else has a heading. */
const isItem = (entry: DeclarationReflection): boolean =>
  entry.kindOf(ReflectionKind.Property) && !summaryOf(entry).some(({ text }) => text.includes('\n\n'));

const anchorOf = (title: string): string =>
  `#${title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')}`;

function linkTo(target: Reflection): string {
  const { parent } = target;
  const hasHeading =
    target.isDeclaration() && (parent?.kindOf(ReflectionKind.Project) || (isMember(target) && !isItem(target)));
  return hasHeading || parent === undefined ? anchorOf(titleOf(target)) : linkTo(parent);
}

function textOf(entry: DeclarationReflection): string {
  const parts = summaryOf(entry).map((part) => {
    if (part.kind !== 'inline-tag') return part.text;
    return part.target instanceof Reflection ? `[\`${part.text}\`](${linkTo(part.target)})` : `\`${part.text}\``;
  });
  // A heading in a comment must rank below that of its entry.
  return parts.join('').replace(/^#+ /gm, '#### ');
}

function entryOf(entry: DeclarationReflection): string[] {
  const members = entry.kindOf(ReflectionKind.ClassOrInterface) ? (entry.children ?? []) : [];
  const own = members.filter((member) => summaryOf(member).length > 0 && !member.inheritedFrom);
  const items = own.filter(isItem).map((item) => {
    const code = codeOf(item).replace(/\/\*\*.*?\*\/|^readonly /gs, '');
    return `- \`${code.replace(/\s+/g, ' ')}\`: ${textOf(item).replaceAll('\n', '\n  ')}`;
  });
  const categories = entry.categories ?? [];
  const order = (member: DeclarationReflection): number =>
    categories.findIndex(({ children }) => children.includes(member));
  const sections = own.filter((member) => !isItem(member)).sort((a, b) => order(a) - order(b));
  const contents = categories.map(({ title }, index) =>
    indexLine(
      title,
      sections.filter((member) => order(member) === index),
    ),
  );
  return [
    `${isMember(entry) ? '####' : '###'} ${titleOf(entry)}`,
    `\`\`\`ts\n${codeOf(entry)}\n\`\`\``,
    textOf(entry),
    // The members do not belong under the last heading of the comment.
    items.length > 0 && /^#/m.test(textOf(entry)) ? '#### Members' : '',
    items.join('\n'),
    contents.join(''),
    ...sections.flatMap(entryOf),
  ];
}

function indexLine(title: string, entries: readonly Reflection[]): string {
  const links = entries.map((entry) => `[\`${entry.name}\`](${linkTo(entry)})`);
  return links.length === 0 ? '' : `- **${title}:** ${links.join(', ')}\n`;
}

function pageOf(specifier: string, project: ProjectReflection): string {
  const rank = (entry: Reflection): number => KINDS.indexOf(entry.kind);
  const categories = (project.categories ?? []).map(({ title, children }) => ({
    title,
    entries: children.filter((child) => child.isDeclaration()).sort((a, b) => rank(a) - rank(b)),
  }));
  const blocks = [
    `# API: ${specifier}`,
    `This page describes what you can import from \`${specifier}\`. It is generated from the doc comments.`,
    categories.map(({ title, entries }) => indexLine(title, entries)).join(''),
    ...categories.flatMap(({ title, entries }) => [`## ${title}`, ...entries.flatMap(entryOf)]),
  ];
  return blocks.flatMap((block) => (block === '' ? [] : `${block.trim()}\n`)).join('\n');
}

function noteDeclarations(context: Context, entry: DeclarationReflection): void {
  const owner = entry.parent && context.getSymbolFromReflection(entry.parent);
  const symbol = entry.kindOf(ReflectionKind.Constructor)
    ? owner?.members?.get(TypeScript.InternalSymbolName.Constructor)
    : context.getSymbolFromReflection(entry);
  declarations.set(entry, symbol?.declarations ?? []);
}

/** Returns the text of each page, by the name of its file. */
export async function apiPages(): Promise<Record<string, string>> {
  const app = await Application.bootstrapWithPlugins(
    {
      tsconfig: 'reference/tsconfig.typedoc.json',
      // A signature may mention a type that has its entry on another page.
      validation: { notExported: false },
      excludeExternals: true,
      disableSources: true,
      skipErrorChecking: true,
      readme: 'none',
      sort: ['source-order'],
      categoryOrder: CATEGORIES,
      logLevel: 'Warn',
    },
    [new TSConfigReader()],
  );
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, noteDeclarations);
  const pages: Record<string, string> = {};
  for (const { specifier, types, page } of ENTRY_POINTS) {
    app.options.setValue('entryPoints', [types]);
    const project = await app.convert();
    if (project !== undefined) app.validate(project);
    if (project === undefined || app.logger.hasWarnings()) throw new Error(`TypeDoc found faults in ${types}.`);
    pages[page] = pageOf(specifier, project);
  }
  return pages;
}
