import { Gauge } from '../measure/gauge.js';
import { bucketOf, Histogram } from '../measure/histogram.js';
import type { Trace } from '../measure/trace.js';
import type { Kernel } from './kernel.js';
import { CREATED, LABEL, type Requests, SERIAL, TIME_USED, TIME_USES } from './requests.js';

export type FailureCause = 'dropped' | 'queue_full' | 'server_down' | 'server_crashed' | 'no_server';

/** The failures at one edge or node. */
export type Failures = Partial<Record<FailureCause, number>>;

/** Where every request starts and ends, so that the counts always add up. */
export class Ledger {
  generated = 0;
  completed = 0;
  failed = 0;
  readonly inFlight: Gauge;
  /** Since the warm-up, and in the current window. */
  readonly latency: Histogram = new Histogram();
  readonly windowLatency: Histogram = new Histogram();
  /** Seconds that the requests in `latency` spent on each of `TIME_USES`. */
  readonly timeUsed: Float64Array = new Float64Array(TIME_USES.length);
  /** Endpoint names. A request that met none has the first. */
  readonly labels: string[] = [''];
  private readonly kernel: Kernel;
  private readonly requests: Requests;
  private readonly trace: Trace | undefined;

  constructor(kernel: Kernel, requests: Requests, trace: Trace | undefined) {
    this.kernel = kernel;
    this.inFlight = new Gauge(kernel);
    this.requests = requests;
    this.trace = trace;
  }

  open(): number {
    const { now } = this.kernel;
    this.inFlight.change(1);
    return this.requests.create(++this.generated, now);
  }

  /** The client takes a request back. */
  accept(request: number): void {
    const { data } = this.requests;
    const seconds = this.kernel.now - data[request + CREATED]!;
    const bucket = bucketOf(seconds);
    this.completed++;
    this.latency.add(seconds, bucket);
    this.windowLatency.add(seconds, bucket);
    const { timeUsed } = this;
    for (let use = 0; use < timeUsed.length; use++) timeUsed[use]! += data[request + TIME_USED + use]!;
    this.close(request, 'ok');
    this.requests.release(request);
  }

  fail(request: number, cause: FailureCause, tally: Failures): void {
    this.abandon(request, cause, tally);
    this.requests.release(request);
  }

  /** Fails a request that an event still names. Whoever that event wakes must release it. */
  abandon(request: number, cause: FailureCause, tally: Failures): void {
    this.failed++;
    tally[cause] = (tally[cause] ?? 0) + 1;
    this.close(request, cause);
    this.requests.data[request + SERIAL] = 0;
  }

  endWarmup(): void {
    this.latency.clear();
    this.timeUsed.fill(0);
  }

  endTrace(): void {
    if (this.trace === undefined) return;
    for (const request of this.requests.all()) this.record(request, undefined, 'in_flight');
    this.trace.flush();
  }

  private close(request: number, status: string): void {
    const { now } = this.kernel;
    this.inFlight.change(-1);
    if (this.trace !== undefined) this.record(request, now, status);
  }

  private record(request: number, end: number | undefined, status: string): void {
    const { data } = this.requests;
    this.trace!.add(
      data[request + SERIAL]!,
      data[request + CREATED]!,
      end,
      this.labels[data[request + LABEL]!]!,
      status,
    );
  }
}
