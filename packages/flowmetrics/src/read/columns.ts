import { type Problem, RehearseError, suggestName } from '@x/config';
import { matchColumns } from '@x/io';

export type ColumnNames = Readonly<{
  startColumn?: string;
  endColumn?: string;
  idColumn?: string;
  classColumn?: string;
}>;

export type ChosenColumns = Readonly<{
  start: number;
  end: number;
  id: number | undefined;
  class: number | undefined;
  notes: readonly string[];
}>;

type Role = 'start' | 'end' | 'id' | 'class';

/** These need no note. */
const STANDARD: Readonly<Record<Role, readonly string[]>> = {
  start: ['start_ts', 'start_s'],
  end: ['end_ts', 'end_s'],
  id: ['id'],
  class: ['class'],
};

/**
 * What Jira, GitHub, Azure DevOps and others call them, best first. A tracker's "Start date" and "End date" are plans,
 * and its `id` is an internal one, so those come late.
 */
const USUAL: Readonly<Record<Role, string>> = {
  start:
    'started_at, startedAt, start, Created, Created Date, created_at, createdAt, System.CreatedDate, Activated Date, opened_at, Opened, Started, start_time, start_date',
  end: 'Closed Date, closed_at, closedAt, Microsoft.VSTS.Common.ClosedDate, Resolved, Resolved Date, resolved_at, resolutiondate, Resolution Date, completed_at, completedAt, finished_at, ended_at, end, merged_at, mergedAt, Closed, Completed, Finished, Done, end_time, end_date',
  id: 'Issue key, key, number, id, System.Id, Work Item Id, Issue id, element_id',
  class: 'class, Issue Type, issuetype, Work Item Type, System.WorkItemType, type',
};

const usualNames = (role: Role): string[] => USUAL[role].split(', ');

/** Names that mark a line as the header. */
export const expectedColumns = ({ startColumn, endColumn }: ColumnNames): string[] => [
  ...(startColumn === undefined ? STANDARD.start : [startColumn]),
  ...(endColumn === undefined ? STANDARD.end : [endColumn]),
];

export function chooseColumns(
  file: string,
  line: number | undefined,
  names: readonly string[],
  given: ColumnNames,
): ChosenColumns {
  const problems: Problem[] = [];
  const recognised: [Role, string][] = [];
  const refuse = (code: string, cause: string, fix: string): unknown => problems.push({ code, file, line, cause, fix });
  const has = (name: string): boolean => matchColumns(name, names).length > 0;
  const isStandard = STANDARD.start.some(has);

  function choose(role: Role): number | undefined {
    const asked = given[`${role}Column`];
    const isTime = role === 'start' || role === 'end';
    const candidates = [...(isStandard || isTime ? STANDARD[role] : []), ...usualNames(role)];
    const name = asked ?? candidates.find(has);
    const found = name === undefined ? [] : matchColumns(name, names);
    if (found.length > 1) {
      const cause = `"${name}" could be column ${found.map((index) => index + 1).join(' or ')}`;
      refuse('ambiguous-column', cause, `rename one of them, or name another with --${role}-column`);
    } else if (found.length === 0 && asked !== undefined) {
      refuse('unknown-column', `there is no column "${asked}"`, suggestName(asked, names));
    } else if (found.length === 0 && isTime) {
      const hint = names.length === 0 ? '' : `; ${suggestName(STANDARD[role][0]!, names)}`;
      refuse('missing-column', `no column is recognised as the ${role} time`, `name it with --${role}-column${hint}`);
    } else if (name !== undefined && asked === undefined && !STANDARD[role].includes(name)) {
      recognised.push([role, names[found[0]!]!]);
    }
    return found[0];
  }

  const [start, end, id, label] = [choose('start'), choose('end'), choose('id'), choose('class')];
  if (start !== undefined && start === end)
    refuse('same-column', `the start and the end are both column "${names[start]}"`, 'name two different columns');
  if (problems.length > 0) throw new RehearseError(problems);
  const taken = recognised.map(([role, name]) => `"${name.trim()}" for the ${role}`).join(', ');
  const flags = recognised.map(([role]) => `--${role}-column`).join(', ');
  const notes = recognised.length === 0 ? [] : [`took ${taken}; to choose otherwise, use ${flags}`];
  return { start: start!, end: end!, id, class: label, notes };
}
