// The script of the report's page. The build runs this file, and ships only the text that it exports.
import { bundleForBrowser } from '../../../../scripts/bundle-for-browser.js';

export const REPORT_SCRIPT: string = await bundleForBrowser(new URL('./browser/rate-control.ts', import.meta.url));
