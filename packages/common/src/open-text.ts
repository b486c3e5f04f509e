// Turns a file as people really have it into plain UTF-8, judging by content alone: gzipped or not, UTF-8 or UTF-16,
// with or without a byte-order mark.
import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { getHeapStatistics } from 'node:v8';
import { constants, createGunzip } from 'node:zlib';
import { isGzip, utf16Of } from './encodings.js';
import { FileGuard } from './file-guard.js';

export type Chunks = AsyncIterableIterator<Buffer>;

const CHUNK_BYTES = 1 << 20;
const UTF8_MARK = 'efbbbf';

const OLD_SPACE_FLAG = /--max[-_]old[-_]space[-_]size=([1-9]\d*)/g;

/**
 * A guard for one file, to suit the heap of this process. V8's own figure includes a young generation of up to 192 MiB, which
 * holds nothing for long. That matters only in a heap that a flag has made small, so the flag is read too.
 */
export function newFileGuard(): FileGuard {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const megabytes = Number([...flags.matchAll(OLD_SPACE_FLAG)].at(-1)?.[1] ?? Number.POSITIVE_INFINITY);
  return new FileGuard(Math.min(getHeapStatistics().heap_size_limit, megabytes * 2 ** 20));
}

/** At least the first `length` bytes if there are that many, and a stream that still starts at the beginning. */
export async function peek(chunks: Chunks, length: number): Promise<[Buffer, Chunks]> {
  const taken: Buffer[] = [];
  for (let total = 0; total < length; ) {
    const next = await chunks.next();
    if (next.done) break;
    total += next.value.length;
    taken.push(next.value);
  }
  const head = Buffer.concat(taken);
  return [head, after(head, chunks)];
}

async function* after(head: Buffer, rest: Chunks): Chunks {
  try {
    yield head;
    yield* rest;
  } finally {
    await rest.return?.();
  }
}

async function* reencoded(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
}

async function decoded(raw: Chunks): Promise<Chunks> {
  const [head, chunks] = await peek(raw, 3);
  const encoding = utf16Of(head);
  if (encoding !== undefined) return reencoded(chunks, encoding);
  if (head.toString('hex', 0, 3) !== UTF8_MARK) return chunks;
  await chunks.next();
  return after(head.subarray(3), chunks);
}

interface OpenOptions {
  /** Called with the number of bytes of the file itself that have been read so far. */
  readonly onRead?: (bytes: number) => void;
  /** Whether truncated gzip data simply ends, instead of being an error. */
  readonly mayBeCut?: boolean;
}

async function openText(path: string, signal: AbortSignal, { onRead, mayBeCut }: OpenOptions): Promise<Chunks> {
  async function* file(): Chunks {
    const stream = createReadStream(path, { highWaterMark: CHUNK_BYTES, signal });
    for await (const chunk of stream) {
      onRead?.(stream.bytesRead);
      yield chunk;
    }
  }
  const [head, chunks] = await peek(file(), 2);
  if (!isGzip(head)) return decoded(chunks);
  const finishFlush = mayBeCut ? constants.Z_SYNC_FLUSH : constants.Z_FINISH;
  // An error reaches the reader through the last stream.
  const inflated = pipeline(
    Readable.from(chunks),
    createGunzip({ chunkSize: CHUNK_BYTES, finishFlush }),
    () => undefined,
  );
  return decoded(inflated[Symbol.asyncIterator]());
}

/** Gives `read` the file's text as UTF-8, and closes the file when `read` is done, even if it stopped early. */
export async function withText<Result>(
  path: string,
  options: OpenOptions,
  read: (chunks: Chunks) => Promise<Result>,
): Promise<Result> {
  const finished = new AbortController();
  try {
    return await read(await openText(path, finished.signal, options));
  } finally {
    finished.abort();
  }
}
