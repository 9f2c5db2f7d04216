import { type DateConvention, type DateForm, type DatePart, TIME_UNITS, type TimeUnit } from '@x/io';
import { literal } from './literals.js';

const ISO =
  '\\d{4}-\\d\\d-\\d\\d(?:[T ](?:[01]\\d|2[0-3]):\\d\\d(?::\\d\\d(?:\\.\\d+)?(?:Z|[+-]\\d\\d(?::?\\d\\d)?)?)?)?';
const MONTHS = "['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec']";

const toUtc = (zoned: string): string => `make_timestamp(epoch_us(${zoned}))`;

/** The instant at which clocks in the zone show `wall`. */
export const fromZone = (wall: string, zone: string | undefined): string =>
  zone === undefined ? `CAST(${wall} AS TIMESTAMP)` : toUtc(`timezone(${literal(zone)}, CAST(${wall} AS TIMESTAMP))`);

/** Does with a form's groups what `dateReader` of @x/io does. */
function readForm(text: string, { pattern, parts }: DateForm, zone: string | undefined): string {
  const group = (part: DatePart): string => (parts.includes(part) ? `p.g${parts.lastIndexOf(part)}` : "''");
  const whole = (part: DatePart, otherwise: number): string =>
    `coalesce(TRY_CAST(${group(part)} AS INTEGER), ${otherwise})`;
  const [written, hour, meridiem, offset] = [
    whole('year', 1970),
    whole('hour', 0),
    `lower(${group('meridiem')})`,
    group('offset'),
  ];
  const year = `(${written} + CASE WHEN length(${group('year')}) <> 2 THEN 0 WHEN ${written} < 69 THEN 2000 ELSE 1900 END)`;
  const month = parts.includes('monthName')
    ? `list_position(${MONTHS}, lower(left(${group('monthName')}, 3)))`
    : whole('month', 1);
  const day = parts.includes('dayOfYear')
    ? `(make_date(${year}, 1, 1) + (${whole('dayOfYear', 1)} - 1))`
    : `TRY(make_date(${year}, ${month}, ${whole('day', 1)}))`;
  const hour24 = `CASE ${meridiem} WHEN '' THEN ${hour} WHEN 'am' THEN ${hour} % 12 ELSE ${hour} % 12 + 12 END`;
  const seconds = `(${hour24}) * 3600 + ${whole('minute', 0)} * 60 + ${whole('second', 0)}`;
  const wall = `(${day} + to_microseconds((${seconds}) * 1000000::BIGINT + CAST(rpad(${group('fraction')}, 6, '0') AS BIGINT)))`;
  const digits = `rpad(regexp_replace(${offset}, '\\D', '', 'g'), 4, '0')`;
  const shift = `CASE WHEN ${offset} LIKE '-%' THEN -1 ELSE 1 END * (CAST(${digits}[1:2] AS INTEGER) * 60 + CAST(${digits}[3:4] AS INTEGER))`;
  const exists = `${hour} <= CASE ${meridiem} WHEN '' THEN 23 ELSE 12 END AND ${whole('minute', 0)} < 60 AND ${whole('second', 0)} < 60 AND year(${day}) = ${year}`;
  const instant = `CASE WHEN coalesce(p.g0, '') = '' OR NOT (${exists}) THEN NULL WHEN ${offset} = '' THEN ${fromZone(wall, zone)} ELSE ${wall} - to_minutes(${shift}) END`;
  const names = parts.map((_, index) => `'g${index}'`).join(', ');
  // The list of one makes the engine match the pattern once, and not once for each use of a group.
  return `list_transform([regexp_extract(${text}, ${literal(`(?i)^(?:${pattern})$`)}, [${names}])], lambda p: ${instant})[1]`;
}

/** A cell as an instant in UTC, or null. Without a convention, only ISO 8601 is read. `isClean` says that every cell fits. */
export function readInstant(
  text: string,
  dates: DateConvention | undefined,
  isClean: boolean,
  zone: string | undefined,
): string {
  if (dates !== undefined && dates.iso === undefined)
    return `coalesce(${dates.forms.map((form) => readForm(text, form, zone)).join(', ')})`;
  // A cast to TIMESTAMP drops an offset, and a cast to TIMESTAMPTZ takes a time without one for UTC.
  const [local, zoned] = [fromZone(`TRY_CAST(${text} AS TIMESTAMP)`, zone), toUtc(`TRY_CAST(${text} AS TIMESTAMPTZ)`)];
  const either =
    zone === undefined ? zoned : `CASE WHEN regexp_matches(${text}, ':.*[Z+-]') THEN ${zoned} ELSE ${local} END`;
  const cast = dates?.iso === 'local' ? local : either;
  return isClean ? cast : `CASE WHEN regexp_full_match(${text}, '${ISO}') THEN ${cast} END`;
}

export function numberAsInstant(number: string, unit: TimeUnit, zone: string | undefined): string {
  const { seconds, zero, local } = TIME_UNITS[unit];
  // A serial number cannot hold a time exactly, so it is rounded to the millisecond as a spreadsheet does.
  const microseconds = `round((${number} - ${zero}) * ${literal(seconds * 1e6)}, ${local ? -3 : 0})`;
  return fromZone(`TRY(make_timestamp(CAST(${microseconds} AS BIGINT)))`, local ? zone : undefined);
}

export const readTime = (text: string): string =>
  `CASE WHEN regexp_full_match(${text}, '(?:[01]?\\d|2[0-3]):\\d\\d(?::\\d\\d(?:\\.\\d+)?)?') THEN TRY_CAST(${text} AS TIME) END`;

/** An ISO 8601 duration in seconds. */
export function readDuration(text: string): string {
  const pattern = '^-?P(?:(\\d+)W)?(?:(\\d+)D)?(?:T(?:(\\d+)H)?(?:(\\d+)M)?(?:(\\d+(?:\\.\\d+)?)S)?)?$';
  const parts = [604_800, 86_400, 3600, 60, 1].map(
    (unit, index) => `${unit} * coalesce(TRY_CAST(regexp_extract(${text}, '${pattern}', ${index + 1}) AS DOUBLE), 0)`,
  );
  return `CASE WHEN regexp_matches(${text}, '${pattern}') AND regexp_matches(${text}, '\\d[WDHMS]$') THEN CASE WHEN ${text} LIKE '-%' THEN -1 ELSE 1 END * (${parts.join(' + ')}) END`;
}
