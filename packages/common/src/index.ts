export { badFile, InputError, messageOf, reading } from './errors.js';
export { type Cell, cellOf, type Grid, gridToText, type TextOptions } from './grid.js';
export { importUserModule } from './load-module.js';
export { type Chunks, openText, peek } from './open-text.js';
export type { Progress, RunControl } from './progress.js';
export { checkKnown, suggest } from './suggest.js';
export { count, duration, percent, ratio, rounded, size } from './units.js';
