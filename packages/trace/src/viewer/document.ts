import { gzipSync } from 'node:zlib';
import { DESCRIPTORS, type StrategyDescriptor } from '@swapheap/gc';

/** What a page knows of a built-in strategy. It comes with the page's data, so that the script needs no collector. */
export type StrategyFacts = Pick<StrategyDescriptor, 'name' | 'caption' | 'costs'>;

interface Parts {
  readonly title: string;
  readonly style: string;
  readonly body: string;
  readonly script: string;
  /** What `unpack` gives the script, together with `strategies`. */
  readonly data: object;
  /** Text to add to the end of the page's content security policy. */
  readonly allowing?: string;
}

/** One self-contained page, which can reach no network. */
export function pageOf({ title, style, body, script, data, allowing = '' }: Parts): string {
  const strategies = DESCRIPTORS.map(({ name, caption, costs }): StrategyFacts => ({ name, caption, costs }));
  // The data travels compressed and in base64, so none of its text is ever part of the markup.
  const packed = gzipSync(JSON.stringify({ ...data, strategies }), { level: 3 }).toString('base64');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'${allowing}">
<title>${title}</title>
<style>${style}</style>
<body>${body}
<script id="data" type="application/gzip">${packed}</script>
<script>${script.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>
</body>
</html>
`;
}
