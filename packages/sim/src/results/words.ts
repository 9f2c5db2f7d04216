import type { FailureCause } from '../engine/ledger.js';
import type { TimeUse } from '../engine/requests.js';

export const TIME_USE_WORDS: Readonly<Record<TimeUse, string>> = {
  network: 'on the network',
  ramWait: 'waiting for RAM',
  coreWait: 'waiting for a core',
  cpu: 'on a core',
  poolWait: 'waiting for a connection',
  io: 'in I/O',
};

export const FAILURE_WORDS: Readonly<Record<FailureCause, string>> = {
  dropped: 'lost on an edge',
  queue_full: 'turned away by a full queue',
  server_down: 'sent to a server that was down',
  server_crashed: 'lost in a crash',
  no_server: 'left without a server by the balancer',
};
