import type { Cells } from '../src/core/page/labeller';
import type { Helper } from '../src/models/helper';

/** Nothing where there is one core, or where a worker cannot start another. */
export function startHelper(): Helper | undefined {
  if (!(navigator.hardwareConcurrency > 1) || typeof Worker === 'undefined') return undefined;
  const worker = new Worker(new URL('./helper.ts', import.meta.url), { type: 'module' });
  // The labeller does without it. Left to travel on, the error would end this worker too.
  worker.addEventListener('error', (event) => event.preventDefault());
  return {
    send: (order) => worker.postMessage(order, [order.port]),
    inbox(port) {
      const arrived: Cells[] = [];
      port.onmessage = ({ data }: MessageEvent<Cells>): void => void arrived.push(data);
      return () => arrived.shift();
    },
  };
}
