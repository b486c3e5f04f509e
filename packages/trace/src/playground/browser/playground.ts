import { messageOf } from '@swapheap/common';
import type { Trace } from '../../format.js';
import { shorten } from '../../replay/objects/objects.js';
import type { Line, Lines } from '../../replay/timeline/lines.js';
import { byId } from '../../viewer/browser/common/dom.js';
import { Listing } from '../../viewer/browser/player/listing.js';
import { type Host, LEAST_PANE_WIDTH, type Mark, Player } from '../../viewer/browser/player/player.js';
import { type Contents, fileNameOf, type Problem, type Switches } from '../program.js';
import { addressIn, hashOf } from './address.js';
import { Editor } from './editor.js';
import { itemsIn } from './files.js';
import { type Item, Menu } from './menu.js';
import { type Logged, Runner } from './runner.js';
import { SwitchControls } from './switches.js';

const EDITOR_WIDTH = 440;
const LONGEST_MESSAGE = 500;

/** What is in the editor, and what came of running it. */
export class Playground implements Host {
  readonly strategies: Host['strategies'];
  readonly player: Player = new Player(this);
  private readonly menu: Menu;
  private readonly runner: Runner;
  private readonly editor: Editor;
  private readonly listing = new Listing(byId('listing'));
  private readonly switches = new SwitchControls(() => this.onSwitch());
  /** The text of the program whose traces, or whose failure, the page now shows. */
  private ran: string | undefined = undefined;
  /** What that program printed under each strategy. */
  private logs: readonly (readonly Logged[])[] = [];
  /** Where a link asks to go, once its program has run. */
  private linkedStep: number | undefined = undefined;

  constructor(private readonly contents: Contents & Pick<Host, 'strategies'>) {
    this.strategies = contents.strategies;
    this.menu = new Menu(byId('show'), contents.examples, (item) => this.onOtherTab(item));
    this.runner = new Runner(contents);
    this.editor = new Editor(byId('editor'), contents.calls, {
      onEdit: () => this.onEdit(),
      onLine: (line) => this.isFresh && this.player.goToLine({ source: 0, line }),
    });
  }

  private get isFresh(): boolean {
    return this.ran === this.editor.text;
  }

  leastWidthFor(panes: number): number {
    return Math.max(1240, EDITOR_WIDTH + panes * LEAST_PANE_WIDTH);
  }

  showSource(lines: Lines, place: Line | undefined, marks: readonly Mark[]): void {
    if (this.menu.chosen.traces) this.listing.draw(lines, place, marks);
    else this.editor.mark(this.isFresh ? { current: place?.line, remarks: marks } : { remarks: [] });
  }

  showOutput(pane: number, step: number): void {
    const printed = (this.logs[pane] ?? []).filter((logged) => logged.step <= step);
    const textContent = printed.map(({ text }) => text).join('\n');
    Object.assign(byId('output'), { textContent, hidden: printed.length === 0 });
  }

  linkTo(position: number): string {
    const { name, traces } = this.menu.chosen;
    const { text } = this.editor;
    // No link can hold a stored trace. The address stays that of the last program, so that a reload loses no edit.
    if (traces) return location.hash;
    const step = this.isFresh && this.player.synced ? position : this.linkedStep;
    return hashOf({
      name,
      text: text === this.menu.example(name)?.text ? undefined : text,
      switches: this.switches.given,
      step,
    });
  }

  followLink(): void {
    const { menu, contents } = this;
    const first = menu.example(contents.first) as Item;
    try {
      const { name, text, switches, step } = addressIn(location.hash);
      if (name === undefined && text === undefined) {
        this.open(first, contents.switches, step);
        return;
      }
      const example = menu.example(name);
      const linked = text ?? example?.text;
      if (linked === undefined) throw new Error(`This link is to ${name}, which this page does not hold.`);
      const title = name ?? 'program';
      // A link never takes the place of the reader's own edits.
      const isOwn = example !== undefined && menu.textOf(example) === linked;
      this.open(isOwn ? example : { name: title, title, group: 'From a link', text: linked }, switches, step);
    } catch (error) {
      this.load(first, contents.switches);
      this.showProblem({ message: messageOf(error) });
    }
  }

