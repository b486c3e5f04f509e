import { afterEach, expect, it, vi } from 'vitest';
import { Lisp } from '../examples/lisp/interpreter.js';
import { eachMode } from './helpers/strategies.js';

const OUTPUTS = {
  'cyclic-parse': ['&1 [&2 [1, *1], [2, *1, *2]]'],
  'lazy-load': ['loading row 1', 'Birch', 'Birch needs pruning', '[Row { key: 1, name: "Birch" }, Stub { key: 2 }]'],
  'hot-reload': ['2 migrated, ids kept', '[Timer { seconds: 180, name: "tea" }, Timer { seconds: 720, name: "rice" }]'],
  rollback: [
    '&1 Order { lines: [Cancelled { order: *1 }, Line { order: *1, quantity: 99 }] }',
    '&1 Order { lines: [Line { order: *1, quantity: 2 }] }',
    'the line held outside is a Line',
  ],
  lisp: ['42', '500500', '((hen 2) (hen 2))', '(1 2 . …)', '(4096 100)', '43', '(1 2 . …)', '(4096 100)', '0'],
};

afterEach(() => vi.restoreAllMocks());

eachMode('examples', (makeHeap) => {
  it.each(Object.entries(OUTPUTS))('%s prints what it should', async (name, output) => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
    const heap = makeHeap();
    (await import(`../examples/${name}.ts`)).default(heap);
    expect(log.mock.calls.map((words) => words.join(' '))).toEqual(output);
    heap.verify();
  });

  it('the Lisp makes tail calls in constant space, and survives errors', { tags: 'slow' }, () => {
    const heap = makeHeap({ maxBytes: 8192 });
    const lisp = new Lisp(heap);
    expect(lisp.run("(define loop (lambda (n) (if (< n 1) 'done (loop (- n 1))))) (loop 12000)")).toBe('done');
    expect(() => lisp.run('(+ 1 (nothing))')).toThrow('nothing is not defined');
    expect(() => lisp.run('(become 1 2)')).toThrow(/immediate/);
    expect([lisp.run('(* 6 7)'), heap.stack.size]).toEqual(['42', 0]);
  });
});
