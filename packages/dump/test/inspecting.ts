import { inspectDump } from 'swapheap/bench';
import { scratchFolder } from '../../../test/helpers/cli.js';

/** For one test file: a way to inspect text, or a snapshot as JSON. */
export function inspector(inspect = inspectDump) {
  const { write } = scratchFolder();
  return (contents) => inspect(write('dump', typeof contents === 'string' ? contents : JSON.stringify(contents)));
}

export const countsByClass = ({ classes }) => Object.fromEntries(classes.map(({ name, objects }) => [name, objects]));

export const address = (number) => `0x${(0x1000 + 40 * number).toString(16)}`;

/** A Ruby dump whose root is object 0. A record that is text is written as it stands. */
export const rubyDump = (...records) =>
  [{ type: 'ROOT', references: [address(0)] }, ...records]
    .map((record) => `${typeof record === 'string' ? record : JSON.stringify(record)}\n`)
    .join('');
