import type { Column, FieldContext } from '../fields/column.js';
import type { Entity } from './entity.js';

/** What only this field shows comes from its own `draws`; what other presets must agree with comes from `entity`. */
export type PresetContext = FieldContext & Readonly<{ entity: Entity; isSafe: boolean }>;

export type Preset = (context: PresetContext) => Column;
