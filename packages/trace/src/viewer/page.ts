import { TraceError } from '../errors.js';
import type { Trace } from '../format.js';
import { Timeline } from '../replay/timeline/timeline.js';
import { VIEWER_SCRIPT, VIEWER_STYLE } from './assets.embed.js';
import { pageOf } from './document.js';
import { viewerMarkup } from './markup.js';
import { groupsOf, withinLimit } from './trace-groups.js';

/** The viewer as one page that works from a file, offline. Never collects. */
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
