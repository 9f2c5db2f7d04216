import { parentPort, workerData } from 'node:worker_threads';
import { RehearseError } from '@x/config';
import { compile } from '../compile.js';
import { Encoder } from './encoder.js';
import type { Order, Reply, Setup } from './threads.js';

const { job, encoding } = workerData as Setup;
const encoders = compile(job).tables.map((table) => new Encoder(table, encoding));

function carryOut({ table, first, end, spare }: Order): Reply {
  try {
    return encoders[table]!.encode(first, end, spare);
  } catch (error) {
    if (error instanceof RehearseError) return { problems: error.problems };
    throw error;
  }
}

parentPort!.on('message', (order: Order) => parentPort!.postMessage(carryOut(order)));
parentPort!.postMessage('ready');
