export { type DateForm, type DatePart, dateFormOf } from './cells/date-forms.js';
export { dateReader, isTimeUnit, TIME_UNITS, type TimeUnit } from './cells/dates.js';
export { type NumberConvention, numberPattern, numberReader } from './cells/numbers.js';
export { matchColumns } from './column-names.js';
export type { ColumnLayout, ColumnType, DateConvention, Layout, PlainFile, Row, Sighting } from './layout.js';
export { type OpenOptions, openTable, type ParquetTable, type TableInput } from './open-table.js';
export type { ReadOptions } from './options.js';
export { type CreateFile, type OutputFile, type WriteFilesOptions, writeFiles } from './output/write-files.js';
export type { TextTable } from './text-table.js';
