// Small files of every format that unpack to more than a small JavaScript heap holds.
/** @module-tag slow */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { expectFailure, MAIN, scratchFolder } from './helpers/cli.js';

const { write } = scratchFolder();

const inSmallHeap = (...args) =>
  spawnSync(process.execPath, ['--max-old-space-size=256', MAIN, ...args], { encoding: 'utf8' });

/** Members of a gzip file simply follow each other, so a huge text is cheap to make. */
function packed(head, unit, mebibytes, tail = '') {
  const block = gzipSync(unit.repeat(Math.ceil(2 ** 20 / unit.length)));
  return Buffer.concat([gzipSync(head), ...Array(mebibytes).fill(block), gzipSync(tail)]);
}

const START = `${readFileSync('test/fixtures/trace-v2.ndjson', 'utf8').split('\n')[0]}\n`;
const SLOTS = '{"swapheap":{"type":"alloc","address":0,"object":1,"class":0,"size":4,"body":2,"length":2,"slots":[';
const RESULTS = '{"format":"swapheap-bench","version":1,"workloads":';
const REPORT = `<!doctype html><script type="application/json" id="results">${RESULTS}`;
const SAMPLES = readFileSync('test/fixtures/results-v1.json', 'utf8').replace(/("samplesMs": ?\[).*/s, '$1');
const AFTER_SAMPLES = readFileSync('test/fixtures/results-v1.json', 'utf8').slice(SAMPLES.length);
const ROOT = '{"type":"ROOT","references":[]}\n';
const imageHead = (words) => Buffer.concat([Buffer.from('swapheap'), Buffer.from(Uint32Array.of(1, words).buffer)]);
const MEMORY = /would pass the limit of \d+ MiB of memory.*max-old-space-size/;

const BOMBS = {
  step: [
    ['bad slots', [START + SLOTS, '"",', 1, '0]}}\n'], /damaged at line 2: slots\.0/],
    ['negative references', [START + SLOTS, '{"ref":-1},', 10, '0]}}\n'], /damaged at line 2: slots\.0/],
    ['huge integers', [START + SLOTS, '1e99,', 10, '0]}}\n'], /damaged at line 2: slots\.0/],
    ['many slots', [START + SLOTS, '{},', 30, '0]}}\n'], MEMORY],
    ['nesting', [START + SLOTS, '[', 200], /line 2 is over the nesting limit of 1000/],
    ['a long line', [`${START}{"swapheap":"`, 'x', 250], MEMORY],
    ['a long line of wide characters', [`${START}{"swapheap":"\u20ac`, 'x', 70, '"}\n'], MEMORY],
    ['many long notes', [START, `{"swapheap":{"type":"note","text":"${'x'.repeat(90_000)}"}}\n`, 400], MEMORY],
    ['many wide objects', [START, `${SLOTS}${'{"ref":0},'.repeat(5000)}0]}}\n`, 100], MEMORY],
  ],
  'bench --from': [
    ['nesting', [RESULTS, '[', 8], /nesting limit of 1000/],
    ['nesting in a report', [REPORT, '[', 8, '</script>'], /nesting limit of 1000/],
    ['nested lists alone', ['', '[', 8], MEMORY],
    ['many values', [`${RESULTS}[`, '{},', 30, '0]}'], MEMORY],
    ['bad samples', [SAMPLES, '-1,', 2, AFTER_SAMPLES], MEMORY],
    ['a long text', [`${RESULTS}"`, 'x', 300], MEMORY],
  ],
  inspect: [
    ['a long Ruby record', [`${ROOT}{"address":"0x1000","value":"`, 'x', 200, '"}\n'], MEMORY],
    ['many strings of a snapshot', ['{"strings":[', `"${'x'.repeat(900)}",`, 400], MEMORY],
    ['an image longer than its head says', [imageHead(10), '\0', 300], /too long.* 40 bytes/],
    ['an image whose head is past the limit', [imageHead(2 ** 31), '\0', 300], /8 GiB, and the limit is 4 GiB/],
  ],
};

for (const [command, bombs] of Object.entries(BOMBS)) {
  it.each(bombs)(`${command} refuses %s in one line`, (_what, parts, message) => {
    expectFailure(inSmallHeap(...command.split(' '), write('bomb', packed(...parts))), 1, message);
  });
}

it.each([
  ['class names', '"type":"CLASS","name":"C', '"}'],
  ['paths of files', '"type":"ARRAY","line":1,"file":"', '/a_file_of_the_program.rb"}'],
])('a Ruby dump with long %s opens, since only a part of each is kept', (_what, start, end) => {
  const rest = gzipSync(`${'x'.repeat(900_000)}${end}\n`);
  const records = Array.from({ length: 400 }, (_, number) => [
    gzipSync(`{"address":"0x${number + 1}000",${start}${number}`),
    rest,
  ]);
  const { stdout } = inSmallHeap('inspect', write('names', Buffer.concat(records.flat())), '--json');
  expect(JSON.parse(stdout).objects).toBe(400);
});
