import { parentPort, workerData } from 'node:worker_threads';
import { RehearseError } from '@x/config';
import type { Seed } from '@x/rng';
import { durationOf } from '../scenario/defaults.js';
import type { Scenario } from '../scenario/types.js';
import type { Reply } from './replicate.js';
import { Run } from './run.js';

const scenario = workerData as Scenario;

function carryOut(seed: Seed): Reply {
  try {
    const { series, histogram, ...summary } = new Run(scenario, { seed, window: durationOf(scenario) }).finish();
    return { summary };
  } catch (error) {
    if (error instanceof RehearseError) return { problems: error.problems };
    throw error;
  }
}

parentPort!.on('message', (seed: Seed) => parentPort!.postMessage(carryOut(seed)));
