import { size } from '@swapheap/common';
import { viewerMarkup } from '../viewer/markup.js';

const SIZES = [128, 256, 1024, 4096, 2 ** 16, 2 ** 20];

const FILES = `
<button id="open" title="Open a program or stored traces, or drop them on the page">Open</button>
<input id="files" type="file" multiple hidden>
<button id="save" title="Save the trace of the first strategy in view">Save trace</button>`;

const EDITOR = `
<div id="bar">
  <button id="run" title="Run the program (Ctrl-Enter)">Run</button>
  <label title="Collect at every allocation"><input id="stress" type="checkbox"> stress</label>
  <label title="Mostly collect only the young objects"><input id="generational" type="checkbox"> generational</label>
  <select id="bytes" aria-label="Size of the heap" title="Size of the heap">
    <option value="">any size</option>${SIZES.map((bytes) => `<option value="${bytes}">${size(bytes)}</option>`).join('')}
  </select>
</div>
<div id="editor"></div>
<pre id="output" tabindex="0" role="log" aria-label="What the program logged" hidden></pre>
<div id="status-bar"><span id="status" role="status"></span><button id="revert" title="Put the original text back">Revert</button></div>`;

const KEYS = `
<dt>e Esc</dt><dd>Edit the program; go back to stepping. The label beside the chart says what the arrow keys will do.</dd>
<dt>Ctrl-Enter</dt><dd>Run the program, and go back to stepping.</dd>
<dt>t n</dt><dd>Try the lesson's change, or go back from it; open the next lesson.</dd>`;

export const playgroundMarkup = (): string => viewerMarkup({ controls: FILES, editor: EDITOR, keys: KEYS });
