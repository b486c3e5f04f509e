// What every viewer page holds. The build runs this file, and ships only the texts that it exports.
import { bundleForBrowser, stylesIn } from '../../../../scripts/bundle-for-browser.js';

export const VIEWER_SCRIPT: string = await bundleForBrowser(new URL('./browser/main.ts', import.meta.url));
export const VIEWER_STYLE: string = stylesIn(new URL('./browser/style/', import.meta.url));
