// The editor's marks: the current line, and those that a failure speaks of.
import {
  type Extension,
  type Range,
  StateEffect,
  type StateEffectType,
  StateField,
  type Text,
} from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import { html } from '../../viewer/browser/common/dom.js';

export interface LineMarks {
  readonly current?: number | undefined;
  readonly remarks: readonly { readonly line: number; readonly role: string }[];
}

class Remark extends WidgetType {
  constructor(private readonly text: string) {
    super();
  }

  override eq({ text }: Remark): boolean {
    return text === this.text;
  }

  toDOM(): HTMLElement {
    return html('div', { class: 'remark' }, this.text);
  }
}

/** A line past the end, as in "unexpected end of input", counts as the last. */
export const lineIn = (doc: Text, line: number): ReturnType<Text['line']> =>
  doc.line(Math.max(1, Math.min(doc.lines, line)));

function decorationsOf(doc: Text, { current, remarks }: LineMarks): DecorationSet {
  const tint = (line: number, name: string): Range<Decoration> =>
    Decoration.line({ class: name }).range(lineIn(doc, line).from);
  const all = remarks.flatMap(({ line, role }) => [
    tint(line, 'marked'),
    Decoration.widget({ widget: new Remark(role), block: true, side: 1 }).range(lineIn(doc, line).to),
  ]);
  return Decoration.set(current === undefined ? all : [...all, tint(current, 'current')], true);
}

export const setMarks: StateEffectType<LineMarks> = StateEffect.define();

/** Marks follow their lines through edits. */
export const lineMarks: Extension = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }): DecorationSet {
    const given = effects.findLast((effect) => effect.is(setMarks));
    return given === undefined ? marks.map(changes) : decorationsOf(newDoc, given.value);
  },
  provide: (field) => EditorView.decorations.from(field),
});
