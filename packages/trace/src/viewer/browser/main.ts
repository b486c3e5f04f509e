// The viewer's entry point.

import type { Trace } from '../../format.js';
import { shorten } from '../../replay/objects/objects.js';
import { byId, html, unpack } from './common/dom.js';
import { wireControls } from './player/controls.js';
import { Listing } from './player/listing.js';
import { LEAST_PANE_WIDTH, Player } from './player/player.js';

async function start(): Promise<void> {
  const { groups, strategies } = await unpack<{ groups: Trace[][] }>();
  const listing = new Listing(byId('listing'));
  const chooser = byId<HTMLSelectElement>('show');
  const player = new Player({
    strategies,
    leastWidthFor: (panes) => Math.max(760, panes * LEAST_PANE_WIDTH),
    showSource: (lines, place, marks) => listing.draw(lines, place, marks),
    linkTo: (position) => `#${groups.length > 1 ? `show=${chooser.selectedIndex}&` : ''}step=${position}`,
  });
  const followLink = (): void => {
    const link = new URLSearchParams(location.hash.slice(1));
    const index = Math.trunc(Number(link.get('show'))) || 0;
    chooser.selectedIndex = index in groups ? index : 0;
    player.open(
      groups[chooser.selectedIndex],
      link.has('step') ? Math.trunc(Number(link.get('step'))) || 0 : undefined,
    );
  };
  chooser.replaceChildren(...groups.map(([{ start }]) => html('option', {}, shorten(start.name, 60))));
  chooser.addEventListener('change', () => player.open(groups[chooser.selectedIndex], undefined));
  window.addEventListener('hashchange', followLink);
  wireControls(player);
  followLink();
}

start().catch((error: unknown) => {
  byId('note').textContent = `This page could not open its traces: ${String(error)}`;
});
