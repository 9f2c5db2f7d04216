import type { FieldSpec, PresetName } from '@x/schema';
import type { Column, FieldContext } from '../fields/column.js';
import { HANDLE_PRESETS } from './handles.js';
import { NUMBERED_PRESETS } from './numbered.js';
import { PERSON_PRESETS } from './person.js';
import { PLACE_PRESETS } from './place.js';
import type { Preset } from './preset.js';
import { WORD_PRESETS } from './words.js';

const PRESETS: Readonly<Record<PresetName, Preset>> = {
  ...PERSON_PRESETS,
  ...HANDLE_PRESETS,
  ...PLACE_PRESETS,
  ...NUMBERED_PRESETS,
  ...WORD_PRESETS,
};

export function presetColumn(
  context: FieldContext,
  { preset, entity = '', safe }: Extract<FieldSpec, { kind: 'preset' }>,
): Column {
  const { field, catalogue } = context;
  return PRESETS[preset]({
    ...context,
    entity: catalogue.entityOf(field, entity),
    isSafe: safe ?? catalogue.schema.settings.safe ?? true,
  });
}
