import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import stringWidth from 'string-width';
import { openTraces, scenarios } from 'swapheap/trace';
import { expect, it } from 'vitest';
import { MAIN, scratchFolder } from '../../../../test/helpers/cli.js';
import { FAULTY } from '../../../../test/helpers/faulty.js';
import { Timeline } from '../../src/replay/timeline/timeline.js';
import { Controller } from '../../src/terminal/controller.js';
import { drawScreen, HELP } from '../../src/terminal/screen.js';

const SIZE = { columns: 80, rows: 24 };
const { write } = scratchFolder();
const wide = write(
  'wide.js',
  `export default (heap) => { for (let i = 0; i < 30; i++) heap.root(heap.alloc(heap.defineClass('鶏'.repeat(30) + '\\u001b[2J')), '卵'.repeat(9)); }`,
);

it.each([...scenarios.map(({ name }) => name), wide])(
  'every step of %s fits 80×24, with no escapes or cut sentences',
  { tags: 'slow' },
  async (name) => {
    for (const trace of await openTraces(name)) {
      const timeline = new Timeline(trace);
      for (let step = timeline.first; step <= timeline.last; step++) {
        const lines = drawScreen(timeline, { step, scroll: 0 }, SIZE, false);
        expect(lines.map((line) => stringWidth(line))).toEqual(Array(24).fill(80));
        expect(lines.join('')).not.toContain('\u001b');
        if (name !== wide) expect(lines[22].trimEnd()).not.toMatch(/…$/);
      }
    }
  },
);

it('does what each key says', async () => {
  const timeline = new Timeline((await openTraces('henhouse', { strategy: 'handles' }))[0]);
  const controller = new Controller(timeline);
  const after = (...keys) => {
    for (const key of keys) expect(controller.press(key)).toBe(true);
    return drawScreen(timeline, controller.view, SIZE, false).join('\n');
  };
  expect(after('right', 'right', 'left')).toContain('step 1 of');
  expect(after('t', '6', 'return')).toContain('Allocate Hen#6');
  expect(after('s')).toMatch(/── henhouse\.ts:15 +heap\.set\(north, 'shared', hen\); ─/);
  expect(after('b')).toContain('becomeForward starts');
  expect(after('right', 'right')).toMatch(/▶h0 =h5/);
  expect(after('b', 'p')).toContain('Mark: find every object');
  expect(after('w', '2', 'return')).toContain('north → House#3.own → Egg#2');
  expect(after('x', 'B', 'B')).toContain('becomeForward starts');
  expect(after('end', 'w', '1', 'return')).toMatch(/Egg#1 was freed[\s\S]*alias of Hen#6/);
  const help = after('x', '?');
  expect(HELP.filter((line) => !help.includes(line))).toEqual([]);
  expect(controller.press('q')).toBe(false);
});

it('opens at a failure, and quotes its lines', async () => {
  const timeline = new Timeline((await openTraces(write('stale.ts', FAULTY['stale.ts']), { strategy: 'sweep' }))[0]);
  const screen = drawScreen(timeline, new Controller(timeline).view, SIZE, false).join('\n');
  expect(screen).toMatch(
    /stale\.ts:10, made here: +\n +const name.*stale\.ts:11, collected here.*stale\.ts:8, used here: +\n +const join/s,
  );
  expect(screen).toContain('Press any key to see the heap.');
});

const hasScript = spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout?.includes('util-linux');

it.skipIf(!hasScript).each(['q', '\u0003'])('restores a real terminal after %j, and honours NO_COLOR', async (key) => {
  const command = `stty -g; "${process.execPath}" "${MAIN}" step tour; stty -g`;
  const child = spawn('script', ['-qec', command, '/dev/null'], {
    env: { ...process.env, TERM: 'xterm', NO_COLOR: '1' },
  });
  let output = '';
  child.stdout.on('data', (chunk) => {
    const wasDrawn = output.includes('q quit');
    output += chunk;
    if (!wasDrawn && output.includes('q quit')) child.stdin.write(key);
  });
  await once(child, 'close');
  const modes = output.split('\r\n')[0];
  expect(output.endsWith(`\u001b[?25h\u001b[?1049l${modes}\r\n`)).toBe(true);
  expect(output.split('\u001b').filter((escaped) => /^\[[\d;]*m/.test(escaped))).toEqual([]);
});
