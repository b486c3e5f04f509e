import { STRATEGY_NAMES } from '@swapheap/common';

const keyWith = (more: string): string => `
<dialog id="key" aria-labelledby="key-title">
  <form method="dialog"><h2 id="key-title">Key</h2><button>Close</button></form>
  <dl>${more}
    <dt>Hen#6</dt><dd>The sixth object made. It keeps that label when it moves.</dd>
    <dt>ex-Egg#1</dt><dd>A forwarder: what is left of an object that became another.</dd>
    <dt>clean-up</dt><dd>Under adaptive(), one sweep that retires every forwarder and turns the read barrier off.</dd>
    <dt>@12</dt><dd>An address in the arena, counted in words along the ruler. A word is 4 bytes.</dd>
    <dt>h3</dt><dd>A handle: an entry of the handle table, which holds an address or another handle. Each row shows who holds the handle, the entry, and the object.</dd>
    <dt>no id</dt><dd>An object is a header word, an id word, and its slots. It has no id until the program asks for one.</dd>
    <dt>int 7</dt><dd>A slot that holds the integer 7, and no reference.</dd>
    <dt>Arrows</dt><dd>In the arena: a move, dashed while it is only planned, or in amber the way that a forwarder points. In the graph: a reference, with its field's name and any handle that it goes through.</dd>
    <dt>+3 refs</dt><dd>Three of an object's references lead to objects that are not drawn. Click it to bring them in.</dd>
    <dt><i class="white">○</i> <i class="grey">◐</i> <i class="black">●</i></dt><dd>In a collection: not found yet; on the work list; scanned.</dd>
    <dt><i class="garbage"></i> <i class="forwarder">↪</i> <i class="swept"></i></dt><dd>Garbage; redirected; swept.</dd>
    <dt><i class="old"></i> <i class="remembered"></i></dt><dd>With generations: old; remembered. A thick line is the boundary.</dd>
    <dt>The chart</dt><dd>The size of the heap, up to its peak. Lines are collections, dotted if young; triangles are becomes; squares are clean-ups. Drag along it to move.</dd>
    <dt>step 12 of 77</dt><dd>Strategies keep time with each other, so at some steps one has nothing to do, and waits. The menu after their names puts a second beside the first.</dd>
    <dt>← → space</dt><dd>One step; play. Home and End go to the first and last step. <kbd>k</kbd> passes over the stack's traffic, or stops doing so.</dd>
    <dt>s a p b</dt><dd>The next source line, allocation, phase, and become, clean-up or collection. Capitals go back.</dd>
    <dt>/ ${STRATEGY_NAMES.map((_, index) => index + 1).join(' ')} d</dt><dd>Search; one strategy alone; light or dark. Drag the picture to pan, and scroll or pinch to zoom.</dd>
  </dl>
</dialog>`;

const FOOTER = `
<footer>
  <div id="chart"><input id="scrub" type="range" min="0" value="0" aria-label="Step"><div id="plot"></div></div>
  <p id="arrows" role="status"></p>
  <div id="stepping">
    <button id="back" title="One step back (←)" aria-label="Back">◀<span> Back</span></button>
    <button id="play" title="Play or pause (space)">Play</button>
    <button id="forward" title="One step forward (→)" aria-label="Step"><span>Step </span>▶</button>
    <button id="line" title="Next source line (s; S goes back)"><span>Next </span>line</button>
    <button id="allocation" title="Next allocation (a; A goes back)">alloc<span>ation</span></button>
    <button id="phase" title="Next phase (p; P goes back)">phase</button>
    <button id="operation" title="Next become, clean-up or collection (b; B goes back)"><span>become or </span>GC</button>
    <label title="Pass over pushes and pops (k)"><input id="skip" type="checkbox"> Skip stack</label>
    <a id="position" title="A link to this step"></a>
  </div>
</footer>`;

/** The playground adds `controls` to the header, an `editor`, and its own `keys` to the Key. */
export function viewerMarkup({ controls = '', editor = '', keys = '' } = {}): string {
  return `
<header>
  <h1>swapheap</h1>
  <select id="show" aria-label="Scenario"></select>
  ${controls}
  <div id="tabs" role="group" aria-label="Strategies shown"></div>
  <form id="find" role="search"><input id="search" type="search" list="names" placeholder="Find" title="Find an object or a class (/)" aria-label="Find an object or a class"><datalist id="names"></datalist></form>
  <button id="classes" title="What each class retains">Classes</button>
  <button id="help" title="What the signs and keys mean (?)">Key</button>
  <button id="theme" title="Light or dark (d)" aria-label="Light or dark">◐</button>
</header>
<main>
  <section id="source" aria-label="Program">${editor}<div id="listing" tabindex="0" role="group" aria-label="Source"></div></section>
  <div id="story">
    <p id="warnings" role="alert" hidden></p>
    <p id="failure" role="alert" tabindex="0" hidden></p>
    <p id="note" tabindex="0">Loading…</p>
    <noscript>This page needs JavaScript.</noscript>
    <div id="panes"></div>
    <section id="inspector" aria-label="Details" hidden></section>
  </div>
  <p id="spoken" role="status"></p>
</main>
${FOOTER}
${keyWith(keys)}`;
}
