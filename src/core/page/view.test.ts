import { expect, test } from 'vitest';
import { drawnView, PANELS, tickAt } from '../../testing/drawnView';

test('a tiny figure on a tick is no text, though one beside it is, and so is a figure of full size', async () => {
  const usual = [100, 200, 300, 400].map((x) => ({ text: 'Pinus', x, y: 70 }));
  const figure = (x, height) => ({ text: '1', x, y: PANELS.bottom + 3, height });
  const view = await drawnView([...usual, figure(101, 7), figure(151, 7), figure(201, 12)], [101, 201].map(tickAt));
  const onAxis = view.lines.filter(({ box }) => box.centre.y > PANELS.bottom).map(({ box }) => box.centre.x);
  expect(onAxis.sort((a, b) => a - b)).toEqual([151, 201].map((x) => expect.closeTo(x, -0.5)));
});
