import { createRandom } from '@x/rng';

export const exponential = (random, mean) => -mean * Math.log(1 - random.float(0, 1));

/**
 * Poisson arrivals at `rate(t)`, which must stay under `peak`, watched for `seconds`. With `isQueue`, one server takes
 * them in turn; otherwise each is served at once.
 */
export function runProcess(seed, { seconds, rate = () => 1, peak = 1, service, isQueue = false }) {
  const random = createRandom(seed);
  const [start, end] = [[], []];
  for (let time = exponential(random, 1 / peak), free = 0; time < seconds; time += exponential(random, 1 / peak)) {
    if (random.float(0, peak) > rate(time)) continue;
    free = (isQueue ? Math.max(free, time) : time) + service(random, time);
    start.push(time);
    end.push(free < seconds ? free : Number.NaN);
  }
  return { start: Float64Array.from(start), end: Float64Array.from(end) };
}

/** M/M/1 at one arrival a second, whose L is load / (1 - load). */
export const queue = (load, seconds) => ({ seconds, isQueue: true, service: (random) => exponential(random, load) });

/** M/M/∞ at one arrival a second, whose L is `mean`. */
export const delay = (mean, seconds) => ({ seconds, service: (random) => exponential(random, mean) });
