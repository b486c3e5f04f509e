// The keys that the playground adds to the viewer's.
import type { EditorView } from '@codemirror/view';
import { isForControl } from '../../viewer/browser/player/controls.js';

/** A lesson closes with two links: its change to try, and then the next lesson. */
const followLink = (index: number): void =>
  document.querySelectorAll<HTMLElement>('#lesson:not([hidden]) .close nav a')[index]?.click();

export function wireCourseKeys(editor: EditorView): void {
  const edit = (): void => {
    editor.focus();
    editor.dispatch({ scrollIntoView: true });
  };
  const keys = new Map<string, () => void>([
    ['e', edit],
    ['t', () => followLink(0)],
    ['n', () => followLink(1)],
  ]);
  const onKey = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey } = event;
    // Running a program hands the arrow keys to its steps.
    if (key === 'Enter' && (ctrlKey || metaKey)) editor.contentDOM.blur();
    if (isForControl(event) || !keys.has(key)) return;
    event.preventDefault();
    keys.get(key)?.();
  };
  // The page stops Ctrl-Enter in the capture phase, so no later listener would hear it.
  document.addEventListener('keydown', onKey, { capture: true });
}
