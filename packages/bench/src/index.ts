export type { DumpFormat } from './dump/graph.js';
export { BenchError, type BenchErrorCode } from './errors.js';
export { type ClassSummary, type Inspection, type InspectOptions, inspectDump } from './inspect-dump.js';
export type { Progress, RunControl } from './progress.js';
export type { TextOptions } from './report/grid.js';
export { formatInspection } from './report/inspection-text.js';
export { formatResults } from './report/results-text.js';
export { type Results, resultsSchema } from './results.js';
export { type BenchOptions, runBenchmarks } from './run-benchmarks.js';
