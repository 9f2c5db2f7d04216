import { compileLayout, describeType } from '@x/expr';
import { atKey, fieldError } from './field-error.js';
import type { ResolvedField } from './resolved.js';

const TOKENS: Readonly<Record<string, string>> = {
  YYYY: '%Y',
  yyyy: '%Y',
  YY: '%y',
  yy: '%y',
  MMMM: '%B',
  MMM: '%b',
  MM: '%m',
  M: '%-m',
  dddd: '%A',
  ddd: '%a',
  DD: '%d',
  dd: '%d',
  D: '%-d',
  d: '%-d',
  HH: '%H',
  H: '%-H',
  hh: '%I',
  h: '%-I',
  mm: '%M',
  ss: '%S',
  A: '%p',
  a: '%p',
};

/** `DD/MM/YYYY` as `%d/%m/%Y`. Other letters are refused, since a token that we lack would come out as itself. */
function toStrftime(field: ResolvedField, format: string): string {
  // In "dd/mm/yyyy" the writer means the month, as a spreadsheet would take it.
  const hasHours = /h/i.test(format);
  return format.replace(/([A-Za-z])\1*/g, (token) => {
    if (token === 'T' || token === 'Z') return token;
    if (Object.hasOwn(TOKENS, token))
      return token === 'mm' && !hasHours && !format.includes('ss') ? '%m' : TOKENS[token]!;
    throw fieldError(
      field,
      'format',
      'bad-layout',
      `a layout has no "${token}"`,
      'write it like %d/%m/%Y %H:%M or DD/MM/YYYY HH:mm',
    );
  });
}

/** The field's `format` as a checked strftime layout. */
export function resolveLayout(field: ResolvedField): string | undefined {
  const { format } = field.spec as { format?: string };
  if (format === undefined) return undefined;
  if (!['date', 'datetime', 'time'].includes(field.type.kind)) {
    const fix = field.type.kind === 'unknown' ? 'add "type: date" or "type: datetime"' : 'remove it';
    throw fieldError(
      field,
      'format',
      'bad-layout',
      `"format" is for dates and times, and this is ${describeType(field.type)}`,
      fix,
    );
  }
  const layout = format.includes('%') ? format : toStrftime(field, format);
  atKey(field, 'format', () => compileLayout(layout));
  return layout;
}
