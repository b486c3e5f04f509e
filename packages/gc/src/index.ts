export { CompactingCollector } from './compacting-collector.js';
export { forwarding } from './forwarding.js';
export { handles } from './handles.js';
export { sweep } from './sweep.js';
