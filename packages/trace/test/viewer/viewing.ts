import { openTraces, viewerPage } from 'swapheap/trace';
import { inBrowser } from '../../../../test/helpers/browser.js';
import { scratchFolder } from '../../../../test/helpers/cli.js';
import { FAULTY } from '../../../../test/helpers/faulty.js';

/** A group of tests of the viewer. They get `open`, which views scenarios or files, and a folder with the faulty programs. */
export function inViewer(title, tests) {
  const { path, write } = scratchFolder();
  const [stale, throws, leak] = Object.entries(FAULTY).map(([name, text]) => write(name, text));
  inBrowser(title, (openFile) => {
    async function open(sources, options) {
      const traces = (await Promise.all(sources.map((source) => openTraces(source)))).flat();
      const page = await openFile(write('page.html', viewerPage(traces)), options);
      await page.waitForSelector('.pane');
      return page;
    }
    tests({ open, path, write, stale, throws, leak });
  });
}
