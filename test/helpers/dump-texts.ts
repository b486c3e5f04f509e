import { snapshotOf, TRICKY } from './snapshots.js';

const at = (number) => `0xffff7f00000000${number.toString(16).padStart(2, '0')}`;
const RUBY = [
  { type: 'ROOT', root: 'vm', references: [at(1), at(1), at(99)] },
  { address: at(1), type: 'OBJECT', class: at(2), references: [at(3), at(98)], memsize: 80 },
  { address: at(2), type: 'CLASS', class: '0x8', name: 'Café\u001b[2J' },
  { address: at(3), type: 'STRING', value: '}\n{', memsize: 40 },
  { address: at(4), type: 'OBJECT', class: at(2), references: [at(1)], memsize: 48 },
  { address: at(5), type: 'SHAPE' },
  { address: at(6), type: 'NONE' },
];

export const rubyText = (indent) => RUBY.map((record) => `${JSON.stringify(record, undefined, indent)}\n`).join('');
export const snapshotText = (indent) => JSON.stringify(snapshotOf(TRICKY), undefined, indent).replaceAll('],', '],\n');
