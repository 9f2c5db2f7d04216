import type { ReadOptions } from '@x/io';
import { type Command, Option } from 'commander';
import { wholeNumber } from './flags.js';

export type ReadFlags = Omit<ReadOptions, 'dateOrder' | 'decimalMark'> &
  Readonly<{ dayFirst?: boolean; monthFirst?: boolean; decimalMark?: 'point' | 'comma' }>;

/** The flags that override a guess about how a table file is written. */
export const addReadFlags = (command: Command): Command =>
  command
    .optionsGroup('Reading the data:')
    .option('--encoding <name>', 'such as windows-1251 or shift_jis')
    .option('--delimiter <character>', 'between fields; \\t is a tab', (text) =>
      /^(?:\\t|tab)$/.test(text) ? '\t' : text,
    )
    .option('--header-line <n>', 'the line of the column names; all below it is data', wholeNumber(1))
    .option('--sheet <name>', 'the sheet of a workbook, by name or number')
    .option('--null-values <a,b>', 'cells that count as missing, such as n/a', (text, earlier: string[] = []) => [
      ...earlier,
      ...text.split(','),
    ])
    .addOption(new Option('--decimal-mark <mark>', 'what 1,234 means').choices(['point', 'comma']))
    .addOption(new Option('--day-first', '03/04 is 3 April').conflicts('monthFirst'))
    .option('--month-first', '03/04 is 4 March')
    .option('--date-format <format>', 'a layout such as %d%m%Y; for numbers, excel, epoch or epoch-ms')
    .option('--timezone <zone>', 'the zone of times with no offset (default: UTC)');
