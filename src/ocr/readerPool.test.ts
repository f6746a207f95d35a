import { expect, test } from 'vitest';
import { startReaderPool } from './readerPool';

/** Recognisers that answer with a line's length and their own number, and fail if given two lines at once. */
function recognisers(working = Infinity) {
  let started = 0;
  return async () => {
    const number = ++started;
    if (number > working) throw new Error('Out of memory');
    let isBusy = false;
    return async ({ box }) => {
      expect(isBusy).toBe(false);
      isBusy = true;
      await new Promise((resolve) => setTimeout(resolve));
      isBusy = false;
      if (box.length < 0) throw new Error('Illegible');
      return { text: `${box.length} by ${number}` };
    };
  };
}

const read = async (reader, lengths) =>
  (await reader(lengths.map((length) => ({ box: { length } })))).map(({ text }) => text);

test('a second recogniser shares the lines that wait, and the answers keep their order', async () => {
  const reader = await startReaderPool(recognisers(), 2);
  expect(await read(reader, [1])).toEqual(['1 by 1']);
  expect(await read(reader, [2, 3, 4])).toEqual(['2 by 1', '3 by 2', '4 by 1']);
});

test('reading goes on when a further recogniser cannot start, and after a line has failed', async () => {
  const reader = await startReaderPool(recognisers(1), 2);
  await expect(read(reader, [-1])).rejects.toThrow('Illegible');
  expect(await read(reader, [1, 2])).toEqual(['1 by 1', '2 by 1']);
});
