import { generate } from '@x/generate';
import { PRESET_NAMES, parseSchema } from '@x/schema';
import type { Channel } from '../../context.js';
import { renderTable } from '../../terminal/table.js';
import { showValue } from './print-rows.js';

const TYPES = ['id', 'int', 'float', 'decimal', 'bool', 'string', 'date', 'datetime', 'time', 'duration'];

/** The samples are one row, so they also show how the presets agree with each other. */
export function listFields(asJson: boolean, out: Channel): void {
  const names = [...PRESET_NAMES, ...TYPES];
  const row = generate(
    parseSchema({ seed: 1, fields: Object.fromEntries(names.map((name) => [name, name])) }),
  ).tables.data!.at(0);
  const fields = names.map((name) => ({ name, kind: TYPES.includes(name) ? 'type' : 'preset', sample: row[name] }));
  if (asJson) {
    out.print(JSON.stringify(fields, null, 2));
    return;
  }
  const rows = fields.map(({ name, kind, sample }) => [name, kind, showValue(sample)]);
  out.print(
    renderTable([{ title: 'Field' }, { title: 'Kind' }, { title: 'Sample' }], rows, out.columns, out.style).join('\n'),
  );
  out.print('\nAny faker method is a field too, like internet.url.');
}
