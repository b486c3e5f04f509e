import { InputError } from './errors.js';

type Versions = Readonly<Record<string, string | undefined>>;

const NEEDED = 'Node 20.19 or a later 20, or Node 22.12 or later';

/** Refuses a Node that cannot `require` an ES module, as users' modules must. The manifests' `engines` say the same. */
export function checkNodeVersion({ node = '' }: Versions = process.versions): void {
  const [major, minor] = node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  throw new InputError('USAGE', `this is Node ${node}, and swapheap needs ${NEEDED}`);
}

/** Refuses a task that needs Node itself. Bun and Deno claim a version of Node, but lack its loader and its flags. */
export function checkRunsOnNode(task: string, versions: Versions = process.versions): void {
  const other = ['Bun', 'Deno'].find((name) => name.toLowerCase() in versions);
  if (other !== undefined) throw new InputError('USAGE', `${task} needs Node, and this is ${other}`);
  checkNodeVersion(versions);
}
