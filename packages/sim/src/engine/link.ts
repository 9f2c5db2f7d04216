import { Gauge } from '../measure/gauge.js';
import { lossOf } from '../scenario/defaults.js';
import type { Edge } from '../scenario/types.js';
import type { Kernel, Process } from './kernel.js';
import type { Failures, Ledger } from './ledger.js';
import { placeOf, type Requests } from './requests.js';
import { gapSampler, type Sampler, samplerOf } from './sampler.js';
import type { Receiver, World } from './world.js';

const NETWORK = placeOf('network');

/** An edge at run time. It has no capacity limit, and requests may overtake one another. */
export class Link implements Process, Receiver {
  readonly edge: Edge;
  readonly connections: Gauge;
  readonly failures: Failures = {};
  entered = 0;
  /** Set once every node exists. */
  target!: Receiver;
  private readonly kernel: Kernel;
  private readonly requests: Requests;
  private readonly ledger: Ledger;
  private readonly process: number;
  private readonly latency: Sampler;
  private readonly lossGaps: Sampler;
  private nextLoss: number;
  private readonly spikes = new Map<string, number>();
  private extraDelay = 0;

  constructor({ kernel, requests, ledger, keyOf }: World, edge: Edge) {
    this.edge = edge;
    this.kernel = kernel;
    this.connections = new Gauge(kernel);
    this.requests = requests;
    this.ledger = ledger;
    this.process = kernel.register(this);
    this.latency = samplerOf(keyOf('edge', edge.id, 'latency'), edge.latency);
    this.lossGaps = gapSampler(keyOf('edge', edge.id, 'loss'), lossOf(edge));
    this.nextLoss = this.lossGaps.draw();
  }

  accept(request: number): void {
    // A lost request takes its draw too, so that changing the loss leaves the others' delays alone.
    const delay = this.latency.draw() + this.extraDelay;
    if (++this.entered === this.nextLoss) {
      this.nextLoss += this.lossGaps.draw();
      this.ledger.fail(request, 'dropped', this.failures);
      return;
    }
    const { now } = this.kernel;
    this.connections.change(1);
    this.requests.data[request + NETWORK]! += delay;
    this.kernel.schedule(now + delay, this.process, request);
  }

  wake(request: number): void {
    this.connections.change(-1);
    this.target.accept(request);
  }

  /** Starts a spike, or without `seconds` ends it. The sum is made anew, as subtracting would leave rounding behind. */
  setSpike(id: string, seconds?: number): void {
    if (seconds === undefined) this.spikes.delete(id);
    else this.spikes.set(id, seconds);
    this.extraDelay = [...this.spikes.values()].reduce((sum, each) => sum + each, 0);
  }
}
