export { CompactingCollector } from './collector/compacting-collector.js';
export { adaptive } from './strategies/adaptive/adaptive.js';
/** @internal */
export { DESCRIPTORS } from './strategies/built-in.js';
export { strategies } from './strategies/by-name.js';
/** @internal */
export type { StrategyDescriptor } from './strategies/descriptor.js';
export { forwarding } from './strategies/forwarding/forwarding.js';
export { handles } from './strategies/handles/handles.js';
export { sweep } from './strategies/sweep/sweep.js';
