export { DumpBuilder } from './graph/dump-builder.js';
export { type Dump, type DumpFormat, GRAPH_PARTS, type Graph } from './graph/graph.js';
export { bytesFor, loadGraph } from './graph/load-graph.js';
export { spaceOf } from './heap/read-heap.js';
export type { ClassGrowth, Growth } from './inspect/growth.js';
export {
  type Inspection,
  type InspectOptions,
  inspectDump,
  inspectSources,
  type Source,
} from './inspect/inspect-dump.js';
export { formatInspection } from './inspect/inspection-text.js';
export { readDump } from './read-dump.js';
export { type ClassSummary, summariesOf } from './retention/class-summary.js';
export type { Holder } from './retention/holders.js';
export { type CommonPath, pathText } from './retention/paths.js';
export { chainTo, isReached, type Reach, reachOf } from './retention/reach.js';
export { Retention } from './retention/retention.js';
export { readV8Snapshot } from './v8/read-snapshot.js';
