// A small Lisp with closures, tail calls and become. Its pairs, closures and environments all live in the heap,
// so it can save its world, and resume under another strategy.
import { type Heap, handles, loadImage } from 'swapheap';
import { Lisp } from './lisp/interpreter.js';

const SESSION = [
  '(define make-counter (lambda (n) (lambda () (set! n (+ n 1)) n))) (define next (make-counter 40)) (next) (next)',
  '(define sum (lambda (n total) (if (< n 1) total (sum (- n 1) (+ total n))))) (sum 1000 0)',
  "(define egg (cons 'egg '())) (define house (cons egg (cons egg '()))) (become egg '(hen 2)) house",
  '(define hole (cons 0 0)) (define ring (cons 1 (cons 2 hole))) (become-forward hole ring) ring',
];

export default function lisp(heap: Heap): void {
  const interpreter = new Lisp(heap);
  for (const source of SESSION) console.log(interpreter.run(source));
  const world = loadImage(interpreter.save(), handles());
  const resumed = new Lisp(world.heap, world);
  console.log(resumed.run('(next)'), resumed.run('ring'), resumed.run('(become next (lambda () 0)) (next)'));
}
