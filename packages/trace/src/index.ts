export { suggest } from '@swapheap/common';
export { type ChromeEvent, toChromeTrace } from './chrome.js';
export { TraceError, type TraceErrorCode } from './errors.js';
export { type Trace, type TraceEvent, traceEventSchema } from './format.js';
/** @internal */
export { isTraceFile } from './is-trace-file.js';
/** @internal */
export { playgroundPage } from './playground/page.js';
export { readTrace } from './read.js';
export type { TraceLogger } from './record/outputs.js';
export { type Recorder, type RecordOptions, record } from './record/recorder.js';
/** @internal */
export { failureTextOf } from './replay/explain/failure.js';
/** @internal */
export { dumpAtEnd } from './replay/timeline/heap-dump.js';
export { loadModule, scenarios } from './scenarios/catalog.js';
export { type OpenOptions, openTraces, type TraceScenarioOptions, traceScenario } from './scenarios/run.js';
export type { Scenario, ScenarioContext } from './scenarios/scenario.js';
export type { RunOptions } from './scenarios/scenario-run.js';
export { type StepOptions, stepThrough } from './terminal/stepper.js';
export { viewerPage } from './viewer/page.js';
