// What every viewer page holds. The build runs this file, and ships only the texts that it exports.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { bundleForBrowser } from '../../../../scripts/bundle-for-browser.js';

const dagre = dirname(createRequire(import.meta.url).resolve('@dagrejs/dagre'));
const licence = readFileSync(join(dagre, '../LICENSE'), 'utf8');

export const VIEWER_SCRIPT: string = `/* Includes dagre.\n${licence}*/\n${await bundleForBrowser(new URL('./browser/main.ts', import.meta.url))}`;
export const VIEWER_STYLE: string = readFileSync(new URL('./browser/viewer.css', import.meta.url), 'utf8');
