import { RehearseError } from '@x/config';
import type { ParquetTable } from '@x/io';
import { asyncBufferFromFile, parquetMetadataAsync, parquetReadObjects, parquetSchema } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { isoTime } from '../text/words.js';

/** The library's own parsers give a `Date`, which would drop the microseconds. */
const timestamp = (perSecond: bigint) => (count: bigint) =>
  isoTime(Number(count / perSecond) + Number(count % perSecond) / Number(perSecond)).slice(0, -1);

const PARSERS = {
  timestampFromMilliseconds: timestamp(1000n),
  timestampFromMicroseconds: timestamp(1_000_000n),
  timestampFromNanoseconds: timestamp(1_000_000_000n),
  dateFromDays: (days: number) => isoTime(days * 86_400).slice(0, 10),
};

const withoutBigInts = (_: string, value: unknown): unknown => (typeof value === 'bigint' ? Number(value) : value);

function cellOf(value: unknown, suffix = ''): string {
  if (value === null || value === undefined) return '';
  const text = typeof value === 'object' ? JSON.stringify(value, withoutBigInts) : `${value}${suffix}`;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A Parquet file as CSV, a row group at a time, so that one reader decides what every cell means. */
export async function* parquetAsCsv({ path, name }: ParquetTable): AsyncGenerator<string> {
  try {
    const file = await asyncBufferFromFile(path);
    const metadata = await parquetMetadataAsync(file);
    const columns = parquetSchema(metadata).children.map(({ element: { name, logical_type: type } }) => ({
      name,
      suffix: type?.type === 'TIMESTAMP' && type.isAdjustedToUTC ? 'Z' : '',
    }));
    yield `${columns.map((column) => cellOf(column.name)).join(',')}\n`;
    let rowStart = 0;
    for (const group of metadata.row_groups) {
      const rowEnd = rowStart + Number(group.num_rows);
      const rows = await parquetReadObjects({ file, metadata, rowStart, rowEnd, compressors, parsers: PARSERS });
      yield rows.map((row) => `${columns.map((each) => cellOf(row[each.name], each.suffix)).join(',')}\n`).join('');
      rowStart = rowEnd;
    }
  } catch (error) {
    const cause = `the Parquet file cannot be read (${(error as Error).message})`;
    throw new RehearseError(
      { code: 'bad-parquet', file: name, cause, fix: 'export it again, or as CSV' },
      { cause: error },
    );
  }
}
