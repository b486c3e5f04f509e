// The rule throughout: a Value that must outlive a call that may allocate goes on heap.stack, and is read back after.
import { FALSE, type Heap, type HeapClass, int, NIL, type Operand, type Root, TRUE, toInt, type Value } from 'swapheap';
import { Data } from './data.js';

type Primitive = (a: Value, b: Value) => Value;

const truth = (holds: boolean): Value => (holds ? TRUE : FALSE);

export class Lisp {
  private readonly data: Data;
  private readonly Frame: HeapClass;
  private readonly Closure: HeapClass;
  private readonly Builtin: HeapClass;
  private readonly globals: Root;
  private readonly primitives: Primitive[] = [];

  constructor(private readonly heap: Heap) {
    const data = new Data(heap);
    this.data = data;
    this.Frame = heap.defineClass('Frame', { fields: ['names', 'values', 'parent'] });
    this.Closure = heap.defineClass('Closure', { fields: ['names', 'body', 'frame'] });
    this.Builtin = heap.defineClass('Builtin', { fields: ['index'] });
    this.globals = heap.root(heap.alloc(this.Frame));
    const primitives: Record<string, Primitive> = {
      '+': (a, b) => int(toInt(a) + toInt(b)),
      '-': (a, b) => int(toInt(a) - toInt(b)),
      '*': (a, b) => int(toInt(a) * toInt(b)),
      '<': (a, b) => truth(toInt(a) < toInt(b)),
      'eq?': (a, b) => truth(a === b),
      cons: (a, b) => data.cons(a, b),
      car: (pair) => data.car(pair),
      cdr: (pair) => data.cdr(pair),
      become: (a, b) => {
        heap.become(a, b);
        return NIL;
      },
      'become-forward': (a, b) => {
        heap.becomeForward(a, b);
        return NIL;
      },
    };
    for (const [name, primitive] of Object.entries(primitives)) {
      heap.stack.push(heap.alloc(this.Builtin, [int(this.primitives.push(primitive) - 1)]));
      this.define(this.globals, heap.symbol(name), heap.stack.pop());
    }
  }

  /** Evaluates each expression of `source`, and prints the last result. */
  run(source: string): string {
    const tokens = source.match(/[()']|[^\s()']+/g) ?? [];
    const base = this.heap.stack.size;
    try {
      let result = NIL;
      while (tokens.length > 0) result = this.evaluate(this.data.read(tokens), this.globals);
      return this.data.print(result);
    } finally {
      this.heap.stack.truncate(base);
    }
  }

  private evaluate(expression: Operand, frame: Operand): Value {
    const { stack } = this.heap;
    const code = stack.push(expression);
    const scope = stack.push(frame);
    let result: Value | undefined;
    while (result === undefined) result = this.step(code, scope);
    stack.truncate(code);
    return result;
  }

  /** Returns a result, or replaces the code and scope at these stack indexes and returns nothing: a tail call. */
  private step(code: number, scope: number): Value | undefined {
    const { heap, data } = this;
    const { stack } = heap;
    const expression = stack.get(code);
    if (heap.classOf(expression) === heap.builtins.Symbol)
      return data.car(this.bindingOf(expression, stack.get(scope)));
    if (heap.classOf(expression) !== data.Pair) return expression;
    const part = (index: number): Value => data.nth(stack.get(code), index);
    const valueOfPart = (index: number): Value => this.evaluate(part(index), stack.get(scope));

    switch (heap.classOf(part(0)) === heap.builtins.Symbol ? heap.text(part(0)) : undefined) {
      case 'quote':
        return part(1);
      case 'lambda':
        return heap.alloc(this.Closure, [part(1), data.cdr(data.cdr(expression)), stack.get(scope)]);
      case 'if':
        stack.set(code, part(valueOfPart(1) === FALSE ? 3 : 2));
        return undefined;
      case 'define': {
        const value = valueOfPart(2);
        this.define(stack.get(scope), part(1), value);
        return NIL;
      }
      case 'set!': {
        const value = valueOfPart(2);
        heap.set(this.bindingOf(part(1), stack.get(scope)), 'car', value);
        return NIL;
      }
      default:
        return this.call(code, scope);
    }
  }

  private call(code: number, scope: number): Value | undefined {
    const { heap, data } = this;
    const { stack } = heap;
    const callee = stack.size;
    for (; stack.get(code) !== NIL; stack.set(code, data.cdr(stack.get(code)))) {
      stack.push(this.evaluate(data.car(stack.get(code)), stack.get(scope)));
    }
    if (heap.classOf(stack.get(callee)) === this.Builtin) {
      const primitive = this.primitives[toInt(heap.get(stack.get(callee), 'index'))];
      return primitive(stack.get(callee + 1), stack.get(stack.size - 1));
    }
    const values = data.listFromStack(callee + 1);
    const closure = stack.pop();
    stack.set(code, heap.get(closure, 'body'));
    stack.set(scope, heap.alloc(this.Frame, [heap.get(closure, 'names'), values, heap.get(closure, 'frame')]));
    for (; data.cdr(stack.get(code)) !== NIL; stack.set(code, data.cdr(stack.get(code)))) {
      this.evaluate(data.car(stack.get(code)), stack.get(scope));
    }
    stack.set(code, data.car(stack.get(code)));
    return undefined;
  }

  private define(frame: Operand, name: Value, value: Value): void {
    const { heap, data } = this;
    heap.scope(() => {
      const [target, key] = [heap.root(frame), heap.root(name)];
      heap.set(target, 'values', data.cons(value, heap.get(target, 'values')));
      heap.set(target, 'names', data.cons(key, heap.get(target, 'names')));
    });
  }

  /** The pair whose car is the variable's value. Nothing here allocates, so plain Values are safe. */
  private bindingOf(name: Value, innermost: Value): Value {
    const { heap, data } = this;
    for (let frame = innermost; frame !== NIL; frame = heap.get(frame, 'parent')) {
      let values = heap.get(frame, 'values');
      for (let names = heap.get(frame, 'names'); names !== NIL; names = data.cdr(names)) {
        if (data.car(names) === name) return values;
        values = data.cdr(values);
      }
    }
    throw new ReferenceError(`${heap.text(name)} is not defined.`);
  }
}
