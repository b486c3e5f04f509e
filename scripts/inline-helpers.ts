// A build step that expands calls to one-expression helpers, such as `isReference(word)`, in place.
//
// V8 would inline them itself, but it charges each against a fixed budget of bytecode per function, and the heap's
// fast paths are made of little else. Expanded, those paths are small enough to be inlined whole into a user's loop,
// while the source still keeps the tag and header bits in the one file that owns them.
import type { ESTree } from 'rolldown/utils';
import { parseSync, Visitor } from 'rolldown/utils';

interface Helper {
  readonly isFunction: boolean;
  readonly parameters: readonly string[];
  readonly body: ESTree.Expression;
}

type Node = ESTree.Expression | ESTree.SpreadElement | ESTree.PrivateIdentifier;

/** The text of an expression of arithmetic, indexing, properties and helper calls alone; undefined for any other. */
function expand(
  node: Node,
  helpers: ReadonlyMap<string, Helper>,
  textOf: (name: string) => string | undefined,
): string | undefined {
  const join = (format: (...parts: string[]) => string, ...nodes: Node[]): string | undefined => {
    const parts = nodes.map((each) => expand(each, helpers, textOf));
    return parts.includes(undefined) ? undefined : format(...(parts as string[]));
  };
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'object' ? undefined : JSON.stringify(node.value);
    case 'Identifier':
      return textOf(node.name);
    case 'UnaryExpression':
      return node.operator === 'delete' ? undefined : join((a) => `(${node.operator} ${a})`, node.argument);
    case 'BinaryExpression':
    case 'LogicalExpression':
      return join((a, b) => `(${a} ${node.operator} ${b})`, node.left, node.right);
    case 'ConditionalExpression':
      return join((a, b, c) => `(${a} ? ${b} : ${c})`, node.test, node.consequent, node.alternate);
    case 'MemberExpression':
      if (node.computed) return join((a, b) => `${a}[${b}]`, node.object, node.property);
      return join((a) => `${a}.${node.property.name}`, node.object);
    case 'ThisExpression':
      return textOf('this');
    case 'CallExpression': {
      const helper = node.callee.type === 'Identifier' ? helpers.get(node.callee.name) : undefined;
      const values = node.arguments.map((each) => expand(each, helpers, textOf));
      if (!helper?.isFunction || values.includes(undefined) || values.length !== helper.parameters.length)
        return undefined;
      // A helper's body may name only its parameters and constants, so nothing at the call can shadow what it means.
      return expand(helper.body, helpers, (name) => values[helper.parameters.indexOf(name)] ?? constant(name, helpers));
    }
    default:
      return undefined;
  }
}

function constant(name: string, helpers: ReadonlyMap<string, Helper>): string | undefined {
  const helper = helpers.get(name);
  return helper?.isFunction === false ? expand(helper.body, helpers, (other) => constant(other, helpers)) : undefined;
}

type Binding = ESTree.BindingPattern | ESTree.BindingRestElement | ESTree.ParamPattern | null;

const isPlain = (parameter: Binding): boolean => parameter?.type === 'Identifier';

/** The names that a declaration or a parameter binds. */
function namesIn(binding: Binding): string[] {
  switch (binding?.type) {
    case undefined:
      return [];
    case 'Identifier':
      return [binding.name];
    case 'AssignmentPattern':
      return namesIn(binding.left);
    case 'RestElement':
      return namesIn(binding.argument);
    case 'ArrayPattern':
      return binding.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return binding.properties.flatMap((each) => namesIn(each.type === 'Property' ? each.value : each));
    case 'TSParameterProperty':
      return namesIn(binding.parameter);
  }
}

/** The top-level constants and arrow functions whose names nothing else in the chunk declares. */
function helpersIn(program: ESTree.Program): Map<string, Helper> {
  const helpers = new Map<string, Helper>();
  const declarations = program.body.flatMap((each) =>
    each.type === 'VariableDeclaration' && each.kind === 'const' ? each.declarations : [],
  );
  for (const { id, init } of declarations) {
    if (id.type !== 'Identifier' || !init) continue;
    if (init.type !== 'ArrowFunctionExpression') {
      helpers.set(id.name, { isFunction: false, parameters: [], body: init });
    } else if (!init.async && init.body.type !== 'BlockStatement' && init.params.every(isPlain)) {
      helpers.set(id.name, { isFunction: true, parameters: init.params.flatMap(namesIn), body: init.body });
    }
  }
  const forget = (...bindings: Binding[]): void => {
    for (const name of bindings.flatMap(namesIn)) helpers.delete(name);
  };
  new Visitor({
    VariableDeclarator: (node) => void (declarations.includes(node) || forget(node.id)),
    FunctionDeclaration: (node) => forget(node.id, ...node.params),
    FunctionExpression: (node) => forget(node.id, ...node.params),
    ArrowFunctionExpression: (node) => forget(...node.params),
    ClassDeclaration: (node) => forget(node.id),
    ClassExpression: (node) => forget(node.id),
    CatchClause: (node) => forget(node.param),
  }).visit(program);
  return helpers;
}

/** The properties that some code reads, in order. */
const propertiesIn = (code: string): string => String(code.match(/\.[a-z_$][\w$]*/gi));

/**
 * Expands only calls whose arguments have no side effects, since an argument may be repeated or skipped. A property may
 * have a getter, so it must still be read exactly once.
 */
export function inlineHelpers(code: string): string {
  const { program } = parseSync('chunk.js', code, { preserveParens: false });
  const helpers = helpersIn(program);
  let result = '';
  let copied = 0;
  new Visitor({
    CallExpression(call): void {
      const text = call.start < copied ? undefined : expand(call, helpers, (name) => name);
      if (text === undefined || propertiesIn(text) !== propertiesIn(code.slice(call.start, call.end))) return;
      result += code.slice(copied, call.start) + text;
      copied = call.end;
    },
  }).visit(program);
  return result + code.slice(copied);
}
