import type { Key } from '@x/rng';
import type { Kernel } from './kernel.js';
import type { Ledger } from './ledger.js';
import type { Requests } from './requests.js';

/** Anything that a request can be handed to. */
export interface Receiver {
  accept(request: number): void;
}

/** What the parts of one run share. */
export type World = Readonly<{
  kernel: Kernel;
  requests: Requests;
  ledger: Ledger;
  /** The key of the stream with this name. Names and not positions lead to it, so one part's draws never move another's. */
  keyOf(...name: readonly (string | number)[]): Key;
}>;
