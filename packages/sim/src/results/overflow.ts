import { locatedError, originOf, type RehearseError } from '@x/config';
import { formatCount, formatNumber } from '@x/figures';
import type { Model } from '../engine/model.js';
import { serverPath } from '../scenario/findings.js';
import { loadOf, nameOf, pressuresOn, REMEDIES } from './pressure.js';

/** Why a run was stopped with too many requests under way. */
export function overflowError({ scenario, hosts, kernel, ledger }: Model): RehearseError {
  const underWay = ledger.inFlight.value;
  const when = `after ${formatNumber(kernel.now)} simulated seconds`;
  const fullest = hosts.toSorted((a, b) => b.present - a.present)[0];
  const pressures = fullest === undefined ? [] : pressuresOn(fullest, kernel.now);
  const waiting = pressures.reduce((sum, { resource }) => sum + resource.waiting.value, 0);
  if (waiting < underWay / (2 * hosts.length) || waiting === 0) {
    const cause = `the run was stopped ${when}, as ${formatCount(underWay)} requests were under way at once`;
    return locatedError(
      [{ code: 'too-many-in-flight', path: ['rqs_input'], cause, fix: 'lower the load, or shorten the delays' }],
      originOf(scenario),
    );
  }
  const pressure = pressures.sort((a, b) => loadOf(b) - loadOf(a))[0]!;
  const cause =
    `overloaded: the queue for ${nameOf(pressure)} grows without bound, so the run was stopped ${when} with ${formatCount(waiting)} requests waiting. ` +
    `It gets ${formatNumber(pressure.rate)} a second and can serve ${formatNumber(pressure.capacity)}`;
  const fix = `${REMEDIES[pressure.name]}; or lower the load or total_simulation_time`;
  return locatedError(
    [{ code: 'unbounded-queue', path: [...serverPath(hosts.indexOf(fullest!)), 'id'], cause, fix }],
    originOf(scenario),
  );
}
