import type { CompletionContext, CompletionResult, CompletionSource } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import type { Call } from '../program.js';

/** Completes what follows `heap.`, `heap.tables.` and the like. */
export const completionOf =
  (calls: readonly Call[]): CompletionSource =>
  (context: CompletionContext): CompletionResult | null => {
    const typed = context.matchBefore(/\w+\.\w*/);
    if (typed === null || /String|Comment/.test(syntaxTree(context.state).resolveInner(context.pos, -1).name))
      return null;
    const [owner] = typed.text.split('.');
    const options = calls
      .filter((call) => call.owner === owner)
      .map(({ name, signature, doc }) => ({ label: name, detail: signature, info: doc }));
    return options.length === 0 ? null : { from: typed.from + owner.length + 1, options, validFor: /^\w*$/ };
  };
