import { TraceError } from '../errors.js';
import type { Trace } from '../format.js';
import { Timeline } from '../replay/timeline/timeline.js';
import { VIEWER_SCRIPT, VIEWER_STYLE } from './assets.embed.js';
import { pageOf } from './document.js';
import { viewerMarkup } from './markup.js';
import { groupsOf, withinLimit } from './trace-groups.js';

/**
 * Returns the HTML of a page that steps through `traces`. The page holds everything that it needs, including any source
 * text in the traces, so it works from a file and offline. Never collects.
 *
 * Traces that have the same name and level but different strategies are shown side by side. A page holds at most
 * 2,000,000 events. If there are more, the longest traces are cut short, and the page says so.
 *
 * Throws a {@link TraceError} of code `USAGE` if `traces` is empty. The code is `BAD_FILE` if a trace cannot be
 * replayed, because its events contradict each other or its heap is larger than 2^24 words.
 *
 * @category Showing traces
 */
export function viewerPage(traces: readonly Trace[]): string {
  if (traces.length === 0) throw new TraceError('USAGE', 'there is no trace to view');
  const shown = withinLimit(traces);
  // Replaying now reports a damaged trace here, and not as a broken page.
  for (const trace of shown) new Timeline(trace).seek(0);
  return pageOf({
    title: 'swapheap viewer',
    style: VIEWER_STYLE,
    body: viewerMarkup(),
    script: VIEWER_SCRIPT,
    data: { groups: groupsOf(shown) },
  });
}
