import { gzipSync } from 'node:zlib';
import { TraceError } from '../errors.js';
import type { Trace } from '../format.js';
import { checkEventCount } from '../limits.js';
import { Timeline } from '../replay/timeline.js';
import { VIEWER_SCRIPT, VIEWER_STYLE } from './assets.embed.js';

const BODY = `
<header>
  <h1>swapheap</h1>
  <select id="show" aria-label="Scenario"></select>
  <ul id="legend" aria-label="Legend">
    <li><i class="white">○</i>not found yet</li>
    <li><i class="grey">◐</i>on the work list</li>
    <li><i class="black">●</i>scanned</li>
    <li><i class="garbage"></i>garbage</li>
    <li><i class="husk">↪</i>redirected</li>
    <li><i class="swept"></i>swept</li>
    <li><i class="old"></i>old</li>
    <li><i class="remembered"></i>remembered</li>
  </ul>
  <button id="theme" title="Light or dark (d)">Light / dark</button>
</header>
<p id="warnings" role="alert" hidden></p>
<p id="note">Loading…</p>
<noscript>This page needs JavaScript.</noscript>
<main id="panes"></main>
<aside id="inspector" aria-label="Selected object" hidden></aside>
<footer>
  <button id="back" title="One step back (←)">◀ Back</button>
  <button id="play" title="Play or pause (space)">Play</button>
  <button id="forward" title="One step forward (→)">Step ▶</button>
  <button id="phase" title="Next phase (p; P goes back)">Next phase</button>
  <button id="operation" title="Next become or collection (b; B goes back)">Next become or GC</button>
  <input id="scrub" type="range" min="0" value="0" list="marks" aria-label="Step"><datalist id="marks"></datalist>
  <a id="position" title="A link to this step"></a>
  <span id="keys">← → space p b 1 2 3 · click an object</span>
</footer>`;

/** Traces of one program under different strategies go side by side; each other trace is a show of its own. */
function showsOf(traces: readonly Trace[]): Trace[][] {
  const shows: Trace[][] = [];
  for (const trace of traces) {
    const joins = ({ start }: Trace): boolean =>
      start.name === trace.start.name && start.level === trace.start.level && start.strategy !== trace.start.strategy;
    const show = shows.find((each) => each.every(joins));
    if (show === undefined) shows.push([trace]);
    else show.push(trace);
  }
  return shows;
}

/** The viewer as one page that works from a file, offline. Never collects. */
export function viewerPage(traces: readonly Trace[]): string {
  if (traces.length === 0) throw new TraceError('USAGE', 'there is no trace to view');
  checkEventCount(traces.reduce((sum, { events }) => sum + events.length, 0));
  // Replaying now reports a damaged trace here, and not as a broken page.
  for (const trace of traces) new Timeline(trace).seek(0);
  // The traces travel compressed and in base64, so none of their text is ever part of the markup.
  const data = gzipSync(JSON.stringify(showsOf(traces)), { level: 3 }).toString('base64');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
<title>swapheap viewer</title>
<style>${VIEWER_STYLE}</style>
<body>${BODY}
<script id="data" type="application/gzip">${data}</script>
<script>${VIEWER_SCRIPT}</script>
</body>
</html>
`;
}
