import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { badFile, reading } from '../errors.js';
import type { RunControl } from '../progress.js';
import type { Dump } from './graph.js';
import { readV8Snapshot } from './v8-reader.js';

export function readDump(path: string, _control: RunControl): Promise<Dump> {
  return reading(path, async () => {
    const { size } = await stat(path);
    const [head] = await createReadStream(path, { end: 99 }).toArray();
    if (head === undefined) throw badFile('the file is empty');
    if (!/^\s*\{\s*"snapshot"/.test(String(head))) throw badFile('not a V8 heap snapshot');
    return readV8Snapshot(createReadStream(path)[Symbol.asyncIterator](), size);
  });
}
