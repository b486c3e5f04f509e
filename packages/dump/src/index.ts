export { type Dump, type DumpFormat, GRAPH_PARTS, type Graph } from './graph/graph.js';
export { bytesFor, loadGraph } from './graph/load-graph.js';
export { spaceOf } from './heap/read-heap.js';
export { type ClassSummary, type Inspection, type InspectOptions, inspectDump } from './inspect/inspect-dump.js';
export { formatInspection } from './inspect/inspection-text.js';
export { readDump } from './read-dump.js';
export { readV8Snapshot } from './v8/read-snapshot.js';
