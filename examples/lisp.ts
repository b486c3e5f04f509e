// A small Lisp with closures, tail calls and become. Its pairs, closures, environments and primitives all live in the heap,
// so it can save its world, and resume under another strategy.
import { type Heap, handles } from 'swapheap';
import { Lisp } from './lisp/interpreter.js';

const SESSION = [
  '(define make-counter (lambda (n) (lambda () (set! n (+ n 1)) n))) (define next (make-counter 40)) (next) (next)',
  '(define sum (lambda (n total) (if (< n 1) total (sum (- n 1) (+ total n))))) (sum 1000 0)',
  "(define egg (cons 'egg '())) (define house (cons egg (cons egg '()))) (become egg '(hen 2)) house",
  '(define hole (cons 0 0)) (define ring (cons 1 (cons 2 hole))) (become-forward hole ring) ring',
  "(define stock (table)) (table-set! stock 'egg (buffer 4096)) (table-set! stock 'hen (buffer 100))" +
    "(define sizes (lambda (key) (if (eq? key '()) key (cons (buffer-size (table-get stock key)) (sizes (table-next stock key))))))" +
    '(sizes (table-next stock))',
];

export default function lisp(heap: Heap): void {
  const interpreter = new Lisp(heap);
  for (const source of SESSION) console.log(interpreter.run(source));
  const resumed = Lisp.resume(interpreter.save(), handles());
  for (const source of ['(next)', 'ring', '(sizes (table-next stock))', '(become next (lambda () 0)) (next)'])
    console.log(resumed.run(source));
}
