import { transform } from 'sucrase';

/** One module of JavaScript or TypeScript, as CommonJS. Every line keeps its number, so no source map is needed. */
export function compile(text: string): string {
  return transform(text, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code;
}
