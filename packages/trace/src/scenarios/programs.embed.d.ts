/** The built-in scenarios, easiest first. `code` is `text` compiled. */
export declare const PROGRAMS: readonly { name: string; summary: string; text: string; code: string }[];
