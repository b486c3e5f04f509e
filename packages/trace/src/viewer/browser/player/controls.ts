// What each button, key and link does.
import { JUMP_KEYS } from '../../../replay/timeline/jump-targets.js';
import { byId } from '../common/dom.js';
import type { Player } from './player.js';

function setTheme(dark: boolean): void {
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
}

function follow(player: Player, target: EventTarget | null): void {
  if (!(target instanceof Element)) return;
  const textAt = (name: string): string | undefined =>
    target.closest(`[data-${name}]`)?.getAttribute(`data-${name}`) ?? undefined;
  const [label, position, zoom, line, className] = ['label', 'position', 'zoom', 'line', 'class'].map(textAt);
  const pane = Number(textAt('pane') ?? player.mainPane);
  if (target.id === 'close') player.inspect(undefined);
  else if (label !== undefined) player.inspect({ pane, label: Number(label) });
  else if (className !== undefined) player.inspect({ pane, className });
  else if (position !== undefined) player.go(Number(position));
  else if (line !== undefined) player.goToLine({ source: Number(textAt('source')), line: Number(line) });
  else if (zoom !== undefined) player.showOnly(zoom === 'all' ? undefined : Number(zoom));
}

/** The keys ← and → step everywhere but in a text field. They do so even in a menu, which still has ↑ and ↓. */
const isText = (target: EventTarget | null): boolean =>
  target instanceof HTMLElement && (target.isContentEditable || target.matches('input[type=search]'));

/** Whether a key is meant for the browser, or for the control that has the focus. */
export function isForControl({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey || altKey) return true;
  if (!(target instanceof HTMLElement)) return false;
  if (isText(target) || target.closest('dialog')) return true;
  if (target.matches('select')) return [' ', 'Home', 'End'].includes(key);
  return key === ' ' && target.matches('button, input[type=checkbox]');
}

/** Says what the arrow keys will do, and how to change that. */
function showArrows(): void {
  const isEditing = isText(document.activeElement);
  document.body.dataset.arrows = isEditing ? 'edit' : 'step';
  byId('arrows').textContent = isEditing ? '← → edit.\nEsc to step.' : '← → step.';
}

export function wireControls(player: Player): void {
  const toggleTheme = (): void => {
    setTheme(document.documentElement.dataset.theme !== 'dark');
    player.draw();
  };
  const keys = new Map<string, () => void>([
    ['ArrowRight', () => player.step(1)],
    ['ArrowLeft', () => player.step(-1)],
    [' ', () => player.togglePlay()],
    ['Home', () => player.go(0)],
    ['End', () => player.go(Number.POSITIVE_INFINITY)],
    ['Escape', () => player.inspect(undefined)],
    ['k', () => byId('skip').click()],
    ['/', () => byId('search').focus()],
    ['?', () => byId<HTMLDialogElement>('key').showModal()],
    ['c', () => player.inspect({ pane: player.mainPane })],
    ['d', toggleTheme],
  ]);
  for (const pane of player.host.strategies.keys()) keys.set(String(pane + 1), () => player.toggleOnly(pane));
  for (const [key, target] of JUMP_KEYS) {
    keys.set(key, () => player.jump(target, 1));
    keys.set(key.toUpperCase(), () => player.jump(target, -1));
    byId(target).addEventListener('click', ({ shiftKey }) => player.jump(target, shiftKey ? -1 : 1));
  }
  const buttons = { back: 'ArrowLeft', forward: 'ArrowRight', play: ' ', classes: 'c', help: '?', theme: 'd' };
  for (const [id, key] of Object.entries(buttons)) byId(id).addEventListener('click', () => keys.get(key)?.());
  document.addEventListener('click', (event) => {
    if (event.target instanceof Element && event.target.closest('a[href="#"]')) event.preventDefault();
    follow(player, event.target);
  });
  document.addEventListener('keydown', (event) => {
    // The editor's list of completions takes the first Escape.
    if (event.key === 'Escape' && isText(event.target) && !event.defaultPrevented) (event.target as HTMLElement).blur();
    if (isForControl(event)) return;
    if (event.key === 'Enter' && event.target instanceof SVGElement) follow(player, event.target);
    if (!keys.has(event.key)) return;
    event.preventDefault();
    keys.get(event.key)?.();
  });
  const [scrub, search] = ['scrub', 'search'].map((id) => byId<HTMLInputElement>(id));
  scrub.addEventListener('input', () => player.go(Number(scrub.value)));
  byId('find').addEventListener('submit', (event) => {
    event.preventDefault();
    player.search(search.value.trim());
    search.blur();
  });
  for (const type of ['focusin', 'focusout']) document.addEventListener(type, showArrows);
  showArrows();
  window.addEventListener('resize', () => player.arrange());
  // A lesson shows its text at the first and the last step, which changes the room that the panes have.
  new MutationObserver(([{ oldValue }]) => {
    if (oldValue !== document.body.dataset.at && document.querySelector('#lesson:not([hidden])')) player.arrange();
  }).observe(document.body, { attributeFilter: ['data-at'], attributeOldValue: true });
  setTheme(matchMedia('(prefers-color-scheme: dark)').matches);
}
