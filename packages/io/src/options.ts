import { type Problem, RehearseError } from '@x/config';
import { dateFormOf } from './cells/date-forms.js';
import { isTimeUnit } from './cells/dates.js';

/** Each of these overrides a guess. */
export type ReadOptions = Readonly<{
  encoding?: string;
  delimiter?: string;
  /** The line of the column names. Every line below it is then data, even one that looks like units or totals. */
  headerLine?: number;
  /** A sheet's name, or its number from 1. */
  sheet?: string;
  /** Cells that count as missing, such as `n/a`. */
  nullValues?: readonly string[];
  decimalMark?: '.' | ',';
  dateOrder?: 'day-first' | 'month-first';
  /** A strftime layout, or what numbers mean where a time is needed: `excel`, `epoch` or `epoch-ms`. */
  dateFormat?: string;
  /** The IANA zone of times that have no offset. UTC by default. */
  timezone?: string;
}>;

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en-US', { timeZone });
    return true;
  } catch {
    return false;
  }
}

export function checkReadOptions({ delimiter, headerLine, dateFormat, timezone }: ReadOptions): void {
  const problems: Problem[] = [];
  const refuse = (cause: string, fix: string): unknown => problems.push({ code: 'bad-option', cause, fix });
  if (delimiter !== undefined && !/^[\t !#-/:-@[-`{-~]$/.test(delimiter)) {
    refuse(`${JSON.stringify(delimiter)} cannot separate fields`, 'give one punctuation character, or \\t for a tab');
  }
  if (headerLine !== undefined && !(Number.isInteger(headerLine) && headerLine >= 1)) {
    refuse(`the header cannot be on line ${headerLine}`, 'give a line number, counted from 1');
  }
  if (timezone !== undefined && !isTimeZone(timezone)) {
    refuse(`there is no time zone "${timezone}"`, 'give an IANA name, such as Europe/Berlin');
  }
  if (problems.length > 0) throw new RehearseError(problems);
  if (dateFormat !== undefined && !isTimeUnit(dateFormat)) dateFormOf(dateFormat);
}
