import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { analyseFlow, readLog } from '../src/index.js';

const read = (content, options) => readLog(Readable.from([content]), { name: 'log.csv', ...options });
const HEADER = 'id,start_ts,end_ts\n';
const iso = (time) =>
  Number.isNaN(time) ? null : new Date(Math.round(time * 1000)).toISOString().replace(':00.000Z', '');
const rowsOf = ({ start, end, idAt, classes }) =>
  [...start.keys()].map((i) => [
    idAt(i),
    iso(start[i]),
    iso(end[i]),
    ...(classes ? [classes.names[classes.codes[i]]] : []),
  ]);

const EXPORTS = {
  Jira: `Summary,Issue key,Issue id,Issue Type,Sprint,Sprint,Start date,Created,Resolved
"Log in, again",7,10001,Bug,1,2,,03/Feb/25 9:15 AM,14/Feb/25 4:00 PM
"Two
lines",8,10002,Story,,,,05/Feb/25 12:30 AM,
`,
  'Azure DevOps': `\uFEFFID,Work Item Type,Title,Created Date,Resolved Date,Closed Date\r
"7","Bug","Log in","2/3/2025 9:15:00 AM",,"2/14/2025 4:00:00 PM"\r
"8","Story","Two","2/5/2025 12:30:00 AM",,\r
`,
  GitHub: JSON.stringify([
    {
      id: 'I_a',
      number: 7,
      type: 'Bug',
      closed: true,
      createdAt: '2025-02-03T09:15:00Z',
      closedAt: '2025-02-14T16:00:00Z',
    },
    {
      id: 'I_b',
      number: 8,
      type: 'Story',
      closed: false,
      createdAt: '2025-02-05T00:30:00Z',
      closedAt: '0001-01-01T00:00:00Z',
    },
  ]),
};

test.each(Object.keys(EXPORTS))('an export of %s is recognised, with a note', async (tracker) => {
  const log = await read(EXPORTS[tracker], { name: 'export' });
  expect(rowsOf(log)).toEqual([
    ['7', '2025-02-03T09:15', '2025-02-14T16:00', 'Bug'],
    ['8', '2025-02-05T00:30', null, 'Story'],
  ]);
  expect(log.guesses.join()).toMatch(/took "[Cc]reated.*" for the start.*--start-column/);
});

test('ids stay text, a missing one is the row number, and other columns are kept', async () => {
  const log = await read('note,id,start_ts,end_ts\nx,007,2024-01-01,""\ny,,2024-01-02,""\n');
  expect([rowsOf(log).map(([id]) => id), log.others.names, log.others.cellsAt(1), log.guesses]).toEqual([
    ['007', '2'],
    ['note'],
    ['y'],
    [],
  ]);
});

test.each([
  ['2024-03-30T12:00:00+01:00,2024-03-31T12:00:00+02:00', {}],
  ['2024-03-30 12:00:00,2024-03-31 12:00:00', { timezone: 'Europe/Berlin' }],
  ['30/03/2024 11:00,31/03/2024 10:00', {}],
  ['20240330-1100,20240331-1000', { dateFormat: '%Y%m%d-%H%M' }],
  ['1711796400,1711879200', { dateFormat: 'epoch' }],
  ['1711796400000,1711879200000', { dateFormat: 'epoch-ms' }],
  ['45381.5,45382.5', { dateFormat: 'excel', timezone: 'Europe/Berlin' }],
])('%s is read with %j', async (cells, options) => {
  const log = await read(`${HEADER}1,${cells}\n`, options);
  expect(rowsOf(log)).toEqual([['1', '2024-03-30T11:00', '2024-03-31T10:00']]);
  expect([await log.readTime(cells.split(',')[1]), await log.readTime('2024-03-31T10:00:00Z')]).toEqual([
    log.end[0],
    log.end[0],
  ]);
});

test('a trace is in seconds, to a tenth of a microsecond, and its failures are noted', async () => {
  const log = await read(
    'id,start_s,end_s,class,status\n1,599.0000001,599.0000004,/a,ok\n2,599.0000004,599.0000004,,dropped\n',
  );
  const { final, clock, notes } = analyseFlow(log);
  expect([clock, final.H, await log.readTime('600.5')]).toEqual(['seconds', 3e-7, 600.5]);
  expect(notes).toEqual([expect.stringContaining('1 failed request')]);
});

test.each([
  [
    `${HEADER}1,2024-01-01,2024-01-02\n\n2,2024-01-01,2024-02-30\n`,
    /log.csv:4: "2024-02-30" in column "end_ts" cannot be read/,
  ],
  [`${HEADER}1,2024-01-01,\n2,soon,\n`, /log.csv:3: "soon" in column "start_ts".*--null-values "soon"/s],
  [`${HEADER}1,2024-01-01,2024-01-02\n2,2024-01-01,open\n3,2024-01-01,open\n`, /^log.csv:3: "open"/],
  [
    `${HEADER}1,2024-01-01,\n2,03/02/2025,04/02/2025\n3,05/02/2025,\n`,
    /log.csv:3: "03\/02\/2025".*--day-first or --month-first/s,
  ],
  [`${HEADER}1,13/02/2025,14/02/2025\n2,15/02/2025,02/16/2025\n`, /log.csv:3: "02\/16\/2025".*one order/s],
  [`${HEADER}1,1711796400,1711879200\n`, /holds numbers.*--date-format epoch/s],
  [`${HEADER}1,2024-01-02,2024-01-01\n`, /log.csv:2: the end, "2024-01-01", is before the start/],
  ['id,begin,finish\n1,2024-01-01,\n', /--start-column.*begin.*--end-column/s],
  ['id,start_ts,start_ts,end_ts\n1,2024-01-01,2024-01-01,\n', /could be column 2 or 3/],
  [`${HEADER}1,2024-01-01,9999-12-31\n`, /log.csv:2: .*--null-values "9999-12-31"/s],
  [HEADER, /no rows/],
])('%j is refused', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('milliseconds given as seconds, and a misspelt column, get a hint', async () => {
  await expect(read(`${HEADER}1,1711796400000,\n`, { dateFormat: 'epoch' })).rejects.toThrow('epoch-ms');
  await expect(read(`${HEADER}1,2024-01-01,\n`, { endColumn: 'ends_ts' })).rejects.toThrow('did you mean "end_ts"?');
});

test('rows that are left out are named, and leave the others their ids and classes', async () => {
  const log = await read(
    'start_ts,end_ts,class\n2024-01-02,2024-01-01,a\n2024-01-01,n/a,b\n2024-01-01,2024-01-03,c\n',
    { skipBadRows: true },
  );
  expect(rowsOf(log)).toEqual([['3', '2024-01-01T00:00', '2024-01-03T00:00', 'c']]);
  expect([log.warnings.map(({ line }) => line), analyseFlow(log).notes.length]).toEqual([[3, 2], 2]);
});

test('Parquet keeps its microseconds, and only its local times follow the time zone', async () => {
  // Written by DuckDB with zstd: the start is a TIMESTAMP, and the end a TIMESTAMPTZ.
  const log = await readLog(fileURLToPath(new URL('./items.parquet', import.meta.url)), { timezone: 'Europe/Berlin' });
  expect(rowsOf(log)).toEqual([
    ['9007199254740993', '2025-01-01T09:00', '2025-01-01T12:00', 'a, "b"'],
    ['2', '2025-01-01T23:00', null, ''],
  ]);
  expect(analyseFlow(log).sojourn.max).toBe(10_799.999_999);
  await expect(read(Buffer.from('PAR1\x15 cut short'))).rejects.toThrow('the Parquet file cannot be read');
});
