import { formatCount } from '@x/figures';
import type { StepResult, ValidationReport } from '@x/validate';
import { printable } from '../../terminal/printable.js';
import type { Paint, Style } from '../../terminal/style.js';
import { type Cell, type Column, layOutTable, renderHeader, renderRow } from '../../terminal/table.js';
import { counted, hanging, wrap } from '../../terminal/text.js';
import { renderSamples } from './samples.js';

export type Screen = Readonly<{ columns: number; style: Style }>;

/** With more failing steps than this, each shows fewer rows, so that the report still fits a few screens. */
const FEW_FAILURES = 6;

const levelOf = (step: StepResult): string | undefined =>
  (['critical', 'error', 'warning'] as const).find((level) => step[level]);
const hasFailures = (step: StepResult): boolean => (step.failed ?? 0) > 0;

function ruleOf({ label, rule, segment }: StepResult): string {
  const where = segment === null ? '' : ` [${segment[0]} = ${[segment[1]].flat().map(String).join(', ')}]`;
  return `${label === null ? '' : `${label}: `}${rule}${where}`;
}

function markOf(step: StepResult, style: Style): Readonly<{ text: string; paint: Paint }> {
  if (!step.active) return { text: '-', paint: style.dim };
  if (!step.ok) return { text: '✗', paint: style.red };
  return hasFailures(step) || levelOf(step) ? { text: '!', paint: style.yellow } : { text: '✓', paint: style.green };
}

/** Never rounds a few failures down to none, or most up to all. */
function shareOf(failed: number, units: number): string {
  const percent = (100 * failed) / units;
  if (percent < 0.1) return '<0.1%';
  return percent > 99.9 && failed < units ? '>99.9%' : `${Number(percent.toFixed(1))}%`;
}

function stepRow(step: StepResult, style: Style): Cell[] {
  const { text, paint } = markOf(step, style);
  const isAboutRows = step.samples.length > 0;
  const status = !step.active
    ? 'inactive'
    : step.problem !== null
      ? 'not run'
      : (levelOf(step) ?? (step.ok && hasFailures(step) ? 'allowed' : ''));
  const rule = step.observed === null ? ruleOf(step) : `${ruleOf(step)} — found ${step.observed}`;
  return [
    { text, paint },
    { text: String(step.step), paint: style.dim },
    step.active ? rule : { text: rule, paint },
    { text: isAboutRows ? formatCount(step.failed!) : '', paint },
    { text: isAboutRows ? shareOf(step.failed!, step.units!) : '', paint },
    { text: status, paint },
  ];
}

const COLUMNS: readonly Column[] = [
  { title: '' },
  { title: '#', align: 'right' },
  { title: 'Rule', wraps: true },
  { title: 'Failing rows', align: 'right' },
  { title: 'Share', align: 'right' },
  { title: 'Level' },
];

function renderSteps({ tables, steps }: ValidationReport, { columns: width, style }: Screen): string[] {
  const all = steps.map((step) => stepRow(step, style));
  const used = COLUMNS.flatMap((_, index) =>
    index < 3 || all.some((row) => (row[index] as { text: string }).text !== '') ? index : [],
  );
  const rows = all.map((row) => used.map((index) => row[index]!));
  const layout = layOutTable(
    used.map((index) => COLUMNS[index]!),
    rows,
    width,
    style,
  );
  return tables.flatMap(({ name, rows: count, columns }) => [
    `${style.bold(printable(name))}  ${style.dim(`${counted(count, 'row')}, ${counted(columns, 'column')}`)}`,
    '',
    ...renderHeader(layout),
    ...steps.flatMap((step, index) => (step.table === name ? renderRow(layout, rows[index]!) : [])),
    '',
  ]);
}

function renderDetails({ tables, steps }: ValidationReport, screen: Screen): string[] {
  const { columns: width, style } = screen;
  const detailed = steps.filter((step) => step.problem !== null || step.samples.length > 0);
  return detailed.flatMap((step) => {
    const { text, paint } = markOf(step, style);
    const heading = hanging(
      paint(text),
      `Step ${step.step}${tables.length > 1 ? `, ${step.table}` : ''}: ${ruleOf(step)}`,
      width,
      style.bold,
    );
    const body =
      step.problem === null
        ? renderSamples(step, detailed.length > FEW_FAILURES ? 3 : 5, screen)
        : hanging(' ', step.problem, width);
    return [...heading, ...(step.brief === null ? [] : hanging(' ', step.brief, width, style.dim)), ...body, ''];
  });
}

function renderVerdict({ ok, steps }: ValidationReport, { columns, style }: Screen): string[] {
  const count = (test: (step: StepResult) => boolean): number => steps.filter(test).length;
  const tallies = [
    [count((step) => !step.ok && step.problem === null), 'failed'],
    [count((step) => step.problem !== null), 'could not be run'],
    [count((step) => step.ok && hasFailures(step)), 'had failures that are allowed'],
    [count((step) => step.failed === 0 && step.ok), 'passed'],
    [count((step) => !step.active), 'inactive'],
  ] as const;
  const parts = tallies
    .filter(([number]) => number > 0)
    .map(([number, words], index) => `${index === 0 ? counted(number, 'step') : number} ${words}`);
  const paint: Paint = (text) => style.bold((ok ? style.green : style.red)(text));
  return hanging(paint(ok ? '✓' : '✗'), `${ok ? 'PASSED' : 'FAILED'}: ${parts.join(', ')}`, columns, paint);
}

/** The lines of a report for a terminal. The verdict comes last, where the eye rests when the command ends. */
export function renderValidation(report: ValidationReport, screen: Screen): string[] {
  const { columns, style } = screen;
  const messages = report.messages.flatMap((message) => hanging(style.yellow('•'), message, columns));
  const notes = report.notes.flatMap((note) => hanging(style.cyan('•'), note, columns));
  return [
    ...(report.label === null ? [] : wrap(printable(report.label), columns).map(style.bold)),
    ...renderSteps(report, screen),
    ...renderDetails(report, screen),
    ...(notes.length > 0 ? [style.bold('Notes'), ...notes, ''] : []),
    ...(messages.length > 0 ? [style.bold('Actions'), ...messages, ''] : []),
    ...renderVerdict(report, screen),
  ];
}
