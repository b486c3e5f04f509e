import { printable } from '@swapheap/heap';
import { type Failure, failureOf } from '../replay/explain/failure.js';
import { stepsTouching, whyAlive } from '../replay/explain/why-alive.js';
import { focusOf } from '../replay/objects/focus.js';
import { labelOf } from '../replay/objects/objects.js';
import { isMostlyStackTraffic, JUMP_KEYS, type JumpTarget, jumpFrom } from '../replay/timeline/jump-targets.js';
import type { Timeline } from '../replay/timeline/timeline.js';
import { HELP, type View } from './screen.js';

interface Prompt {
  readonly question: string;
  /** What Enter alone means. */
  readonly usual: number | undefined;
  typed: string;
  answer(label: number): void;
}

const SKIPPING = ['Steps now stop at the stack too.', 'Steps pass over the stack’s traffic; k shows it.'];

/** What each key does to the view. It knows nothing of the terminal. */
export class Controller {
  readonly view: View;
  private prompt: Prompt | undefined = undefined;
  private readonly failure: Failure | undefined;
  private skipsStack: boolean;
  private watched: number | undefined = undefined;

  constructor(private readonly timeline: Timeline) {
    this.failure = failureOf(timeline);
    this.skipsStack = isMostlyStackTraffic(timeline.trace);
    const status = timeline.trace.warnings[0] ?? (this.skipsStack ? SKIPPING[1] : undefined);
    this.view = { step: timeline.first, scroll: 0, overlay: undefined, status };
    if (this.failure !== undefined) this.go(timeline.last);
  }

  /** `key` is a character, or a name such as `left`. Returns false to quit. */
  press(key: string): boolean {
    const { view, timeline } = this;
    const covered = view.overlay !== undefined;
    view.overlay = undefined;
    view.status = undefined;
    if (this.prompt !== undefined) {
      this.type(this.prompt, key);
      return true;
    }
    if (key === 'q') return false;
    if (covered) return true;
    const stride = this.skipsStack ? 'step off the stack' : 'step';
    const jump = JUMP_KEYS.get(key.toLowerCase());
    if (['right', ' ', 'return', 'n', 'l'].includes(key)) this.jump(stride, 1);
    else if (['left', 'backspace', 'h'].includes(key)) this.jump(stride, -1);
    else if (jump !== undefined) this.jump(jump, key === key.toLowerCase() ? 1 : -1);
    else if (key === 'k') {
      this.skipsStack = !this.skipsStack;
      view.status = SKIPPING[Number(this.skipsStack)];
    } else if (key === 'home' || key === 'g') this.go(timeline.first);
    else if (key === 'end' || key === 'G') this.go(timeline.last);
    else if (key === 'down' || key === 'pagedown') view.scroll++;
    else if (key === 'up' || key === 'pageup') view.scroll--;
    else if (key === 't') this.ask('Run until which object is touched?', this.watched, (label) => this.runUntil(label));
    else if (key === 'w')
      this.ask('Why is which object alive?', undefined, (label) => this.cover(whyAlive(timeline, view.step, label)));
    else if (key === '?') this.cover(HELP);
    return true;
  }

  private go(step: number): void {
    const { view, timeline } = this;
    view.step = Math.max(timeline.first, Math.min(timeline.last, step));
    view.scroll = 0;
    if (step > timeline.last) view.status = 'This is the last step. ← goes back, Home starts again, q quits.';
    else if (step === timeline.last && this.failure !== undefined) this.showFailure(this.failure);
  }

  private jump(target: JumpTarget, direction: number): void {
    this.go(jumpFrom(this.timeline, this.view.step, target, direction));
  }

  private showFailure({ text, marks }: Failure): void {
    const { lines } = this.timeline;
    const quoted = marks
      .filter(({ step }) => lines.at(step))
      .flatMap(({ step, role }) => ['', `${lines.nameAt(step)}, ${role}:`, `    ${printable(lines.textAt(step))}`]);
    this.cover([`The program failed. ${text}`, ...quoted]);
  }

  private runUntil(label: number): void {
    this.watched = label;
    const [step] = stepsTouching(this.timeline, label, this.view.step);
    if (step === undefined) this.view.status = `Nothing touches #${label} after this step.`;
    else this.go(step);
  }

  private cover(lines: readonly string[]): void {
    this.view.overlay = lines;
    this.view.status = 'Press any key to see the heap.';
  }

  private ask(question: string, preferred: number | undefined, answer: Prompt['answer']): void {
    const state = this.timeline.seek(this.view.step);
    const [block] = focusOf(state).blocks;
    this.prompt = {
      question,
      usual: preferred ?? (block === undefined ? undefined : labelOf(state, block)),
      typed: '',
      answer,
    };
    this.type(this.prompt, '');
  }

  private type(prompt: Prompt, key: string): void {
    if (/^\d$/.test(key) && prompt.typed.length < 9) prompt.typed += key;
    if (key === 'backspace') prompt.typed = prompt.typed.slice(0, -1);
    if (key === 'return' || key === 'escape' || key === 'q') {
      this.prompt = undefined;
      const label = prompt.typed === '' ? prompt.usual : Number(prompt.typed);
      if (key === 'return' && label !== undefined) prompt.answer(label);
      return;
    }
    const hint = prompt.usual === undefined ? 'its number, then Enter' : `Enter for #${prompt.usual}`;
    this.view.status = `${prompt.question} (${hint}) #${prompt.typed}_`;
  }
}
