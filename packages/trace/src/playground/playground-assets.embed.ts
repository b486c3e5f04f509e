// What every playground holds. The build runs this file, and ships only what it exports.
import { bundleForBrowser, stylesIn } from '../../../../scripts/bundle-for-browser.js';
import { heapCalls } from '../../../../scripts/heap-calls.js';
import type { Call } from './program.js';

export const SCRIPT: string = await bundleForBrowser(new URL('./browser/main.ts', import.meta.url));
export const WORKER: string = await bundleForBrowser(new URL('./browser/worker.ts', import.meta.url));
export const STYLE: string = stylesIn(new URL('./browser/style/', import.meta.url));
export const CALLS: readonly Call[] = heapCalls();
