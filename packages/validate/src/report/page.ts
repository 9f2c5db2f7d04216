import { type Block, type Column, formatCount, type Page, type Section, type Tone } from '@x/figures';
import type { ValidationResult } from '../run/accessors.js';
import type { StepResult, TableSummary, ValidationReport } from '../run/result.js';
import { extractFile } from './extract-file.js';
import { counted, describeCell, describeStep, describeVerdict, type StepWords } from './words.js';

const TONES: Readonly<Record<StepWords['outcome'], Tone>> = {
  passed: 'good',
  allowed: 'warning',
  failed: 'bad',
  'not run': 'bad',
  inactive: 'normal',
};

const STEP_COLUMNS: readonly Column[] = [
  { label: 'Result' },
  { label: 'Step', isNumeric: true },
  { label: 'Rule' },
  { label: 'Checked', isNumeric: true },
  { label: 'Failing rows', isNumeric: true },
  { label: 'Share', isNumeric: true },
];

const paragraphs = (...texts: readonly (string | null)[]): Block[] =>
  texts.flatMap((text) => (text === null ? [] : { kind: 'paragraph', text }));

function stepRow(step: StepResult): string[] {
  const { title, outcome, level, failing } = describeStep(step);
  return [
    level === undefined ? outcome : `${outcome} (${level})`,
    String(step.step),
    step.observed === null ? title : `${title} — found ${step.observed}`,
    step.units === null ? '' : formatCount(step.units),
    failing?.rows ?? '',
    failing?.share ?? '',
  ];
}

function tableSection({ name, rows, columns }: TableSummary, report: ValidationReport): Section {
  const steps = report.steps.filter(({ table }) => table === name);
  const tones = steps.map((step) => TONES[describeStep(step).outcome]);
  const caption = `${counted(rows, 'row')}, ${counted(columns, 'column')}`;
  return { title: name, blocks: [{ kind: 'table', caption, columns: STEP_COLUMNS, rows: steps.map(stepRow), tones }] };
}

function samplesTable({ samples, failed }: StepResult): Block {
  const names = Object.keys(samples[0]!.cells);
  const hasLines = samples[0]!.line !== undefined;
  const hasPrevious = samples.some(({ previous }) => previous !== undefined);
  const places = ['Row', ...(hasLines ? ['Line'] : [])].map((label) => ({ label, isNumeric: true }));
  return {
    kind: 'table',
    caption: `${samples.length < failed! ? `${samples.length} of ` : ''}${counted(failed!, 'failing row')}`,
    columns: [...places, ...[...names, ...(hasPrevious ? ['Row before'] : [])].map((label) => ({ label }))],
    rows: samples.map(({ row, line, cells, previous }) => [
      ...[row, ...(hasLines ? [line] : [])].map(String),
      ...[...names.map((name) => cells[name]), ...(hasPrevious ? [previous] : [])].map(describeCell),
    ]),
  };
}

function detailOf(step: StepResult, result: ValidationResult): Block[] {
  const { title, outcome } = describeStep(step);
  if (outcome === 'passed' || outcome === 'inactive') return [];
  const file = extractFile(result, step);
  const download = file && {
    kind: 'download' as const,
    label: `Download ${counted(file.rows, 'failing row')} as CSV`,
    name: file.name,
    text: file.text,
  };
  return [
    { kind: 'heading', text: `Step ${step.step}${result.tables.length > 1 ? `, ${step.table}` : ''}: ${title}` },
    ...paragraphs(step.brief, step.problem, step.observed && `Found ${step.observed}.`),
    ...(step.samples.length > 0 ? [samplesTable(step)] : []),
    ...(download === undefined ? [] : [download]),
  ];
}

function scoresOf({ health, dimensions }: ValidationReport['scores']): Block[] {
  if (health === null) return [];
  const parts = Object.entries(dimensions).flatMap(([label, score]) =>
    score === null ? [] : { label: label.replace(/^[a-z]/, (first) => first.toUpperCase()), value: `${score}%` },
  );
  return [
    { kind: 'keyFigures', items: [{ label: 'Health', value: `${health}%`, detail: 'of checks pass' }, ...parts] },
  ];
}

const listOf = (items: readonly string[]): Block[] => (items.length === 0 ? [] : [{ kind: 'list', items }]);

/** The report as plain data, which `@x/report` turns into HTML or Markdown. Extracts become downloads. */
export function describeValidation(result: ValidationResult): Page {
  const { ok, state, label, tables, steps, scores, notes, messages } = result;
  const sections: Section[] = [
    ...tables.map((table) => tableSection(table, result)),
    { title: 'Failures', blocks: steps.flatMap((step) => detailOf(step, result)) },
    { title: 'Scores', blocks: scoresOf(scores) },
    { title: 'Notes', blocks: listOf(notes) },
    { title: 'Actions', blocks: listOf(messages) },
  ];
  const tone = !ok ? 'bad' : state === 'all passed' ? 'good' : 'warning';
  return {
    title: label ?? `Validation of ${tables.length === 1 ? tables[0]!.name : counted(tables.length, 'table')}`,
    verdict: { tone, headline: describeVerdict(result), details: [] },
    sections: sections.filter(({ blocks }) => blocks.length > 0),
  };
}
