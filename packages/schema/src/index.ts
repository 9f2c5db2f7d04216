export { type FieldBuilder, field, schema, table } from './builder.js';
export { loadSchema, parseSchema } from './document/read-schema.js';
export type { Field, Infer, Schema, Table } from './infer.js';
export type { Data, DistributionOptions, FieldFunction, FieldSpec, Settings } from './model.js';
export { PRESET_NAMES, type PresetName } from './presets.js';
export { fieldError } from './resolve/field-error.js';
export { type ResolveOptions, resolveSchema } from './resolve/resolve-schema.js';
export type { ResolvedField, ResolvedSchema, ResolvedTable, Route } from './resolve/resolved.js';
