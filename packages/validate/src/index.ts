export { type PlanOptions, type Validation, validate } from './plan/builder.js';
export { readPlan } from './plan/read-plan.js';
export type { Plan, TableSource, Thresholds } from './plan/types.js';
export type { ValidationResult } from './run/accessors.js';
export type { Extract } from './run/extracts.js';
export type { FailOn, SampleRow, StepResult, ValidationReport } from './run/result.js';
export { type RunOptions, runPlan } from './run/run-plan.js';
export { runSchema, type SchemaRunOptions } from './schema/run-schema.js';
export type { Step } from './steps/index.js';
