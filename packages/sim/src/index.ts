export { type Dashboard, describeRun } from './dashboard/dashboard.js';
export type { Result, Summary, Verdict } from './results/types.js';
export type { Interval, Intervals } from './runs/intervals.js';
export { type ReplicateOptions, type Replications, replicate } from './runs/replicate.js';
export { type SimulateOptions, simulate } from './runs/simulate.js';
export { endpoint, type ScenarioBuilder, scenario, step } from './scenario/builder.js';
export { loadScenario, parseScenario, type ReadOptions } from './scenario/read.js';
export type { Duration, Endpoint, RandomVariable, Scenario, Step } from './scenario/types.js';
