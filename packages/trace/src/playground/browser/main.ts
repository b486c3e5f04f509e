// The playground's entry point.

import { byId, unpack } from '../../viewer/browser/common/dom.js';
import { wireControls } from '../../viewer/browser/player/controls.js';
import type { Contents } from '../program.js';
import { save } from './files.js';
import { Playground } from './playground.js';

async function start(): Promise<void> {
  const playground = new Playground(await unpack<Contents>());
  const { player } = playground;
  const files = byId<HTMLInputElement>('files');
  const clicks = {
    run: () => playground.run(),
    revert: () => playground.revert(),
    open: () => files.click(),
    save: () => player.synced && save(player.synced.traces[player.mainPane]),
  };
  for (const [id, action] of Object.entries(clicks)) byId(id).addEventListener('click', action);
  byId('show').addEventListener('change', () => playground.onChoice());
  files.addEventListener('change', () => {
    void playground.openFiles([...(files.files ?? [])]);
    files.value = '';
  });
  // These come before the editor, which would take Ctrl-Enter for a new line and a dropped file for text.
  const intercept = <Type extends keyof DocumentEventMap>(
    type: Type,
    handle: (event: DocumentEventMap[Type]) => unknown,
  ): void =>
    document.addEventListener(
      type,
      (event) => {
        if (!handle(event)) return;
        event.preventDefault();
        event.stopPropagation();
      },
      { capture: true },
    );
  intercept('keydown', ({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && playground.run());
  intercept('dragover', ({ dataTransfer }) => dataTransfer?.types.includes('Files'));
  intercept('drop', ({ dataTransfer }) => dataTransfer?.files.length && playground.openFiles([...dataTransfer.files]));
  window.addEventListener('hashchange', () => playground.followLink());
  wireControls(player);
  playground.followLink();
}

start().catch((error: unknown) => {
  byId('note').textContent = `This page could not start: ${String(error)}`;
});
