export { CompactingCollector } from './compacting-collector.js';
export { forwarding } from './forwarding.js';
export { handles } from './handles.js';
export { strategies } from './strategies.js';
export { sweep } from './sweep.js';
