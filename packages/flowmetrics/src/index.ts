export { analyseFlow, type FlowOptions } from './analysis/analyse.js';
export type * from './analysis/types.js';
export type { Classes, Clock, FlowLog, Items, ItemsInput, PlainItem } from './items.js';
export type { Coherence, Final, SamplePath } from './path/path.js';
export type { Quantity } from './path/quantities.js';
export { type PathOptions, samplePath } from './path/sample-path.js';
export { describeSummary } from './text/summary.js';
