// A tree-walking interpreter whose syntax tree and call frames are objects. It computes a Fibonacci number.
import { type Heap, int, NIL, toInt, type Value } from '@swapheap/heap';
import { check, type Experiment, MIB, program, type Trial } from '../workload.js';

const ARGUMENT = 23;
const ANSWER = 28_657;

const NUMBER = 0;
const VARIABLE = 1;
const ADD = 2;
const IF_BELOW_TWO = 3;
const CALL = 4;

/** An operation, a number, and up to two subexpressions. */
interface Expression {
  readonly operation: number;
  readonly number: number;
  readonly first: Expression | null;
  readonly second: Expression | null;
}

const node = (
  operation: number,
  number = 0,
  first: Expression | null = null,
  second: Expression | null = null,
): Expression => ({
  operation,
  number,
  first,
  second,
});
const recurse = (offset: number): Expression => node(CALL, 0, node(ADD, 0, node(VARIABLE), node(NUMBER, offset)));
const BODY = node(IF_BELOW_TWO, 0, node(VARIABLE), node(ADD, 0, recurse(-1), recurse(-2)));

function checked(result: number): number {
  check(result === ANSWER, `the interpreter gave ${result}`);
  return result;
}

function onHeap(heap: Heap): Trial {
  const { stack } = heap;
  const Node = heap.defineClass('Node', { fields: ['operation', 'number', 'first', 'second'] });
  const Frame = heap.defineClass('Frame', { fields: ['variable', 'caller'] });
  const load = (expression: Expression | null): Value => {
    if (expression === null) return NIL;
    stack.push(load(expression.first));
    const second = load(expression.second);
    return heap.alloc(Node, [int(expression.operation), int(expression.number), stack.pop(), second]);
  };
  const body = stack.push(load(BODY));
  const frame = stack.push(NIL);

  const call = (argument: number): number => {
    stack.set(frame, heap.alloc(Frame, [int(argument), stack.get(frame)]));
    const result = evaluate(stack.get(body));
    stack.set(frame, heap.get(stack.get(frame), 1));
    return result;
  };
  const evaluate = (expression: Value): number => {
    switch (toInt(heap.get(expression, 0))) {
      case NUMBER:
        return toInt(heap.get(expression, 1));
      case VARIABLE:
        return toInt(heap.get(stack.get(frame), 0));
      case ADD:
        stack.push(heap.get(expression, 3));
        return evaluate(heap.get(expression, 2)) + evaluate(stack.pop());
      case IF_BELOW_TWO:
        return evaluate(heap.get(expression, toInt(heap.get(stack.get(frame), 0)) < 2 ? 2 : 3));
      default:
        return call(evaluate(heap.get(expression, 2)));
    }
  };
  return { run: () => checked(call(ARGUMENT)) };
}

interface PlainFrame {
  readonly variable: number;
  readonly caller: PlainFrame | null;
}

function inJavaScript(): Trial {
  let frame: PlainFrame = { variable: 0, caller: null };
  const call = (variable: number): number => {
    frame = { variable, caller: frame };
    const result = evaluate(BODY);
    frame = frame.caller as PlainFrame;
    return result;
  };
  const evaluate = (expression: Expression): number => {
    switch (expression.operation) {
      case NUMBER:
        return expression.number;
      case VARIABLE:
        return frame.variable;
      case ADD:
        return evaluate(expression.first as Expression) + evaluate(expression.second as Expression);
      case IF_BELOW_TWO:
        return evaluate((frame.variable < 2 ? expression.first : expression.second) as Expression);
      default:
        return call(evaluate(expression.first as Expression));
    }
  };
  return { run: () => checked(call(ARGUMENT)) };
}

export const interpreter: Experiment = program({
  name: 'interpreter',
  group: 'without-become',
  description: `A tree-walking interpreter with frames in the heap, on fib(${ARGUMENT})`,
  maxBytes: MIB,
  prepare: onHeap,
  baselines: { plain: inJavaScript },
});
