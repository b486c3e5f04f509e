export { CompactingCollector } from './collector/compacting-collector.js';
export { strategies } from './strategies/by-name.js';
export { forwarding } from './strategies/forwarding/forwarding.js';
export { handles } from './strategies/handles/handles.js';
export { sweep } from './strategies/sweep/sweep.js';
