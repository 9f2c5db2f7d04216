import type { Path } from '@x/config';
import { durationOf, sdOf, warmupOf } from './defaults.js';
import type { Findings } from './findings.js';
import type { Duration, RandomVariable, Scenario } from './types.js';

/** Some hours of computing. */
const MOST_REQUESTS = 1e10;

function checkSpread(variable: RandomVariable, path: Path, findings: Findings): void {
  const { distribution = 'poisson', sd, variance } = variable;
  const key = sd === undefined ? 'variance' : 'sd';
  if (sd !== undefined && variance !== undefined) {
    findings.error([...path, 'variance'], 'two-spreads', '"variance" and "sd" say the same thing', 'keep "sd"');
  } else if (distribution !== 'normal' && distribution !== 'log_normal') {
    if ((sd ?? variance) === undefined) return;
    findings.warn(
      [...path, key],
      'stray-spread',
      `"${key}" has no effect on the ${distribution} distribution`,
      'remove it',
    );
  } else if (distribution === 'log_normal' && sd === undefined) {
    const cause = `this log_normal has a real mean of ${variable.mean} and a real standard deviation of ${sdOf(variable)}; AsyncFlow took both as parameters of the logarithm`;
    findings.warn(path, 'log-normal-meaning', cause, `write "sd: ${sdOf(variable)}" to confirm`);
  } else if (variance !== undefined) {
    const cause = '"variance" is read as the standard deviation, as AsyncFlow does';
    findings.warn([...path, key], 'variance-is-sd', cause, `write "sd: ${variance}" to say so`);
  } else if (sd === undefined) {
    const cause = 'without "sd" the spread equals the mean, so 16% of draws are cut to 0 and the mean is 8% higher';
    findings.warn(path, 'default-spread', cause, 'add "sd"');
  }
}

export function checkDuration(duration: Duration, path: Path, findings: Findings): void {
  if (typeof duration === 'number') return;
  checkSpread(duration, path, findings);
  const { distribution = 'poisson', mean } = duration;
  if (distribution === 'poisson') {
    const cause = `a poisson time is a whole number of seconds: ${Math.round(100 * Math.exp(-mean))}% of these draws are 0, and the rest 1 s or more`;
    findings.warn(path, 'poisson-time', cause, 'set "distribution: exponential"');
  } else if (distribution === 'uniform') {
    const cause = `this is uniform from 0 to ${2 * mean} s; AsyncFlow ignored the mean and drew from 0 to 1 s`;
    findings.warn(path, 'uniform-meaning', cause, "to repeat AsyncFlow's results, use a mean of 0.5");
  }
}

/** Returns about how many requests come in a second. */
function checkWorkload({ rqsInput }: Scenario, findings: Findings): number {
  const path = ['rqs_input'];
  const given = rqsInput as Partial<Record<'avgActiveUsers' | 'avgRequestPerMinutePerUser', RandomVariable>>;
  const userKeys = {
    avg_active_users: given.avgActiveUsers,
    avg_request_per_minute_per_user: given.avgRequestPerMinutePerUser,
  };
  if (rqsInput.rate !== undefined) {
    if (Object.values(userKeys).some(Boolean))
      findings.error([...path, 'rate'], 'two-workloads', 'there is both a rate and users', 'keep one of them');
    return rqsInput.rate;
  }
  for (const [key, variable] of Object.entries(userKeys)) {
    if (variable !== undefined) checkSpread(variable, [...path, key], findings);
    else
      findings.error(
        path,
        'missing-key',
        `"rqs_input" needs "${key}"`,
        `add it, like {mean: 20}, or give a "rate" in place of users`,
      );
  }
  const { avg_active_users: users, avg_request_per_minute_per_user: perMinute } = userKeys;
  if (users === undefined || perMinute === undefined) return 1;
  const isNormal = users.distribution === 'normal';
  if (users.mean < 0 && !isNormal) {
    findings.error(
      [...path, 'avg_active_users', 'mean'],
      'out-of-range',
      `the mean number of users is ${users.mean}`,
      'make it at least 0',
    );
  }
  return ((Math.max(0, users.mean) + (isNormal ? sdOf(users) / 2 : 0)) * perMinute.mean) / 60;
}

export function checkLoadAndSettings(scenario: Scenario, findings: Findings): void {
  const duration = durationOf(scenario);
  const requests = checkWorkload(scenario, findings) * duration;
  if (requests === 0)
    findings.warn(['rqs_input'], 'no-traffic', 'this workload sends no requests', 'raise its means above 0');
  if (requests > MOST_REQUESTS) {
    const cause = `this would be about ${requests.toExponential(0)} requests, and a run may have ${MOST_REQUESTS.toExponential(0)}`;
    findings.error(['rqs_input'], 'too-many-requests', cause, 'lower the load or total_simulation_time');
  }
  if (warmupOf(scenario) >= duration) {
    findings.error(
      ['sim_settings', 'warmup'],
      'out-of-range',
      `the warm-up takes the whole run of ${duration} s`,
      'shorten it',
    );
  }
  const metrics = scenario.simSettings?.enabledEventMetrics;
  if (metrics !== undefined && (metrics.includes('llm_cost') || !metrics.includes('rqs_clock'))) {
    const cause =
      '"enabled_event_metrics" has no effect, as in AsyncFlow: latency is always measured, and llm_cost never';
    findings.warn(['sim_settings', 'enabled_event_metrics'], 'no-effect', cause, 'remove it');
  }
}
