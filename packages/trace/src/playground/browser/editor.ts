import { autocompletion, closeBrackets } from '@codemirror/autocomplete';
import { javascript, localCompletionSource } from '@codemirror/lang-javascript';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorState, type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { minimalSetup } from 'codemirror';
import type { Call } from '../program.js';
import { completionOf } from './completion.js';
import { wireCourseKeys } from './course-keys.js';
import { type LineMarks, lineIn, lineMarks, setMarks } from './line-marks.js';

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, class: 'keyword' },
  { tag: [tags.string, tags.number, tags.bool, tags.regexp], class: 'literal' },
  { tag: tags.comment, class: 'comment' },
  { tag: tags.function(tags.propertyName), class: 'call' },
]);
const MARGIN = 40;

interface Listener {
  onEdit(): void;
  /** The number of a line was clicked. */
  onLine(line: number): void;
}

function leave({ contentDOM }: EditorView): boolean {
  contentDOM.blur();
  return true;
}

export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension;
  /** The marks that are showing, to save setting them again. */
  private marked = '';

  constructor(parent: HTMLElement, calls: readonly Call[], { onEdit, onLine }: Listener) {
    const click = ({ state }: EditorView, { from }: { readonly from: number }): boolean => {
      onLine(state.doc.lineAt(from).number);
      return true;
    };
    this.extensions = [
      minimalSetup,
      // Otherwise Escape would first undo a selection, and the arrow keys would still edit.
      Prec.high(keymap.of([{ key: 'Escape', run: leave }])),
      lineNumbers({ domEventHandlers: { click } }),
      javascript({ typescript: true }),
      syntaxHighlighting(COLOURS),
      autocompletion({ override: [completionOf(calls), localCompletionSource], icons: false }),
      bracketMatching(),
      closeBrackets(),
      indentOnInput(),
      lineMarks,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Program', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged }) => {
        if (!docChanged) return;
        this.marked = '';
        onEdit();
      }),
    ];
    this.view = new EditorView({ parent });
    wireCourseKeys(this.view);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts afresh, with nothing to undo. */
  open(text: string): void {
    this.marked = '';
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
    this.view.scrollDOM.scrollTop = 0;
  }

  /** An edit like any other, which can be undone. */
  replace(text: string): void {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: text } });
  }

  mark(marks: LineMarks): void {
    const { view } = this;
    const key = JSON.stringify(marks);
    if (key === this.marked) return;
    this.marked = key;
    const line = marks.current ?? marks.remarks[0]?.line;
    const scroll =
      line === undefined
        ? []
        : [
            EditorView.scrollIntoView(lineIn(view.state.doc, line).to, {
              yMargin: Math.min(MARGIN, view.scrollDOM.clientHeight / 4),
            }),
          ];
    view.dispatch({ effects: [setMarks.of(marks), ...scroll] });
  }
}
