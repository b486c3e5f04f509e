// V8 inlines a function only while it fits a budget, and counts all that the function has inlined itself.
import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';

const PACKAGE = new URL('../dist/index.js', import.meta.url).href;
const FLAGS = ['--allow-natives-syntax', '--no-concurrent-recompilation', '--trace-turbo-inlining'];

/** That of `Heap`, and the fast path behind it. */
const BOTH_GETS = 2;

/** How many functions named `get` end up in a loop of reads, in a program that also makes these other reads. */
function getsInlinedBeside(otherReads) {
  const program = `
    import { forwarding, Heap } from ${JSON.stringify(PACKAGE)};
    const heap = new Heap(forwarding(), { checked: false });
    const Link = heap.defineClass('Link', { fields: ['next'] });
    const next = Link.field('next');
    const long = heap.root(heap.newArray(500));
    const link = heap.root(heap.alloc(Link));
    heap.set(link, next, link);

    function elsewhere() { heap.get(link.value, 0); ${otherReads}; }
    %NeverOptimizeFunction(elsewhere);
    for (let count = 0; count < 400000; count++) elsewhere();

    function chase(object) { for (let count = 0; count < 1000; count++) object = heap.get(object, 0); return object; }
    %PrepareFunctionForOptimization(chase);
    chase(link.value);
    %OptimizeFunctionOnNextCall(chase);
    chase(link.value);`;
  const log = execFileSync(process.execPath, [...FLAGS, '--input-type=module', '-e', program], { encoding: 'utf8' });
  return log.match(/^Inlining .*SharedFunctionInfo get>.* into .*SharedFunctionInfo chase>/gm)?.length ?? 0;
}

// Each V8 has a budget and a bytecode of its own. These are the two that .ci/run uses.
describe.runIf(/^(20|26)\./.test(process.versions.node))('a loop of reads', () => {
  it.each([
    ['nothing else', ''],
    ['long arrays', 'heap.get(long.value, 300)'],
  ])('makes no call, in a program that reads %s', (_, otherReads) => {
    expect(getsInlinedBeside(otherReads)).toBe(BOTH_GETS);
  });

  // A known miss: in such a program `get` is about 2% over the budget of Node 26. This test says when that is mended.
  const fails = process.versions.node.startsWith('26.');
  it('makes no call, in a program that reads long arrays, roots and Fields', { fails }, () => {
    const otherReads = 'heap.get(long.value, 300); heap.get(link, 0); heap.get(link.value, next)';
    expect(getsInlinedBeside(otherReads)).toBe(BOTH_GETS);
  });
});
