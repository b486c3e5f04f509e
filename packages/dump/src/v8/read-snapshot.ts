import type { Dump } from '../graph/graph.js';

/** `fileBytes` is 0 if it is unknown. The reader is imported only now, since each process of a benchmark loads this package. */
export async function readV8Snapshot(chunks: AsyncIterator<Buffer>, fileBytes: number): Promise<Dump> {
  const { V8Reader } = await import('./reader.js');
  return new V8Reader(chunks, fileBytes).read();
}
