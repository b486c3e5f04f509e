import { transform } from 'sucrase';

/** One module of JavaScript or TypeScript, as CommonJS. Every line keeps its number, so no source map is needed. */
export function compile(text: string): string {
  // Sucrase makes an expression of a default function with no name, which would then run on into the next statement.
  const named = text.replace(/^(export default (?:async )?function) ?\(/m, '$1 _default(');
  return transform(named, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code;
}
