// What every playground holds: the scripts and styles in `browser/`, and the heap's calls for the editor to complete.
import type { Call } from './program.js';

export declare const SCRIPT: string;
export declare const WORKER: string;
export declare const STYLE: string;
export declare const CALLS: readonly Call[];
