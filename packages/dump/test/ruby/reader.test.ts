import { describe, expect, it } from 'vitest';
import { address, countsByClass, inspector, rubyDump } from '../inspecting.js';

const inspect = inspector();
const object = (number, fields = {}) => ({ address: address(number), type: 'OBJECT', memsize: 40, ...fields });
const ORDER = object(9000, { type: 'CLASS', name: 'Order' });

describe('a record that is not JSON', () => {
  const traced = (number, method, file = 'a.rb') =>
    `{"address":"${address(number)}", "type":"OBJECT", "class":"${ORDER.address}", "references":["${address(number + 1)}"], ` +
    `"file":"${file}", "line":4, "method":"${method}", "generation":13, "memsize":80, "flags":{"old":true}}`;

  it.each([
    ['a stray quote', 'z\\u00ff 40"\\u00ff en":thlen'],
    ['a backslash before the closing quote', 'a\\'],
    ['control characters', '\0\u0010\r'],
    ['newlines and braces', 'z\\u00ff"}}\n{\n\n{en'],
    ['what look like fields', 'x", "memsize":7, "name":"No", "references":["0x9000"], "'.concat('\\q')],
    ['a Windows path', 'run', 'C:\\we"ird\\x.rb'],
  ])('is recovered when it has %s', async (_what, method, file) => {
    const report = await inspect(rubyDump(ORDER, object(1), traced(0, method, file)).trimEnd());
    expect(report).toMatchObject({ objects: 3, live: 3, bytes: 160, references: 2 });
    expect(countsByClass(report).Order).toBe(1);
    expect(report.warnings).toEqual(['Records that are not valid JSON, recovered: 1 (the first is line 4).']);
  });

  it('is recovered however many come in a row', async () => {
    const chain = Array.from({ length: 2500 }, (_, number) => traced(number, '"\n'));
    const report = await inspect(rubyDump(...chain, object(2500), ORDER));
    expect(report).toMatchObject({ objects: 2502, live: 2502, bytes: 2500 * 80 + 80 });
  });

  it("takes no field from a string's contents", async () => {
    const value = JSON.stringify(`, "references":["${address(1)}"], "memsize":9,`);
    const line = `{"address":"${address(0)}", "type":"STRING", "value":${value}, "n":nan, "memsize":48}`;
    expect(await inspect(rubyDump(line, object(1)))).toMatchObject({ live: 1, liveBytes: 48 });
  });

  it.each(['"file"', '"line"'])('is reported when it stops short of %s, and spares the next record', async (key) => {
    const line = traced(0, 'run');
    const report = await inspect(rubyDump(line.slice(0, line.indexOf(key)), object(1), ORDER));
    expect(report).toMatchObject({
      objects: 3,
      live: 3,
      warnings: [expect.stringMatching(/stop short.*: 1 .*line 2/)],
    });
  });

  it('is not mixed with a second record on its line', async () => {
    const report = await inspect(rubyDump(object(0), traced(1, 'a') + traced(2, 'b')));
    expect(report).toMatchObject({ objects: 1, warnings: [expect.stringMatching(/skipped: 1/)] });
  });

  it('is refused when the file ends inside it', async () => {
    await expect(inspect(rubyDump(traced(0, '"')).slice(0, -25))).rejects.toThrow(/truncated.*line 2/);
  });
});

it('reads a record of over a mebibyte, brackets in strings and all, without a warning', async () => {
  const references = Array(130_000).fill(address(1));
  const report = await inspect(rubyDump(object(0, { value: '"['.repeat(3000), references, memsize: 88 }), object(1)));
  expect(report).toMatchObject({ live: 2, bytes: 128, references: 130_000, warnings: [] });
});

it.each([
  ['80', 80, 0],
  [5 * 2 ** 30, 5 * 2 ** 30, 0],
  [undefined, 40, 0],
  ['80 kB', 40, 1],
  [-8, 40, 1],
  [1.5, 40, 1],
  [null, 40, 1],
])('takes a memsize of %j as %d, with %d warnings', async (memsize, bytes, warnings) => {
  const report = await inspect(rubyDump(object(0, { memsize })));
  expect(report).toMatchObject({ bytes, warnings: Array(warnings).fill(expect.stringMatching(/memsize.*40: 1\./)) });
});

it.each([
  ['IMEMO', 1],
  ['ICLASS', 2],
])('lets the class of an %s leave %d alive, and names neither by it', async (type, live) => {
  const report = await inspect(rubyDump(object(0, { type, class: ORDER.address }), ORDER));
  expect(report.live).toBe(live);
  expect(countsByClass(report)).toEqual({ [`(${type})`]: 1, '(CLASS)': 1 });
});

it('names an extended object by its real class', async () => {
  const singleton = object(1, { type: 'CLASS', real_class_name: 'Order', singleton: true });
  const report = await inspect(
    rubyDump(object(0, { class: address(1) }), singleton, object(2, { class: ORDER.address }), ORDER),
  );
  expect(countsByClass(report)).toEqual({ Order: 2, '(CLASS)': 2 });
});
