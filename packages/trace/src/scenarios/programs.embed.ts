// The built-in scenarios, easiest first. The build runs this file, and ships only what it exports.
import { readFileSync } from 'node:fs';
import { compile } from './compile.js';

const NAMES = [
  ...['tour', 'rooting', 'henhouse', 'swap', 'swap-and-drop', 'immediates', 'cyclic-parse', 'lazy-load'],
  ...['retain', 'same-class', 'convert', 'bound-method', 'file-handle', 'rollback', 'side-table', 'generations'],
];

export const PROGRAMS: readonly { name: string; summary: string; text: string; code: string }[] = NAMES.map((name) => {
  const text = readFileSync(new URL(`../../../../scenarios/${name}.ts`, import.meta.url), 'utf8');
  return { name, summary: text.slice('// '.length, text.indexOf('.\n')), text, code: compile(text) };
});
