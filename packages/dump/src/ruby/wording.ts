// How a path through a Ruby heap is written. A dump names classes and kinds of root, but no constant or variable.
import type { Column } from '../graph/column.js';
import type { Dump, Graph, Step, Wording } from '../graph/graph.js';
import type { RubyRecord } from './pick-fields.js';

export const STACK_ROOT = 'machine_context';
const ROOT_KIND = /^\w{1,32}$/;
const FILE_NAME = /[\w.-]{1,60}\.rb$/;
const INNER_CLASS = /^\((?:IMEMO|ICLASS)\)$/;

export function rootNameOf(kind: unknown): string {
  if (kind === 'global_tbl') return 'global_tbl (a global variable)';
  return typeof kind === 'string' && ROOT_KIND.test(kind) ? kind : 'a root';
}

/** With allocation tracing on, the line that made a container outside any method shows which constant or global it is. */
export function siteOf({ type, file, line, method }: RubyRecord): string | undefined {
  if (typeof file !== 'string' || !Number.isInteger(line) || (type !== 'ARRAY' && type !== 'HASH')) return undefined;
  const name = method === undefined ? FILE_NAME.exec(file.slice(-64))?.[0] : undefined;
  // A match keeps the whole of the path that it was cut from, and a copy does not.
  return name && structuredClone(`${name}:${line}`);
}

interface RubyNames extends Pick<Dump, 'classes' | 'classNames'>, Pick<Graph, 'firstEdge' | 'edges'> {
  /** By object: for a class or a module, the index of its own name plus one. */
  readonly ownNames: Column;
  readonly sites: ReadonlyMap<number, string>;
}

export function rubyWording({ classes, classNames, firstEdge, edges, ownNames, sites }: RubyNames): Wording {
  const isInnerClass = classNames.map((name) => INNER_CLASS.test(name));
  const isModule = (object: number): boolean => ownNames.get(object) !== 0;
  const nameOf = (object: number): string | undefined => {
    if (isModule(object)) return `class or module ${classNames[ownNames.get(object) - 1]}`;
    const name = classNames[classes[object]];
    if (isInnerClass[classes[object]]) return undefined;
    return sites.has(object) ? `${name} (made at ${sites.get(object)})` : name;
  };
  return {
    isInner: (object) => isInnerClass[classes[object]],
    nameOf,
    stepOf(last, holder, edge): Step {
      const [owner, target] = [nameOf(holder), edges[edge]];
      if (owner === undefined)
        return { replaces: last === 'Proc' && nameOf(target) ? 'Proc captures a variable' : last };
      const isValue = edge > firstEdge[holder] && !isModule(target) && nameOf(target) !== undefined;
      return {
        adds: isModule(holder) && isValue ? `a constant or variable of ${classNames[ownNames.get(holder) - 1]}` : owner,
      };
    },
  };
}
