import type { Action, Actions, Webhook } from '../plan/actions.js';
import { LEVELS } from '../plan/thresholds.js';
import type { Level, Plan } from '../plan/types.js';
import type { StepResult, ValidationReport } from './result.js';
import { actionText } from './templates.js';

/** The actions that a step sets off, the most severe first. */
function dueActions(step: Pick<StepResult, Level>, actions: Actions | undefined): (readonly [Level, Action])[] {
  if (actions === undefined) return [];
  const at = (level: Level): Action[] => [actions[level] ?? actions.default ?? []].flat();
  return LEVELS.filter((level) => step[level] && at(level).length > 0)
    .reverse()
    .slice(0, actions.highestOnly === false ? undefined : 1)
    .flatMap((level) => at(level).map((action) => [level, action] as const));
}

const WEBHOOK_TIMEOUT_MS = 10_000;

/** Why the post failed, if it did. Never the URL, whose path is often its secret. */
async function post(url: string, body: object): Promise<string | undefined> {
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
      redirect: 'manual',
      signal: AbortSignal.timeout(WEBHOOK_TIMEOUT_MS),
    });
    await response.body?.cancel();
    return response.ok ? undefined : `it answered with status ${response.status}`;
  } catch (error) {
    const { name, cause } = error as Error & { cause?: { code?: string } };
    return name === 'TimeoutError'
      ? 'it did not answer in 10 seconds'
      : (cause?.code ?? 'the request could not be made');
  }
}

/** Failing rows stay on the machine, and so do the words that may quote them. */
const withoutCells = ({ samples: _samples, problem, observed: _observed, ...counts }: StepResult): object => ({
  ...counts,
  evaluated: problem === null && counts.active,
});

/** Runs the actions one after another, and gives the report with their texts. */
export async function runActions(
  report: Omit<ValidationReport, 'messages'>,
  rules: readonly Readonly<{ actions?: Actions; value?: string }>[],
  finalActions: Plan['finalActions'],
  now: Date | undefined,
): Promise<ValidationReport> {
  const messages: string[] = [];
  const undelivered = new Map<string, string>();
  async function send({ webhook }: Webhook, body: object): Promise<void> {
    // One that failed is not tried again, or each failing step would add its wait.
    const failure = undelivered.has(webhook)
      ? undefined
      : await post(webhook, { formatVersion: 1, label: report.label, ...body });
    if (failure !== undefined)
      undelivered.set(
        webhook,
        `the webhook${URL.canParse(webhook) ? ` at ${new URL(webhook).host}` : ''} was not delivered: ${failure}`,
      );
  }

  for (const [index, step] of report.steps.entries()) {
    const { actions, value } = rules[index]!;
    for (const [level, action] of dueActions(step, actions)) {
      const filled = (text: string): string => actionText(text, step, level, value, now);
      if (typeof action === 'string') messages.push(filled(action));
      else if (typeof action === 'function') await action(step, level);
      else
        await send(action, {
          text: action.text === undefined ? `Step ${step.step} reached ${level}: ${step.rule}` : filled(action.text),
          level,
          step: withoutCells(step),
        });
    }
  }
  const { ok, state, scores, steps } = report;
  for (const action of [finalActions ?? []].flat()) {
    if (typeof action === 'string') messages.push(action);
    else if (typeof action === 'function') await action(report);
    else
      await send(action, {
        text: action.text ?? `Validation ${ok ? 'passed' : 'failed'}: ${state}`,
        ok,
        state,
        scores,
        steps: steps.map(withoutCells),
      });
  }
  return { ...report, notes: [...report.notes, ...undelivered.values()], messages };
}
