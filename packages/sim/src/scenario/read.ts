import {
  createChecker,
  locatedError,
  type Origin,
  originOf,
  type Problem,
  parseDocument,
  readDocument,
  withOrigin,
} from '@x/config';
import { checkEvents } from './check-events.js';
import { checkGraph } from './check-graph.js';
import { checkServer } from './check-servers.js';
import { checkLoadAndSettings } from './check-variables.js';
import { Findings } from './findings.js';
import { FORMAT_VERSION, scenarioJsonSchema } from './json-schema.js';
import { fromFileSpelling, isMapping, tidy, toFileSpelling } from './tidy.js';
import type { Scenario } from './types.js';

export type ReadOptions = Readonly<{
  /** Hears of what is allowed but may not mean what it seems to, such as an unknown key. */
  onWarning?: (warning: Problem) => void;
}>;

const checkShape = createChecker(scenarioJsonSchema);

function read(
  document: unknown,
  origin: Origin | undefined,
  { onWarning }: ReadOptions,
  refusesUnknownKeys: boolean,
): Scenario {
  const findings = new Findings();
  if (isMapping(document) && Number(document.format_version) > FORMAT_VERSION) {
    const cause = `this scenario has format version ${document.format_version}, and this release reads up to ${FORMAT_VERSION}`;
    throw locatedError([{ code: 'newer-format', path: ['format_version'], cause, fix: 'upgrade Rehearse' }], origin);
  }
  const tidied = tidy(document, scenarioJsonSchema, [], findings);
  const unknownKeys = [...findings.warnings];
  findings.errors.push(...checkShape(tidied));
  const scenario = fromFileSpelling(tidied) as Scenario;
  if (findings.errors.length === 0) {
    checkLoadAndSettings(scenario, findings);
    checkGraph(scenario, findings);
    for (const [i, server] of scenario.topologyGraph.nodes.servers.entries()) checkServer(server, i, findings);
    checkEvents(scenario, findings);
  }
  // An unknown key is often the misspelling of one that is missing.
  const explainsError = findings.errors.some(({ code }) => code === 'missing-key');
  const errors = [...findings.errors, ...(refusesUnknownKeys || explainsError ? unknownKeys : [])];
  if (errors.length > 0) throw locatedError(errors, origin);
  for (const warning of locatedError(findings.warnings, origin).problems) onWarning?.(warning);
  return withOrigin(scenario, origin);
}

/** Reads a scenario file in AsyncFlow's format. The error lists every problem, each with its line. */
export function loadScenario(file: string, options: ReadOptions = {}): Scenario {
  const document = readDocument(file);
  return read(document.value, document, options, false);
}

/** Reads a scenario from YAML or JSON text, or from the data that such text would give. `file` names the text in errors. */
export function parseScenario(
  source: string | object,
  options: ReadOptions & Readonly<{ file?: string }> = {},
): Scenario {
  const document = typeof source === 'string' ? parseDocument(source, options.file) : undefined;
  return read(document === undefined ? source : document.value, document, options, false);
}

/** Holds a value from code to the rules of a file. No AsyncFlow file stands behind it, so an unknown key is an error. */
export const checkScenario = (scenario: object, options: ReadOptions = {}): Scenario =>
  read(toFileSpelling(scenario), originOf(scenario), options, true);
