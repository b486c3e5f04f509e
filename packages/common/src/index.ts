export { badFile, InputError, messageOf, problemOf, reading } from './errors.js';
export { type Cell, cellOf, type Grid, gridToText, type TextOptions } from './grid.js';
export { isModuleFile } from './modules/compile.js';
export { importUserModule } from './modules/load-module.js';
export { type Chunks, openText, peek } from './open-text.js';
export { OutputFile } from './output-file.js';
export type { Progress, RunControl } from './progress.js';
export { checkKnown, suggest } from './suggest.js';
export { count, duration, percent, ratio, rounded, size } from './units.js';
