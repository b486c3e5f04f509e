import { InputError } from './errors.js';

const NEEDED = 'Node 20.19 or a later 20, or Node 22.12 or later';

/** Refuses a Node that cannot `require` an ES module, as users' modules must. The manifests' `engines` say the same. */
export function checkNodeVersion(node: string = process.versions.node): void {
  const [major, minor] = node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  throw new InputError('USAGE', `this is Node ${node}, and swapheap needs ${NEEDED}`);
}

/** Refuses a task under the hosts that cannot do it. Bun and Deno claim a version of Node, but have only part of its API. */
export function checkHost(task: string, unfit: readonly ('Bun' | 'Deno')[]): void {
  const other = unfit.find((name) => name.toLowerCase() in process.versions);
  if (other !== undefined) throw new InputError('USAGE', `${task} needs Node, and this is ${other}`);
  checkNodeVersion();
}
