import { fromBase64 } from '../../../base64.js';
import type { StrategyFacts } from '../../document.js';
import { byId } from './dom.js';

/** The data that the page was written with. */
export function unpack<Data>(): Promise<Data & { readonly strategies: readonly StrategyFacts[] }> {
  const bytes = fromBase64(byId('data').textContent ?? '');
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}
