// The rule throughout: a Value that must outlive a call that may allocate goes on heap.stack, and is read back after.
import {
  type Collector,
  FALSE,
  type Heap,
  type HeapClass,
  loadImage,
  NIL,
  type Operand,
  type Root,
  saveImage,
  type Value,
} from 'swapheap';
import { Data } from './data.js';
import { PRIMITIVES, type Primitive } from './primitives.js';

const CLASSES = { Pair: ['car', 'cdr'], Frame: ['variables', 'parent'], Closure: ['names', 'body', 'frame'] };

/** A Lisp's whole state: an image of its heap, and the buffers that the image names. */
export interface World {
  readonly image: Uint8Array;
  readonly buffers: Readonly<Record<string, unknown>>;
}

export class Lisp {
  private readonly data: Data;
  private readonly Frame: HeapClass;
  private readonly Closure: HeapClass;
  private readonly globals: Root;

  /** Starts a new world, or resumes one that `loadImage` has loaded. */
  constructor(
    private readonly heap: Heap,
    { classes, roots }: { classes?: HeapClass[]; roots?: Record<string, Root> } = {},
  ) {
    const [Pair, Frame, Closure] =
      classes ?? Object.entries(CLASSES).map(([name, fields]) => heap.defineClass(name, { fields }));
    [this.data, this.Frame, this.Closure] = [new Data(heap, Pair), Frame, Closure];
    this.globals = roots?.globals ?? heap.root(heap.alloc(Frame, [heap.tables.create()]), 'globals');
    for (const [name, primitive] of roots === undefined ? Object.entries(PRIMITIVES) : []) {
      heap.stack.push(heap.external(primitive));
      const symbol = heap.symbol(name);
      heap.tables.set(heap.get(this.globals, 'variables'), symbol, heap.stack.pop());
    }
  }

  static resume({ image, buffers }: World, collector: Collector): Lisp {
    const loaded = loadImage(image, collector, { externals: { ...PRIMITIVES, ...buffers } });
    return new Lisp(loaded.heap, loaded);
  }

  save(): World {
    const { heap } = this;
    const things = heap.instances(heap.builtins.External).map((external) => heap.toExternal(external));
    const buffers = Object.fromEntries(
      things.filter((thing) => thing instanceof Uint8Array).map((buffer, index) => [`buffer ${index}`, buffer]),
    );
    return { image: saveImage(heap, { globals: this.globals }, { externals: { ...PRIMITIVES, ...buffers } }), buffers };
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
    const [code, scope] = [stack.push(expression), stack.push(frame)];
    let result: Value | undefined;
    while (result === undefined) result = this.step(code, scope);
    stack.truncate(code);
    return result;
  }

  /** Returns a result, or replaces the code and scope at these stack indexes and returns nothing: a tail call. */
  private step(code: number, scope: number): Value | undefined {
    const { heap, data } = this;
    const { stack, tables, builtins } = heap;
    const expression = stack.get(code);
    if (heap.classOf(expression) === builtins.Symbol)
      return tables.get(this.tableWith(expression, stack.get(scope)), expression);
    if (heap.classOf(expression) !== data.Pair) return expression;
    const part = (index: number): Value => data.nth(stack.get(code), index);
    const form = heap.classOf(part(0)) === builtins.Symbol ? heap.text(part(0)) : undefined;
    if (form === 'quote') return part(1);
    if (form === 'lambda') return heap.alloc(this.Closure, [part(1), data.cdr(data.cdr(expression)), stack.get(scope)]);
    if (form === 'if') return void stack.set(code, part(this.evaluate(part(1), stack.get(scope)) === FALSE ? 3 : 2));
    if (form !== 'define' && form !== 'set!') return this.call(code, scope);
    const value = this.evaluate(part(2), stack.get(scope));
    const frame = stack.get(scope);
    tables.set(form === 'define' ? heap.get(frame, 'variables') : this.tableWith(part(1), frame), part(1), value);
    return NIL;
  }

  private call(code: number, scope: number): Value | undefined {
    const { heap, data } = this;
    const { stack, tables } = heap;
    const callee = stack.size;
    for (; stack.get(code) !== NIL; stack.set(code, data.cdr(stack.get(code))))
      stack.push(this.evaluate(data.car(stack.get(code)), stack.get(scope)));
    if (heap.classOf(stack.get(callee)) === heap.builtins.External) {
      const operands = Array.from({ length: stack.size - callee - 1 }, (_, index) => stack.get(callee + 1 + index));
      return ((heap.toExternal(stack.get(callee)) as Primitive)(data, ...operands) ?? NIL) as Value;
    }
    stack.set(scope, heap.alloc(this.Frame, [tables.create(), heap.get(stack.get(callee), 'frame')]));
    for (let index = 0; callee + 1 + index < stack.size; index++) {
      const name = data.nth(heap.get(stack.get(callee), 'names'), index);
      tables.set(heap.get(stack.get(scope), 'variables'), name, stack.get(callee + 1 + index));
    }
    stack.set(code, heap.get(stack.get(callee), 'body'));
    stack.truncate(callee);
    for (; data.cdr(stack.get(code)) !== NIL; stack.set(code, data.cdr(stack.get(code))))
      this.evaluate(data.car(stack.get(code)), stack.get(scope));
    return void stack.set(code, data.car(stack.get(code)));
  }

  /** The table of variables that defines a name. Nothing here allocates, so plain Values are safe. */
  private tableWith(name: Value, frame: Value): Value {
    const { heap } = this;
    const [variables, parent] = [heap.get(frame, 'variables'), heap.get(frame, 'parent')];
    if (heap.tables.get(variables, name) !== undefined) return variables;
    if (parent !== NIL) return this.tableWith(name, parent);
    throw new ReferenceError(`${heap.text(name)} is not defined.`);
  }
}
