// The heap's public calls, read from its source, so that the playground's completions cannot fall behind it.
import { readFileSync } from 'node:fs';
import { parseSync } from 'rolldown/utils';

interface Call {
  readonly owner: string;
  readonly name: string;
  readonly signature: string;
  readonly doc: string;
}

/** Each owner as a program writes it, its type, and the file that declares that. */
const OWNERS = [
  ['heap', 'Heap', 'heap.ts'],
  ['stack', 'Stack', 'roots/stack.ts'],
  ['tables', 'Tables', 'collections/tables.ts'],
  ['lists', 'Lists', 'collections/lists.ts'],
  ['strings', 'Strings', 'objects/strings.ts'],
] as const;

function callsOf(owner: string, type: string, file: string): Call[] {
  const text = readFileSync(new URL(`../packages/heap/src/${file}`, import.meta.url), 'utf8');
  const { program, comments } = parseSync(file, text);
  const [members] = program.body.flatMap((statement) => {
    const declared = statement.type === 'ExportNamedDeclaration' ? statement.declaration : null;
    const hasMembers = declared?.type === 'ClassDeclaration' || declared?.type === 'TSInterfaceDeclaration';
    return hasMembers && declared.id?.name === type ? [declared.body.body] : [];
  });
  return members.flatMap((member) => {
    const doc = comments.find(({ end }) => end <= member.start && text.slice(end, member.start).trim() === '')?.value;
    if (doc === undefined || !('key' in member) || member.key.type !== 'Identifier') return [];
    const { name, end } = member.key;
    if (member.computed || member.accessibility === 'private' || name === 'constructor' || doc.includes('@internal'))
      return [];
    const rest = text.slice(
      end,
      member.type === 'MethodDefinition' ? (member.value.body?.start ?? member.end) : member.end,
    );
    const isCall = 'kind' in member && member.kind === 'method';
    const signature = isCall ? rest.replace(/\s+/g, ' ').replace(/[; ]+$/, '') : '';
    const [summary] = doc
      .replace(/^ *\* ?/gm, '')
      .trim()
      .split('\n\n');
    const plain = summary.replace(/\{@link (?:[^|}]*\| )?([^}]+)\}/g, '`$1`').replace(/\s+/g, ' ');
    return { owner, name, signature, doc: plain };
  });
}

export const heapCalls = (): Call[] => OWNERS.flatMap(([owner, type, file]) => callsOf(owner, type, file));
