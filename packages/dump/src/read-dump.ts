import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { badFile, checkingUtf8, peek, type RunControl, reading, withText } from '@swapheap/common';
import type { Dump, DumpFormat } from './graph/graph.js';
import { readImage } from './heap/read-heap.js';
import { readRubyDump } from './ruby/reader.js';
import { readV8Snapshot } from './v8/read-snapshot.js';

const HEAD_BYTES = 1 << 16;
const V8_START =
  /^\s*\{\s*"(snapshot"\s*:\s*\{|(nodes|edges)"\s*:\s*\[\s*[\d\]]|(strings|samples|locations|trace_tree|trace_function_infos)"\s*:\s*\[)/;
const RUBY_RECORD = /"type"\s*:\s*"ROOT"|"address"\s*:\s*"0x[\da-f]+"/i;

function formatOf(head: string): DumpFormat {
  if (head.startsWith('swapheap') && head.includes('\0')) return 'image';
  if (V8_START.test(head)) return 'v8';
  if (/^\s*\{/m.test(head) && RUBY_RECORD.test(head) && !/^\s*\[/.test(head)) return 'ruby';
  if (head.trim() === '') throw badFile('the file is empty');
  // The file may hold secrets, so no message quotes it.
  throw badFile('not a V8 heap snapshot or a Ruby ObjectSpace.dump_all file, nor a swapheap image');
}

/** Reads a dump of any kind. All but an image are read as a stream. */
export function readDump(path: string, { signal, onProgress }: RunControl): Promise<Dump> {
  return reading(path, async () => {
    const { size } = await stat(path);
    const onRead = (bytes: number): void => {
      signal?.throwIfAborted();
      onProgress?.({ task: 'Reading', detail: basename(path), fraction: size === 0 ? 0 : Math.min(1, bytes / size) });
    };
    return withText(path, { onRead }, async (text) => {
      const [head, chunks] = await peek(text, HEAD_BYTES);
      const format = formatOf(head.toString('utf8', 0, HEAD_BYTES));
      if (format === 'image') return readImage(head, chunks);
      const warnings: string[] = [];
      const checked = checkingUtf8(chunks, warnings);
      const dump = await (format === 'v8' ? readV8Snapshot(checked, size) : readRubyDump(checked));
      return { ...dump, warnings: [...warnings, ...dump.warnings] };
    });
  });
}
