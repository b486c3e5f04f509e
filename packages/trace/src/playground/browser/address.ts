// The address of the page, from its `#`: which program, with which switches, at which step.
import { fromBase64, toBase64 } from '../../base64.js';
import type { Switches } from '../program.js';

export interface Address {
  readonly name: string | undefined;
  /** Left out if the program is one of the page's examples, unchanged. */
  readonly text: string | undefined;
  readonly switches: Switches;
  readonly step: number | undefined;
}

const DAMAGED = 'The program in this link is damaged. Was the link cut short?';

const encode = (text: string): string =>
  toBase64(new TextEncoder().encode(text)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');

function decode(code: string): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(fromBase64(code.replaceAll('-', '+').replaceAll('_', '/')));
  } catch {
    throw new Error(DAMAGED);
  }
}

export function hashOf({ name, text, switches: { stress, generational, bytes }, step }: Address): string {
  const flag = (value: boolean | undefined): number | undefined => (value === undefined ? undefined : Number(value));
  const fields = { name, stress: flag(stress), generational: flag(generational), bytes, step, length: text?.length };
  const all = Object.entries({ ...fields, program: text === undefined ? undefined : encode(text) });
  return `#${new URLSearchParams(all.flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]])))}`;
}

export function addressIn(hash: string): Address {
  const fields = new URLSearchParams(hash.slice(1));
  const numberAt = (key: string): number | undefined =>
    /^\d{1,12}$/.test(fields.get(key) ?? '') ? Number(fields.get(key)) : undefined;
  const flagAt = (key: string): boolean | undefined => (fields.has(key) ? numberAt(key) === 1 : undefined);
  const length = numberAt('length');
  const text = fields.has('program') || length !== undefined ? decode(fields.get('program') ?? '') : undefined;
  // Mail and chat cut long links, and what is left may still decode.
  if (length !== undefined && length !== text?.length) throw new Error(DAMAGED);
  return {
    name: fields.get('name') ?? undefined,
    text,
    switches: { stress: flagAt('stress'), generational: flagAt('generational'), bytes: numberAt('bytes') },
    step: numberAt('step'),
  };
}
