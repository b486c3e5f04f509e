import { badFile } from '@swapheap/common';
import * as z from 'zod';

const headerSchema = z.object({
  meta: z.object({
    node_fields: z.array(z.string()),
    node_types: z.array(z.unknown()),
    edge_fields: z.array(z.string()),
    edge_types: z.array(z.unknown()),
  }),
  node_count: z.number().optional().catch(undefined),
  edge_count: z.number().optional().catch(undefined),
});
export type Header = z.infer<typeof headerSchema>;

export function parseHeader(text: string | undefined): Header {
  try {
    return headerSchema.parse(JSON.parse(text ?? ''));
  } catch {
    throw badFile('damaged: "snapshot" is not a header with the four lists of fields and types in "meta"');
  }
}

export function typeNames(fields: readonly string[], types: readonly unknown[]): string[] {
  const list = [types[fields.indexOf('type')], ...types].find(Array.isArray);
  const names = z.array(z.string()).safeParse(list).data;
  if (names === undefined) throw badFile('damaged: snapshot.meta has no list of type names');
  return names;
}
