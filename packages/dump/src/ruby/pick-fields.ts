// Reads a record without parsing it, for text that is not JSON or is too long to parse cheaply.
// A quote inside a well-formed string follows a backslash, so a string's contents never match these patterns.

/** The fields of a record that matter. Each may be anything, since the file says what it likes. */
export interface RubyRecord {
  readonly address?: unknown;
  readonly type?: unknown;
  readonly class?: unknown;
  readonly name?: unknown;
  readonly real_class_name?: unknown;
  readonly struct?: unknown;
  readonly references?: unknown;
  readonly memsize?: unknown;
  readonly root?: unknown;
  readonly file?: unknown;
  readonly line?: unknown;
  readonly method?: unknown;
}

const field = (key: string, value: string): RegExp => new RegExp(String.raw`[{,]\s*"${key}"\s*:\s*${value}`);
const TEXT_FIELDS = ['address', 'type', 'class', 'name', 'real_class_name', 'root'].map(
  (key) => [key, field(key, String.raw`("(?:[^"\\]|\\.){0,4096}")`)] as const,
);
const REFERENCES = field('references', String.raw`\[([^\]]*)`);
/** Digits that the text ends in may have been cut short, and give no size. */
const MEMSIZE = field('memsize', String.raw`(?:"?(\d+)"?\s*[,}])?`);
const TRACE_START = field('(?:file|method)', '"');
const AFTER_TRACE = field('(?:generation|memsize)', '');
const TRACE_END = '"generation"';
/** A lost newline joins two records, and the fields of one must not be taken for the other's. */
const LATER_RECORD = /\S\s*\{\s*"(?:address"\s*:\s*"0x|type"\s*:\s*"ROOT")/;

/** Whether the record has reached the fields of allocation tracing, in which Ruby may write any byte at all. */
export function isTraced(text: string): boolean {
  return TRACE_START.test(text);
}

/** Whether a traced record ends here. Stray bytes may end a line with a brace, but are too few to spell a key. */
export function endsTraced(line: string): boolean {
  return line.endsWith('}') && AFTER_TRACE.test(line);
}

/** Undefined unless the text is a single record that says at least what it is, and where. */
export function pickFields(wholeText: string): RubyRecord | undefined {
  const text = withoutTrace(wholeText);
  if (!text.trimStart().startsWith('{') || LATER_RECORD.test(wholeText)) return undefined;
  const texts: RubyRecord = Object.fromEntries(
    TEXT_FIELDS.map(([key, pattern]) => [key, textOf(pattern.exec(text)?.[1])]),
  );
  if (texts.type === undefined || (texts.address === undefined && texts.type !== 'ROOT')) return undefined;
  const size = MEMSIZE.exec(text);
  return {
    ...texts,
    references: itemsOf(REFERENCES.exec(text)?.[1] ?? ''),
    memsize: size === null ? undefined : Number(size[1]),
  };
}

/** Cuts out `file` and `method`, whose stray bytes could pass for a field. */
function withoutTrace(text: string): string {
  const start = text.search(TRACE_START);
  const end = text.lastIndexOf(TRACE_END);
  return start >= 0 && end > start ? `${text.slice(0, start)},${text.slice(end)}` : text;
}

/** Ruby writes a class's name unescaped, so one that is not JSON is taken as it stands. */
function textOf(quoted: string | undefined): string | undefined {
  try {
    return quoted === undefined ? undefined : JSON.parse(quoted);
  } catch {
    return quoted?.slice(1, -1);
  }
}

/** One at a time, since a single array may hold millions. */
function* itemsOf(list: string): Generator<string> {
  if (list.trim() === '') return;
  for (let start = 0; start < list.length; ) {
    const comma = list.indexOf(',', start);
    const end = comma < 0 ? list.length : comma;
    const item = list.slice(start, end).trim();
    yield item.startsWith('"') && item.endsWith('"') ? item.slice(1, -1) : '';
    start = end + 1;
  }
}
