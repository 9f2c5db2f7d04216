import { type Block, formatCount, formatNumber, type Page, type Section } from '@x/figures';
import { counted, describeCell, shareOf } from '../report/words.js';
import type { Preview } from './preview.js';
import type { ColumnProfile, Profile } from './profile.js';

const VALUES_SHOWN = 3;
const LONGEST_VALUE = 24;

function pageOf({ name, rows, columns }: Preview | Profile, main: Section, notes: readonly string[]): Page {
  const noted: Section[] = notes.length === 0 ? [] : [{ title: 'Notes', blocks: [{ kind: 'list', items: notes }] }];
  return {
    title: name,
    subtitle: `${counted(rows, 'row')}, ${counted(columns.length, 'column')}`,
    sections: [main, ...noted],
  };
}

/** The first row gives the types, and a row of dots stands for the rows left out. */
export function describePreview(preview: Preview): Page {
  const { columns, shown, notes } = preview;
  const rows = shown.flatMap(({ row, cells }, i) => [
    ...(row > (shown[i - 1]?.row ?? 0) + 1 ? [['⋮', ...cells.map(() => '')]] : []),
    [String(row), ...cells.map(describeCell)],
  ]);
  const table: Block = {
    kind: 'table',
    columns: [
      { label: 'Row', isNumeric: true },
      ...columns.map(({ name, type }) => ({ label: name, isNumeric: type === 'integer' || type === 'float' })),
    ],
    rows: [['', ...columns.map(({ type }) => `‹${type}›`)], ...rows],
  };
  return pageOf(preview, { title: 'Rows', blocks: [table] }, notes);
}

function listed(value: string): string {
  const characters = [...value];
  const text = characters.length > LONGEST_VALUE ? `${characters.slice(0, LONGEST_VALUE - 1).join('')}…` : value;
  return text.includes(',') ? `"${text}"` : describeCell(text);
}

function valuesOf({ min, max, mean, sd, commonest, distinct }: ColumnProfile): string {
  if (min !== null) {
    const statistics = Object.entries({ mean, sd }).map(([name, value]) =>
      value === null ? '' : `, ${name} ${formatNumber(value)}`,
    );
    return `${min} to ${max}${statistics.join('')}`;
  }
  const values = commonest
    .slice(0, VALUES_SHOWN)
    .map(({ value, count }) => `${listed(value)}${count > 1 ? ` (${formatCount(count)})` : ''}`);
  return [...values, ...(distinct > VALUES_SHOWN ? ['…'] : [])].join(', ');
}

export function describeProfile(profile: Profile): Page {
  const { rows, columns, notes } = profile;
  const table: Block = {
    kind: 'table',
    columns: [
      { label: 'Column' },
      { label: 'Type' },
      { label: 'Missing', isNumeric: true },
      { label: 'Distinct', isNumeric: true },
      { label: 'Values' },
    ],
    rows: columns.map((column) => [
      column.name,
      column.type,
      column.missing === 0 ? '0' : `${formatCount(column.missing)} (${shareOf(column.missing, rows)})`,
      formatCount(column.distinct),
      `${valuesOf(column)}${column.odd === 0 ? '' : `; ${counted(column.odd, 'cell')} of another type`}`,
    ]),
  };
  const doubts = columns
    .filter(({ hasDoubtfulDates }) => hasDoubtfulDates)
    .map(({ name }) => `column "${name}" may have the day or the month first; say --day-first or --month-first`);
  return pageOf(profile, { title: 'Columns', blocks: [table] }, [...notes, ...doubts]);
}
