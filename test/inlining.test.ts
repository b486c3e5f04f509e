// V8 inlines a function only while it fits a budget, and counts all that the function has inlined itself.
import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';

const PACKAGE = new URL('../dist/index.js', import.meta.url).href;
const FLAGS = ['--allow-natives-syntax', '--no-concurrent-recompilation', '--trace-turbo-inlining'];

/** How many functions named `get` or `set` end up in a loop of two reads and a write, in a program that also does this. */
function accessesInlinedBeside(otherCalls, setUp) {
  const program = `
    import { forwarding, Heap, NIL } from ${JSON.stringify(PACKAGE)};
    const heap = new Heap(forwarding(), { checked: false });
    const Link = heap.defineClass('Link', { fields: ['next'] });
    const next = Link.field('next');
    const long = heap.root(heap.newArray(500));
    const link = heap.root(heap.alloc(Link));
    heap.set(link, next, link);
    ${setUp};

    function elsewhere() { heap.set(link.value, 0, heap.get(link.value, 0)); ${otherCalls}; }
    %NeverOptimizeFunction(elsewhere);
    for (let count = 0; count < 400000; count++) elsewhere();

    function chase(object) {
      for (let count = 0; count < 1000; count++) heap.set(object, 0, heap.get(heap.get(object, 0), 0));
    }
    %PrepareFunctionForOptimization(chase);
    chase(link.value);
    %OptimizeFunctionOnNextCall(chase);
    chase(link.value);`;
  const log = execFileSync(process.execPath, [...FLAGS, '--input-type=module', '-e', program], { encoding: 'utf8' });
  return log.match(/^Inlining .*SharedFunctionInfo [gs]et>.* into .*SharedFunctionInfo chase>/gm)?.length ?? 0;
}

const EVERY_KIND =
  "heap.get(long.value, 300); heap.get(link, 'next'); heap.get(link.value, next); heap.set(long, 300, link); heap.set(link, next, link)";

// Each V8 has a budget and a bytecode of its own. These are the two that .ci/run uses.
describe.runIf(/^(20|26)\./.test(process.versions.node))('a loop of two reads and a write', () => {
  it.each([
    ['nothing else', '', ''],
    ['long arrays, roots, names and Fields', EVERY_KIND, ''],
    ['all those, and a forwarder', EVERY_KIND, 'heap.becomeForward(heap.newArray(1), NIL)'],
  ])('makes no call, in a program that uses %s', (_, otherCalls, setUp) => {
    // Each access is the method of `Heap`, and the fast path behind it.
    expect(accessesInlinedBeside(otherCalls, setUp)).toBe(6);
  });
});
