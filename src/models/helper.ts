import { type Cells, type Help, stripsFromBelow } from '../core/page/labeller';
import { Network } from '../core/page/network';
import type { GreyImage } from '../core/raster/image';
import { letMessagesIn } from './letMessagesIn';

// Both ends of the talk with the thread that helps the labeller. They share no memory, which a static host would not allow.

/** All that the helper needs, so it loads no file. */
export interface Order {
  kernel: Uint8Array<ArrayBuffer>;
  weights: Uint8Array;
  picture: GreyImage;
  /** The strips come back by it, and any message on it calls the work off. */
  port: MessagePort;
}

/** A thread that hands its messages to `carryOut`. */
export interface Helper {
  send(order: Order): void;
  /** Returns a function that gives the next message that has arrived at the port, without waiting. */
  inbox(port: MessagePort): () => Cells | undefined;
}

export function orderHelp(helper: Helper, order: Omit<Order, 'port'>): Help {
  const { port1, port2 } = new MessageChannel();
  helper.send({ ...order, port: port2 });
  return {
    take: helper.inbox(port1),
    stop(): void {
      port1.postMessage('stop');
      port1.close();
    },
  };
}

const idle: Network[] = [];

export async function carryOut({ kernel, weights, picture, port }: Order): Promise<void> {
  let isWanted = true;
  port.onmessage = (): void => void (isWanted = false);
  const newNetwork = (): Network => new Network(new WebAssembly.Module(kernel), weights);
  for (const strip of stripsFromBelow({ idle, newNetwork }, picture)) {
    const buffers = [...strip.planes, ...strip.measures].map(({ buffer }) => buffer as ArrayBuffer);
    port.postMessage(strip, buffers);
    await letMessagesIn();
    if (!isWanted) break;
  }
  port.close();
}
