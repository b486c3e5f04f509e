import * as z from 'zod';
import { BenchError } from '../errors.js';

const callable = z.custom<unknown>((value) => typeof value === 'function', 'must be a function');
const exportsSchema = z
  .object({
    workloads: z
      .array(
        z.object({
          name: z.string().min(1),
          description: z.string().optional(),
          maxBytes: z.int().positive().optional(),
          prepare: callable,
        }),
      )
      .optional(),
    strategies: z.unknown().optional(),
  })
  .refine(
    ({ workloads, strategies }) => workloads !== undefined || strategies !== undefined,
    'it must export `workloads`, `strategies` or both, or else a scenario as its default',
  );

export function checkExports(file: string, exported: unknown): void {
  const parsed = exportsSchema.safeParse(exported);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new BenchError('BAD_FILE', `${file}: ${[path.join('.'), message].filter(Boolean).join(': ')}`);
  }
}