  onChoice(): void {
    this.open(this.menu.chosen, {}, undefined);
  }

  async openFiles(files: readonly File[]): Promise<void> {
    try {
      const items = await itemsIn(files);
      for (const item of items) this.menu.choose(item);
      if (items.length > 0) this.open(items[0], {}, undefined);
    } catch (error) {
      this.showProblem({ message: messageOf(error) });
    }
  }

  revert(): void {
    this.editor.replace(this.menu.chosen.text);
  }

  /** The viewer opens at the step asked for, or else at the end, where the counts of work are complete. */
  async run(step: number | undefined = this.linkedStep ?? Number.POSITIVE_INFINITY): Promise<void> {
    const { name, traces } = this.menu.chosen;
    if (traces) return;
    const program = { name, text: this.editor.text, strategies: this.menu.example(name)?.strategies };
    this.showStatus('Running…');
    const outcomes = await this.runner.run(program, this.switches.given);
    if (outcomes === undefined) return;
    const [{ options }] = outcomes;
    const { problem } = outcomes.find((each) => each.problem) ?? {};
    this.ran = program.text;
    this.linkedStep = undefined;
    if (options !== undefined) this.switches.showOwn(options);
    this.logs = outcomes.map(({ log }) => log);
    if (problem === undefined)
      this.showTraces(
        outcomes.flatMap(({ trace }) => trace ?? []),
        step,
      );
    else this.showProblem(problem);
    this.showStatus();
    // Only after the result has been painted.
    requestAnimationFrame(() => setTimeout(() => this.runner.prepare()));
  }

  private load(item: Item, switches: Switches): void {
    this.runner.cancel();
    this.ran = undefined;
    this.menu.choose(item);
    document.body.classList.toggle('editing', item.traces === undefined);
    this.switches.set(switches);
    this.editor.open(this.menu.textOf(item));
    this.logs = [];
    this.showOutput(0, 0);
    this.showStatus();
  }

  private open(item: Item, switches: Switches, step: number | undefined): void {
    this.load(item, switches);
    this.linkedStep = step;
    if (item.traces) this.showTraces(item.traces, undefined);
    // Only what the page was written with runs unasked. Anything else may have come from a link.
    else if (this.editor.text === this.menu.example(item.name)?.text) {
      this.player.close('Running…');
      void this.run(step ?? 0);
    } else {
      this.player.close('This program has not run yet. Read it, then press Run.');
      this.runner.prepare();
    }
  }

  private onEdit(): void {
    this.menu.keep(this.menu.chosen, this.editor.text);
    this.linkedStep = undefined;
    this.showStatus();
    this.player.updateLink();
  }

  /** Two tabs show one text, so that neither overwrites what the other has kept. */
  private onOtherTab(item: Item): void {
    if (item !== this.menu.chosen) return;
    this.editor.open(this.menu.textOf(item));
    this.showStatus();
    this.player.updateLink();
  }

  /** Changing a switch runs the program again, but never runs a program that the user has not yet run. */
  private onSwitch(): void {
    if (this.isFresh) void this.run();
    else this.player.updateLink();
  }

  private showTraces(traces: readonly Trace[], step: number | undefined): void {
    try {
      this.player.open(traces, step);
    } catch (error) {
      this.showProblem({ message: `The trace cannot be shown: ${messageOf(error)}` });
    }
  }

  private showProblem({ message, line }: Problem): void {
    const text = shorten(message, LONGEST_MESSAGE);
    this.player.close('', line === undefined ? text : `${fileNameOf(this.menu.chosen)}:${line}: ${text}`);
    this.showOutput(0, Number.POSITIVE_INFINITY);
    this.editor.mark({ remarks: line === undefined || !this.isFresh ? [] : [{ line, role: text }] });
  }

  private showStatus(status: string = this.isFresh ? '' : 'Press Run, or Ctrl-Enter.'): void {
    byId('status').textContent = status;
    byId('revert').hidden = this.editor.text === this.menu.chosen.text;
  }
}
