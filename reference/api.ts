// Writes the API pages of the reference as Markdown. TypeDoc finds the public names in the built types, reads their doc
// comments and resolves their links.
import { fileURLToPath } from 'node:url';
import {
  Application,
  type CommentDisplayPart,
  Converter,
  type DeclarationReflection,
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

const declarations = new Map<Reflection, readonly TypeScript.Declaration[]>();

/** A declaration as its author wrote it, less the members of a class or an interface, which have entries of their own. */
function codeOf(entry: Reflection): string {
  const texts = (declarations.get(entry) ?? []).map((node) => {
    const text = node.getText().replace(/^(export )?(declare )?|;$/g, '');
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
  return parts.join('');
}

function entryOf(entry: DeclarationReflection): string[] {
  const members = entry.kindOf(ReflectionKind.ClassOrInterface) ? (entry.children ?? []) : [];
  const own = members.filter((member) => declarations.get(member)?.length && !member.inheritedFrom);
  const items = own.filter(isItem).map((item) => {
    const code = codeOf(item).replace(/\/\*\*.*?\*\/|^readonly /gs, '');
    return `- \`${code.replace(/\s+/g, ' ')}\`: ${textOf(item).replaceAll('\n', '\n  ')}`;
  });
  const categories = entry.categories ?? [];
  const order = (member: DeclarationReflection): number =>
    categories.findIndex(({ title, children }) => title !== 'Other' && children.includes(member));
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
    items.join('\n'),
    contents.join(''),
    ...sections.flatMap(entryOf),
  ];
}

function indexLine(title: string, entries: readonly Reflection[]): string {
  const links = entries.map((entry) => `[\`${entry.name}\`](${linkTo(entry)})`);
  return links.length === 0 ? '' : `- **${title}:** ${links.join(', ')}\n`;
}

async function pageOf(specifier: string, types: string): Promise<string> {
  const app = await Application.bootstrapWithPlugins(
    {
      entryPoints: [types],
      tsconfig: 'reference/tsconfig.typedoc.json',
      plugin: [fileURLToPath(import.meta.resolve('typedoc-plugin-missing-exports'))],
      // A type that a signature mentions gets an entry, even if its name is not exported.
      ...{ placeInternalsInOwningModule: true },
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
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, entry) => {
    const symbol = context.getSymbolFromReflection(entry);
    const isConstructor = entry.kindOf(ReflectionKind.Constructor);
    const owner = entry.parent && context.getSymbolFromReflection(entry.parent);
    const named = isConstructor ? owner?.members?.get(TypeScript.InternalSymbolName.Constructor) : symbol;
    declarations.set(entry, named?.declarations ?? []);
  });
  const categories = (await app.convert())?.categories;
  if (categories === undefined) throw new Error(`TypeDoc found no names with a @category tag in ${types}.`);
  const blocks = [
    `# API: ${specifier}`,
    `These are the names that you can import from \`${specifier}\`. This page is generated from their doc comments.`,
    categories.map(({ title, children }) => indexLine(title, children)).join(''),
    ...categories.flatMap(({ title, children }) => [
      `## ${title}`,
      ...children.filter((child) => child.isDeclaration()).flatMap(entryOf),
    ]),
  ];
  return `${blocks
    .map((block) => block.trim())
    .filter(Boolean)
    .join('\n\n')}\n`;
}

/** Returns the text of each page, by the name of its file. */
export async function apiPages(): Promise<Record<string, string>> {
  const pages: Record<string, string> = {};
  for (const { specifier, types, page } of ENTRY_POINTS) pages[page] = await pageOf(specifier, types);
  return pages;
}
