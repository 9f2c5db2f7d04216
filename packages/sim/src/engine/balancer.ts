import type { Policy } from '../scenario/types.js';
import type { Host } from './host.js';
import type { Failures, Ledger } from './ledger.js';
import type { Link } from './link.js';
import type { Receiver } from './world.js';

/** `host` is undefined for an edge that leads to the client. */
export type Route = Readonly<{ link: Link; host: Host | undefined }>;

/** Takes no time and has no queue. */
export class Balancer implements Receiver {
  readonly failures: Failures = {};
  private readonly ledger: Ledger;
  private readonly policy: Policy;
  private readonly routes: readonly Route[];
  /** The routes in use, as a ring that starts at `head`. */
  private open: Route[];
  private head = 0;

  constructor(ledger: Ledger, policy: Policy, routes: readonly Route[]) {
    this.ledger = ledger;
    this.policy = policy;
    this.routes = routes;
    this.open = [...routes];
  }

  accept(request: number): void {
    const { open, policy } = this;
    if (open.length === 0) {
      this.ledger.fail(request, 'no_server', this.failures);
      return;
    }
    const chosen = policy === 'round_robin' ? this.head : this.leastLoaded();
    // AsyncFlow's least_connection never turns the ring, so its ties always go to the same edge.
    if (policy !== 'least_connection') this.head = chosen + 1 === open.length ? 0 : chosen + 1;
    open[chosen]!.link.accept(request);
  }

  /** A server that comes back joins at the tail. */
  setUp(host: Host, isUp: boolean): void {
    const inOrder = [...this.open.slice(this.head), ...this.open.slice(0, this.head)];
    this.open = [
      ...inOrder.filter((route) => route.host !== host),
      ...(isUp ? this.routes.filter((route) => route.host === host) : []),
    ];
    this.head = 0;
  }

  private leastLoaded(): number {
    const { open, head } = this;
    const seesServers = this.policy === 'least_outstanding';
    let best = head;
    let least = Infinity;
    for (let step = 0; step < open.length; step++) {
      const index = (head + step) % open.length;
      const { link, host } = open[index]!;
      const load = link.connections.value + (seesServers && host !== undefined ? host.present : 0);
      if (load >= least) continue;
      best = index;
      least = load;
    }
    return best;
  }
}
