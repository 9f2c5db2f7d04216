import { Gauge } from '../measure/gauge.js';
import { coresOf, poolOf, RAM_UNITS_PER_MB, ramMbOf, weightOf } from '../scenario/defaults.js';
import type { OutageMode, Server } from '../scenario/types.js';
import type { Kernel, Process } from './kernel.js';
import type { Failures, Ledger } from './ledger.js';
import { LABEL, NONE, placeOf, type Requests, SERIAL, SERVER, STAGE } from './requests.js';
import { Resource } from './resource.js';
import { choiceSampler, type Sampler } from './sampler.js';
import { type Entry, layOutStages, type Stage } from './stages.js';
import type { Receiver, World } from './world.js';

const [CPU, IO] = [placeOf('cpu'), placeOf('io')];

/** A server at run time: an event loop on each core, where CPU steps block and I/O steps do not. */
export class Host implements Process, Receiver {
  readonly server: Server;
  readonly cores: Resource;
  readonly ram: Resource;
  readonly pool: Resource;
  readonly inIo: Gauge;
  readonly failures: Failures = {};
  /** Requests taken in, and those of them that are still inside. */
  arrived = 0;
  present = 0;
  outage: OutageMode | undefined;
  /** Set once every edge exists. */
  next!: Receiver;
  private readonly kernel: Kernel;
  private readonly requests: Requests;
  private readonly ledger: Ledger;
  private readonly process: number;
  private readonly stages: readonly Stage[];
  private readonly entries: readonly Entry[];
  private readonly choices: Sampler;
  private readonly queueLimit: number;
  private isAdmitting = false;

  constructor(world: World, server: Server) {
    this.server = server;
    this.kernel = world.kernel;
    this.inIo = new Gauge(world.kernel);
    this.requests = world.requests;
    this.ledger = world.ledger;
    this.process = world.kernel.register(this);
    this.cores = new Resource(world, coresOf(server), 'coreWait');
    this.ram = new Resource(world, ramMbOf(server) * RAM_UNITS_PER_MB, 'ramWait', RAM_UNITS_PER_MB);
    this.pool = new Resource(world, poolOf(server) ?? 0, 'poolWait');
    this.queueLimit = server.serverResources?.queueLimit ?? Infinity;
    const { stages, entries } = layOutStages(world, server);
    this.stages = stages;
    this.entries = entries;
    // A server that no request can reach may have no endpoints.
    this.choices = choiceSampler(
      world.keyOf('server', server.id),
      entries.length > 0 ? server.endpoints.map(weightOf) : [1],
    );
  }

  /** For edges that no balancer steers: while the server is down, nothing keeps their requests away from it. */
  readonly unbalanced: Receiver = {
    accept: (request) =>
      this.outage === undefined ? this.accept(request) : this.ledger.fail(request, 'server_down', this.failures),
  };

  accept(request: number): void {
    if (this.outage === 'crash') {
      this.ledger.fail(request, 'server_down', this.failures);
      return;
    }
    const { data } = this.requests;
    const { firstStage, label } = this.entries[this.choices.draw() | 0]!;
    this.arrived++;
    this.present++;
    data[request + SERVER] = this.process;
    data[request + STAGE] = firstStage;
    if (data[request + LABEL] === 0) data[request + LABEL] = label;
    const stage = this.stages[firstStage]!;
    if (stage.ram === 0 || this.ram.tryTake(stage.ram)) this.begin(request, stage);
    else this.ram.enqueue(request);
  }

  /** A stage has taken its time. */
  wake(request: number): void {
    const { data } = this.requests;
    if (data[request + SERIAL] === 0) {
      this.requests.release(request);
      return;
    }
    const place = data[request + STAGE]! | 0;
    const { activity } = this.stages[place]!;
    const stage = this.stages[place + 1]!;
    data[request + STAGE] = place + 1;
    if (activity === 'cpu' && stage.activity === 'cpu') {
      this.spend(request, stage);
      return;
    }
    if (activity !== 'cpu') this.inIo.change(-1);
    if (activity !== 'io') this.handOn(activity === 'cpu' ? this.cores : this.pool);
    this.begin(request, stage);
  }

  /** Loses every request inside. */
  crash(): void {
    const { data } = this.requests;
    const waiting = new Set([this.cores, this.ram, this.pool].flatMap((resource) => resource.clear()));
    for (const request of this.requests.all().filter((each) => data[each + SERVER] === this.process)) {
      if (waiting.has(request)) this.ledger.fail(request, 'server_crashed', this.failures);
      else this.ledger.abandon(request, 'server_crashed', this.failures);
    }
    this.inIo.change(-this.inIo.value);
    this.present = 0;
  }

  private stageOf(request: number): Stage {
    return this.stages[this.requests.data[request + STAGE]! | 0]!;
  }

  /** The request holds its RAM and nothing else. */
  private begin(request: number, stage: Stage): void {
    const { activity } = stage;
    if (activity === 'leave') {
      this.vacate(request, stage);
      this.next.accept(request);
      return;
    }
    const resource = activity === 'cpu' ? this.cores : this.pool;
    if (activity === 'io' || resource.tryTake(1)) this.spend(request, stage);
    else if (activity === 'db' || resource.waiting.value < this.queueLimit) resource.enqueue(request);
    else {
      this.vacate(request, stage);
      this.ledger.fail(request, 'queue_full', this.failures);
    }
  }

  private spend(request: number, { activity, seconds }: Stage): void {
    const { now } = this.kernel;
    const time = seconds.draw();
    if (activity !== 'cpu') this.inIo.change(1);
    this.requests.data[request + (activity === 'cpu' ? CPU : IO)]! += time;
    this.kernel.schedule(now + time, this.process, request);
  }

  private handOn(resource: Resource): void {
    resource.giveBack(1);
    if (resource.first === NONE) return;
    const request = resource.serveFirst(1);
    this.spend(request, this.stageOf(request));
  }

  private vacate(request: number, { ram }: Stage): void {
    this.present--;
    this.requests.data[request + SERVER] = NONE;
    if (ram === 0) return;
    this.ram.giveBack(ram);
    // A request that is let in may leave at once. The loop goes on for it, where recursion could overflow the stack.
    if (this.ram.first === NONE || this.isAdmitting) return;
    this.isAdmitting = true;
    while (this.ram.first !== NONE) {
      const stage = this.stageOf(this.ram.first);
      if (!this.ram.hasRoomFor(stage.ram)) break;
      this.begin(this.ram.serveFirst(stage.ram), stage);
    }
    this.isAdmitting = false;
  }
}
