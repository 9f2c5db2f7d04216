import type { Path } from '@x/config';
import { checkDuration } from './check-variables.js';
import { RAM_UNITS_PER_MB, ramMbOf, ramUnitsOf, weightOf } from './defaults.js';
import { type Findings, serverPath } from './findings.js';
import { toFileSpelling } from './tidy.js';
import type { Duration, Server, Step } from './types.js';

const operationFor = (kind: Step['kind']): string =>
  kind === 'ram' ? 'necessary_ram' : kind.startsWith('io_') ? 'io_waiting_time' : 'cpu_time';

/** Returns whether the step is sound. */
function checkStep({ kind, stepOperation }: Step, path: Path, findings: Findings): boolean {
  const wanted = operationFor(kind);
  const [given, ...others] = Object.entries(toFileSpelling(stepOperation) as object);
  if (given?.[0] !== wanted || others.length > 0) {
    const cause = `a step of kind ${kind} takes "${wanted}" and nothing else`;
    findings.error(
      [...path, 'step_operation'],
      'wrong-operation',
      cause,
      'change the key or the kind, and give each operation a step of its own',
    );
    return false;
  }
  checkDuration(given[1] as Duration, [...path, 'step_operation', wanted], findings);
  if (kind === 'io_task_spawn') {
    const cause = 'io_task_spawn waits like any other I/O, as in AsyncFlow';
    findings.warn(
      [...path, 'kind'],
      'spawn-waits',
      cause,
      'use io_wait, or remove the step if the request does not wait',
    );
  }
  return true;
}

function checkPool({ serverResources }: Server, path: Path, findings: Findings): void {
  const { dbConnectionPool, enforceDbPool } = serverResources ?? {};
  if (enforceDbPool && dbConnectionPool === undefined) {
    findings.error(
      [...path, 'enforce_db_pool'],
      'missing-key',
      'there is no pool to enforce',
      'add "db_connection_pool"',
    );
  } else if (enforceDbPool === undefined && dbConnectionPool !== undefined) {
    const cause = '"db_connection_pool" has no effect by itself, as in AsyncFlow';
    findings.warn(
      [...path, 'db_connection_pool'],
      'no-effect',
      cause,
      'add "enforce_db_pool: true" to make io_db steps wait for a connection',
    );
  }
}

export function checkServer(server: Server, index: number, findings: Findings): void {
  const { id, endpoints } = server;
  const path = [...serverPath(index), 'endpoints'];
  checkPool(server, [...serverPath(index), 'server_resources'], findings);
  for (const [i, endpoint] of endpoints.entries()) {
    const areSound = endpoint.steps
      .map((step, j) => checkStep(step, [...path, i, 'steps', j], findings))
      .every(Boolean);
    const needed = areSound ? ramUnitsOf(endpoint) / RAM_UNITS_PER_MB : 0;
    if (needed <= ramMbOf(server)) continue;
    const cause = `${endpoint.endpointName} needs ${needed} MB, but ${id} has ${ramMbOf(server)} MB, so it would block the server for ever`;
    const last = endpoint.steps.findLastIndex(({ kind }) => kind === 'ram');
    findings.error(
      [...path, i, 'steps', last, 'step_operation', 'necessary_ram'],
      'too-much-ram',
      cause,
      'lower necessary_ram, or raise ram_mb',
    );
  }
  if (endpoints.length > 0 && !endpoints.some((endpoint) => weightOf(endpoint) > 0)) {
    findings.error(
      [...path, 0, 'probability'],
      'no-weight',
      `every endpoint of ${id} has a probability of 0`,
      'make one above 0',
    );
  }
  const unweighted = endpoints.findIndex(({ probability }) => probability === undefined);
  if (unweighted >= 0 && endpoints.some(({ probability }) => probability !== undefined)) {
    findings.warn(
      [...path, unweighted],
      'default-weight',
      'this endpoint has no probability, so its weight is 1',
      'give every endpoint one',
    );
  }
}
