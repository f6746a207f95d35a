import { availableParallelism } from 'node:os';
import { type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Cells } from '../core/page/labeller';
import type { Helper } from '../models/helper';

/** The build puts it beside this code. */
export const THREAD_FILE = 'helperThread.js';

let isAllowed = availableParallelism() > 1;
let helper: Helper | undefined;

function start(): Helper {
  const worker = new Worker(new URL(THREAD_FILE, import.meta.url));
  // The labeller does without it if it fails, and the process does not wait for it.
  worker.on('error', () => {}).unref();
  // Node's ports are those of the web, but their types differ.
  const own = (port: unknown): MessagePort => port as MessagePort;
  return {
    send: (order) => worker.postMessage(order, [own(order.port)]),
    inbox: (port) => () => receiveMessageOnPort(own(port))?.message as Cells | undefined,
  };
}

/** The thread that helps the labeller, if there is a core for it. It starts on the first call, so make one early. */
export function secondCore(): Helper | undefined {
  return isAllowed ? (helper ??= start()) : undefined;
}

/** For a process of a batch, whose other processes take the other cores. */
export function keepToOneCore(): void {
  isAllowed = false;
}
