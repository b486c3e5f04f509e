// Lisp's data in the heap, and its text in and out.
import { FALSE, type Heap, type HeapClass, NIL, type Operand, TRUE, type Value } from 'swapheap';

export class Data {
  constructor(
    readonly heap: Heap,
    readonly Pair: HeapClass,
  ) {}

  cons = (car: Operand, cdr: Operand): Value => this.heap.alloc(this.Pair, [car, cdr]);
  car = (pair: Operand): Value => this.heap.get(pair, 'car');
  cdr = (pair: Operand): Value => this.heap.get(pair, 'cdr');
  nth = (list: Operand, index: number): Value => (index === 0 ? this.car(list) : this.nth(this.cdr(list), index - 1));

  /** Reads one expression off the front of `tokens`. */
  read(tokens: string[]): Value {
    const { heap } = this;
    const token = tokens.shift();
    if (token === undefined || token === ')') throw new SyntaxError('Unbalanced parentheses.');
    if (/^-?\d+(\.\d+)?$/.test(token)) return heap.number(Number(token));
    if (token === '#t' || token === '#f') return token === '#t' ? TRUE : FALSE;
    if (token !== '(' && token !== "'") return heap.symbol(token);
    const base = heap.stack.size;
    if (token === "'") heap.stack.push(heap.symbol('quote'));
    while (token === "'" ? heap.stack.size < base + 2 : tokens[0] !== ')') heap.stack.push(this.read(tokens));
    if (token === '(') tokens.shift();
    let list = NIL;
    while (heap.stack.size > base) list = this.cons(heap.stack.pop(), list);
    return list;
  }

  /** Become can make cycles, so a pair met again inside itself prints as "…". */
  print(value: Value, enclosing: ReadonlySet<Value> = new Set()): string {
    const { heap } = this;
    const cls = heap.classOf(value);
    if (cls === heap.builtins.Symbol) return heap.text(value);
    if (value === TRUE || value === FALSE) return value === TRUE ? '#t' : '#f';
    if (cls === heap.builtins.Integer || cls === heap.builtins.Float) return String(heap.toNumber(value));
    if (cls !== this.Pair && value !== NIL) return `#<${cls.name}>`;
    if (enclosing.has(value)) return '…';
    const seen = new Set(enclosing);
    const parts: string[] = [];
    let rest = value;
    for (; heap.classOf(rest) === this.Pair && !seen.has(rest); rest = this.cdr(rest)) {
      parts.push(this.print(this.car(rest), seen.add(rest)));
    }
    if (rest !== NIL) parts.push('.', this.print(rest, seen));
    return `(${parts.join(' ')})`;
  }
}
