// The viewer's entry point: unpacks the traces, and wires the controls to the player.
import type { Trace } from '../../format.js';
import { shorten } from '../../replay/objects.js';
import { byId, html } from './dom.js';
import { Player } from './player.js';

async function unpack(): Promise<Trace[][]> {
  const text = atob(byId('data').textContent ?? '');
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}

function setTheme(dark: boolean): void {
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
}

function toggleTheme(player: Player): void {
  setTheme(document.documentElement.dataset.theme !== 'dark');
  player.draw();
}

function pick(player: Player, target: EventTarget | null): void {
  if (!(target instanceof Element)) return;
  const numberAt = (name: string): number | undefined => {
    const text = target.closest(`[data-${name}]`)?.getAttribute(`data-${name}`);
    return typeof text === 'string' ? Number(text) : undefined;
  };
  const [label, position, zoom] = ['label', 'position', 'zoom'].map(numberAt);
  if (label !== undefined || target.id === 'close') player.select(numberAt('pane') ?? 0, label);
  else if (position !== undefined) player.go(position);
  else if (zoom !== undefined) player.toggleZoom(zoom);
}

function wire(player: Player): void {
  const keys: Readonly<Record<string, () => void>> = {
    ArrowRight: () => player.go(player.position + 1),
    ArrowLeft: () => player.go(player.position - 1),
    ' ': () => player.togglePlay(),
    p: () => player.jump('phase', 1),
    P: () => player.jump('phase', -1),
    b: () => player.jump('operation', 1),
    B: () => player.jump('operation', -1),
    Home: () => player.go(0),
    End: () => player.go(Number.POSITIVE_INFINITY),
    Escape: () => player.select(0, undefined),
    1: () => player.toggleZoom(0),
    2: () => player.toggleZoom(1),
    3: () => player.toggleZoom(2),
    d: () => toggleTheme(player),
  };
  const buttons = { back: 'ArrowLeft', forward: 'ArrowRight', play: ' ', phase: 'p', operation: 'b', theme: 'd' };
  for (const [id, key] of Object.entries(buttons)) byId(id).addEventListener('click', keys[key]);
  document.addEventListener('click', ({ target }) => pick(player, target));
  document.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.target instanceof HTMLSelectElement) return;
    if (event.key === 'Enter' && event.target instanceof SVGElement) pick(player, event.target);
    if (!Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    keys[event.key]();
  });
  const scrub = byId<HTMLInputElement>('scrub');
  scrub.addEventListener('input', () => player.go(Number(scrub.value)));
  const chooser = byId<HTMLSelectElement>('show');
  chooser.addEventListener('change', () => {
    player.open(chooser.selectedIndex);
    player.go(0);
    chooser.blur();
  });
  window.addEventListener('hashchange', () => player.followLink());
}

async function start(): Promise<void> {
  setTheme(matchMedia('(prefers-color-scheme: dark)').matches);
  const shows = await unpack();
  byId('show').replaceChildren(...shows.map(([{ start }]) => html('option', {}, shorten(start.name, 60))));
  const player = new Player(shows);
  wire(player);
  player.followLink();
}

start().catch((error: unknown) => {
  byId('note').textContent = `This page could not open its traces: ${String(error)}`;
});
