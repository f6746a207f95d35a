import { expect, test } from 'vitest';
import { drawnView } from '../../../testing/drawnView';
import { isNumber } from './headings';

/** Whether it is taken for a number when the labeller has it upside down, and is in two minds whether it is a name. */
async function isNumberWhenTurned(text) {
  const view = await drawnView([{ text, x: 100, y: 20, heading: 0.6 }]);
  const [line] = view.lines;
  return isNumber(view, { ...line, box: { ...line.box, angle: 180 } });
}

test('a label that is seen the wrong way round is still a number', async () => {
  expect(await isNumberWhenTurned('457')).toBe(true);
});

test('figures with brackets are no label, for “TOC (%)” reads as such when it is turned', async () => {
  expect(await isNumberWhenTurned('(%)47')).toBe(false);
});
