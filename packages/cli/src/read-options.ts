import type { ReadOptions } from '@x/io';
import type { ReadFlags } from './read-flags.js';

export function toReadOptions(flags: ReadFlags): ReadOptions {
  const { encoding, delimiter, headerLine, sheet, nullValues, dateFormat, timezone } = flags;
  const decimalMark = flags.decimalMark && ({ point: '.', comma: ',' } as const)[flags.decimalMark];
  const dateOrder = flags.dayFirst ? 'day-first' : flags.monthFirst ? 'month-first' : undefined;
  return { encoding, delimiter, headerLine, sheet, nullValues, decimalMark, dateOrder, dateFormat, timezone };
}
