import { receiveMessageOnPort } from 'node:worker_threads';
import { expect, test, vi } from 'vitest';
import { runToEnd } from '../core/job';
import { labelCells, STRIP } from '../core/page/labeller';
import { seededRandom } from '../generator/random';
import { carryOut } from './helper';
import { letMessagesIn } from './letMessagesIn';
import { loadModels } from './load';

const STRIPS = 20;
const random = seededRandom(1);
const [width, height] = [2 * STRIP, STRIPS * STRIP];
const picture = { width, height, data: Uint8Array.from({ length: width * height }, () => (random() < 0.1 ? 255 : 0)) };

const labellerWith = async (helper?) => (await loadModels([], helper)).labeller;
const bytesOf = ({ planes, measures }) => Buffer.concat([...planes, ...measures].map((one) => Buffer.from(one.buffer)));
const alone = bytesOf(runToEnd(labelCells(await labellerWith(), picture)));

/** A helper on this very thread, of whose strips only the first `most` arrive. */
function helperGiving(most) {
  const helper = {
    taken: 0,
    send(order) {
      helper.posted = vi.spyOn(order.port, 'postMessage');
      helper.ended = carryOut(order);
    },
    inbox: (port) => () => {
      const strip = helper.taken < most ? receiveMessageOnPort(port)?.message : undefined;
      if (strip) helper.taken++;
      return strip;
    },
  };
  return helper;
}

test.each([0, 1, 9, STRIPS - 1])(
  'the labels are the same, byte for byte, when the helper gives %i strips',
  async (most) => {
    const helper = helperGiving(most);
    const job = labelCells(await labellerWith(helper), picture);
    job.next();
    await helper.ended;
    expect(bytesOf(runToEnd(job)).equals(alone)).toBe(true);
    expect(helper.taken).toBe(most);
    expect(new Set(alone).size).toBeGreaterThan(50);
  },
);

test('cancelling the job stops the helper', async () => {
  const helper = helperGiving(STRIPS);
  const job = labelCells(await labellerWith(helper), picture);
  job.next();
  while (helper.posted.mock.calls.length === 0) await letMessagesIn();
  expect(() => job.throw(new Error('Cancelled'))).toThrow('Cancelled');
  await helper.ended;
  expect(helper.posted.mock.calls.length).toBeLessThan(STRIPS / 2);
});
