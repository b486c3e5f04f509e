/** @module-tag slow */
import { readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { openTraces, readTrace } from 'swapheap/trace';
import { beforeAll, expect, it } from 'vitest';
import { inBrowser } from '../../../../test/helpers/browser.js';
import { scratchFolder, swapheap } from '../../../../test/helpers/cli.js';
import { FAULTY } from '../../../../test/helpers/faulty.js';
import { press, SIZES, seriousFaultsOf, texts, unreadableIn } from '../../../../test/helpers/pages.js';

const { path, write } = scratchFolder();
const PAGE = path('play.html');
const programOf = (...lines) => ['export default function (heap, { note }) {', ...lines, '}'].join('\n');
const linkTo = (text) => `#name=tour&program=${Buffer.from(text).toString('base64url')}`;

beforeAll(() => expect(swapheap('play', '--out', PAGE).status).toBe(0));

it('is one page of at most 2 MB', () => expect(statSync(PAGE).size).toBeLessThan(2e6));

it.each([
  ['henhous', /Did you mean henhouse/],
  [write('run.ndjson', ''), /not a JavaScript or TypeScript module.*swapheap view/],
  [path('absent.ts'), /absent\.ts: no such file/],
  [write('long.js', ' '.repeat(300_000)), /up to 256 KiB/],
])('refuses to open at %s', (source, message) => {
  const { status, stderr } = swapheap('play', source, '--out', path('refused.html'));
  expect([status > 0, stderr]).toEqual([true, expect.stringMatching(message)]);
});

it('refuses a strategy that it does not know', () => {
  const { status, stderr } = swapheap('play', '--strategy', 'sweep,handle', '--out', path('refused.html'));
  expect([status, stderr]).toEqual([2, expect.stringMatching(/Did you mean handles/)]);
});

it('warns of an import that it cannot meet', () => {
  const file = write(
    'parts.ts',
    "import type { A } from './a.js';\nimport { int } from 'swapheap';\nimport b from './b.js';",
  );
  expect(swapheap('play', file, '--out', path('parts.html')).stderr).toMatch(/warning: .*imports \.\/b\.js/);
});

inBrowser('the playground', (openFile) => {
  const settle = (page) =>
    page.waitForFunction(() => !/Loading|Running/.test(document.querySelector('main').textContent));
  async function open(options, file = PAGE) {
    const page = await openFile(file, options);
    await settle(page);
    return page;
  }
  async function type(page, text) {
    await page.click('#editor');
    await press(page, 'Control+a');
    await page.keyboard.insertText(text);
    await page.waitForFunction((code) => location.hash.endsWith(code), Buffer.from(text).toString('base64url'));
  }
  async function run(page, text) {
    if (text !== undefined) await type(page, text);
    await press(page, 'Control+Enter');
    await settle(page);
  }
  async function choose(page, label) {
    await page.selectOption('#show', { label });
    await settle(page);
  }
  async function saved(page, strategy) {
    if (strategy !== undefined) await page.click(`#tabs :text-is("${strategy}")`);
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
    return readTrace(await download.path());
  }

  it('records the same events as the command, for its own examples and for a file', async () => {
    const file = write('stale.ts', FAULTY['stale.ts']);
    swapheap('play', file, '--out', path('own.html'));
    const page = await open({}, path('own.html'));
    for (const [source, title] of [
      [file, 'stale.ts'],
      ['henhouse', '4. Become'],
      ['generations', '9. Generations'],
    ]) {
      await choose(page, title);
      for (const { start, events } of await openTraces(source))
        expect(await saved(page, start.strategy)).toEqual({ start, events, warnings: [] });
    }
  });

  it.each([
    [write('exercise.js', programOf('heap.become(heap.root(heap.newArray(0)), heap.newArray(0));')), 'handles'],
    [write('plain.js', programOf('heap.newArray(0);')), 'forwarding,sweep'],
    ['handle-table', 'adaptive,sweep'],
    ['own-strategy', 'mine,handles'],
  ])('runs its first program under the strategies that were chosen (%$)', async (source, names) => {
    swapheap('play', source, '--strategy', names, '--out', path('chosen.html'));
    const page = await open({ viewport: SIZES.laptop }, path('chosen.html'));
    const shown = () => texts(page, '.pane h2 > :first-child');
    expect(await shown()).toEqual(names.split(',').map((name) => `${name}()`));
    await choose(page, '6. Forwarders');
    expect(await shown()).toEqual(['forwarding()', 'sweep()']);
  });

  it('marks the line of each step, and goes to a line that is clicked', async () => {
    const page = await open({ hash: '#name=henhouse' });
    await press(page, 'b');
    expect(await texts(page, '.cm-line.current')).toEqual(['  heap.becomeForward(egg, hen);']);
    await page.click('.cm-gutterElement:text-is("22")');
    expect(await texts(page, '.cm-line.current')).toEqual(['  heap.collect();']);
    await page.click('#tabs :text-is("all")');
    expect(await page.locator('.pane').count()).toBe(4);
  });

  it('shows each kind of error at its line', async () => {
    const page = await open();
    for (const [line, message] of [
      ['let = = 1;', /tour\.ts:3: Syntax error: Unexpected token$/],
      ['const twice = 2;', /tour\.ts:3: Syntax error: .*already been declared/],
      ['throw new Error("<img src=x>");', /tour\.ts:3: <img src=x>/],
      ['heap.get(heap.newArray(1), 5);', /tour\.ts:3: .*5/],
      ['} nothing(); {', /tour\.ts:3: nothing is not defined/],
      ['} import fs from "node:fs"; fs.rm(); {', /tour\.ts:3: Only swapheap can be imported/],
      ['return new Promise(() => setTimeout(() => null.late));', /tour\.ts:3: .*late/],
    ]) {
      await run(page, programOf('const twice = 1;', line));
      expect(await page.textContent('#failure')).toMatch(message);
      expect(await texts(page, '.cm-line.marked')).toEqual([line]);
    }
    await run(page, 'export const run = 1;');
    expect(await page.textContent('#failure')).toMatch(/default export must be a function/);
    expect(await page.locator('img').count()).toBe(0);
  });

  it('takes imports, CommonJS and top-level await, and shows what is logged as text', async () => {
    const page = await open();
    await run(
      page,
      `import { int } from 'swapheap'; const n: number = await 7;\n${programOf('console.log("<b>", heap.inspect(int(n)), { n });')}`,
    );
    expect(await page.textContent('#output')).toBe('<b> 7 {"n":7}');
    await run(page, `module.exports = (heap) => console.log(heap instanceof require('swapheap').Heap);`);
    expect(await page.textContent('#output')).toBe('true');
  });

  it('shows what is logged only once the steps have passed it', async () => {
    const page = await open();
    const body = ['console.log("first");', 'note("a");', 'note("b");', 'console.log("second");'];
    await run(page, `console.log("loaded");\n${programOf(...body)}`);
    const seen = [];
    for (const key of ['Home', 'ArrowRight', 'ArrowRight', 'ArrowRight']) {
      await press(page, key);
      seen.push(await page.textContent('#output'));
    }
    expect(seen).toEqual(['', 'loaded\nfirst', 'loaded\nfirst', 'loaded\nfirst\nsecond']);
    await run(page, 'console.log("before"); throw new Error("no trace");');
    expect(await page.textContent('#output')).toBe('before');
  });

  it('completes the calls of the heap and its parts', async () => {
    const page = await open();
    await type(page, 'heap');
    await page.keyboard.type('.becomeF');
    expect(await page.textContent('.cm-completionInfo')).toMatch(/collect/);
    expect(await texts(page, '.cm-completionLabel')).toEqual(['becomeForward', 'becomeForwardAll']);
    await type(page, 'heap.lists');
    await page.keyboard.type('.');
    await page.waitForSelector('.cm-completionLabel:text-is("push")');
    expect(await texts(page, '.cm-completionLabel')).toEqual(['create', 'get', 'pop', 'push', 'set', 'size']);
  });

  it('has switches that override the options of a program', async () => {
    const page = await open();
    await run(page, `export const options = { stress: true };\n${programOf('heap.newArray(1);')}`);
    const flip = async (action) => {
      await action;
      await settle(page);
      return saved(page, 'sweep');
    };
    const collections = ({ events }) => events.filter(({ type }) => type === 'collect').length;
    expect([await page.isChecked('#stress'), collections(await saved(page, 'sweep'))]).toEqual([true, 1]);
    expect(collections(await flip(page.uncheck('#stress')))).toBe(0);
    expect((await flip(page.check('#generational'))).start.generational).toBe(true);
    await page.selectOption('#bytes', '256');
    await run(page, programOf('heap.newArray(100);'));
    expect(await page.textContent('#failure')).toMatch(/256/);
    expect(page.url()).toContain('stress=0&generational=1&bytes=256');
  });

  it('stops an endless loop and a flood, and keeps their steps', async () => {
    const page = await open();
    await run(page, programOf('heap.root(heap.string("last"), "kept");', 'for (;;) console.log("again");'));
    expect(await page.textContent('#warnings')).toMatch(/had not ended after 4 s/);
    expect(await texts(page, '.node .name')).toEqual(expect.arrayContaining([expect.stringContaining('String#1')]));
    expect((await page.textContent('#output')).split('\n')).toHaveLength(101);
    await run(page, programOf('for (;;) try { heap.newArray(1); } catch {}'));
    expect(await page.textContent('#warnings')).toMatch(/was stopped/);
    await page.click('#back');
    expect(await page.textContent('.sentence')).toMatch(/Array#\d{3}/);
  });

  it('keeps a program from the page and its storage, and from loading anything', async () => {
    const page = await open({ quiet: /Content Security Policy/ });
    // Only the policy could refuse these two, since neither leaves the browser.
    const tries = [
      'document',
      'localStorage',
      'indexedDB.open("a")',
      'await fetch("data:,a")',
      'await import("data:text/javascript,")',
    ];
    const lines = tries.map((code) => `try { ${code}; console.log('reached'); } catch { console.log('refused'); }`);
    await run(page, [...lines, programOf()].join('\n'));
    expect((await page.textContent('#output')).split('\n')).toEqual(tries.map(() => 'refused'));
    await run(page, programOf('JSON.stringify = () => `{"swapheap":{"type":"mark"}}`;', 'heap.newArray(1);'));
    expect(await page.textContent('#failure')).toMatch(/spoiled its own recording/);
  });

  it('shares a program and a step by a link, which runs nothing until Run is pressed', async () => {
    const author = await open();
    await run(author, programOf('console.log("ran é");', 'heap.newArray(1);', 'heap.newArray(2);'));
    await author.click('#back');
    await author.click('#back');
    const { hash } = new URL(author.url());
    const reader = await open({ hash });
    await reader.check('#stress');
    await reader.uncheck('#stress');
    await reader.reload();
    await settle(reader);
    expect(await texts(reader, '#note, #output, .pane')).toEqual(['', expect.stringMatching(/has not run yet/)]);
    await reader.getByRole('button', { name: 'Run' }).click();
    await settle(reader);
    expect(await texts(reader, '.cm-line.current, #output')).toEqual(['heap.newArray(1);', 'ran é']);
    const cut = await open({ hash: hash.slice(0, -8) });
    expect(await cut.textContent('#failure')).toMatch(/cut short/);
  });

  it('keeps edits through a reload, another example and a link, until they are reverted', async () => {
    const page = await open();
    const code = () => page.textContent('.cm-content');
    await type(page, '// mine');
    await page.reload();
    await settle(page);
    expect(await code()).toBe('// mine');
    await page.goto(pathToFileURL(PAGE).href + linkTo('// theirs'));
    await page.waitForSelector('.cm-line:has-text("// theirs")');
    await choose(page, '8. Weakness');
    await choose(page, '1. Marking');
    expect(await code()).toBe('// mine');
    await page.click('#revert');
    expect(await code()).toMatch(/^\/\/ Start here/);
  });

  it('shows the same edits in two tabs, and a file as it is however it was edited before', async () => {
    const first = await open();
    const [second] = await Promise.all([first.waitForEvent('popup'), first.evaluate('void open(location.href)')]);
    await second.waitForSelector('.pane');
    await type(first, '// mine');
    await second.waitForSelector('.cm-line:has-text("// mine")');
    const file = write('file.js', '// on disk');
    for (const edit of ['// once', '// twice']) {
      await first.setInputFiles('#files', file);
      await first.waitForSelector('.cm-line:has-text("// on disk")');
      await type(first, edit);
    }
    expect(await texts(first, '[label="Opened files"] option')).toEqual(['file.js', 'file.js (2)']);
    await second.reload();
    await settle(second);
    await choose(second, 'file.js');
    expect(await second.textContent('.cm-content')).toBe('// twice');
  });

  it('opens stored traces that are dropped on it, and says what is wrong with other files', async () => {
    const page = await open();
    const drop = async (name, bytes) => {
      const dataTransfer = await page.evaluateHandle(
        ([fileName, content]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([new Uint8Array(content)], fileName));
          return transfer;
        },
        [name, [...bytes]],
      );
      await page.dispatchEvent('main', 'drop', { dataTransfer });
    };
    await drop('notes.txt', Buffer.from('hello'));
    await page.waitForSelector('#failure:has-text("notes.txt: not a swapheap trace")');
    await drop('old.gz', gzipSync(Buffer.from(readFileSync('test/fixtures/trace-v1.ndjson', 'utf8'), 'utf16le')));
    await page.waitForSelector('.pane');
    expect(await page.isHidden('#warnings')).toBe(true);
    expect(await saved(page)).toEqual(await readTrace('test/fixtures/trace-v1.ndjson'));
    await page.setInputFiles('#files', 'test/fixtures/trace-v2.ndjson');
    await page.waitForSelector('#listing h2:text-is("generations.ts")');
    const renamed = readFileSync('test/fixtures/trace-v2.ndjson', 'utf8').replaceAll('generations.ts', 'café.ts');
    await drop('utf8.ndjson', Buffer.from(renamed));
    await page.waitForSelector('#listing h2:text-is("café.ts")');
    expect(await page.isHidden('#warnings')).toBe(true);
    await drop('latin1.ndjson', Buffer.from(renamed, 'latin1'));
    await page.waitForSelector('#warnings:has-text("not UTF-8")');
    await page.setInputFiles('#files', write('opened.js', programOf('console.log("ran");')));
    await page.waitForSelector('#note:has-text("has not run yet")');
  });

  it.each(Object.entries(SIZES))('can be read on a %s, and by a screen reader', async (size, viewport) => {
    const page = await open({
      viewport,
      hash: '#name=henhouse&step=22',
      colorScheme: size === 'desktop' ? 'dark' : 'light',
    });
    expect([await unreadableIn(page), await seriousFaultsOf(page)]).toEqual([[], []]);
    await run(page, FAULTY['stale.ts']);
    expect([await unreadableIn(page), await seriousFaultsOf(page)]).toEqual([[], []]);
  });
});
