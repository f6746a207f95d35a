import { expect, test } from 'vitest';
import { newColumn } from '../../../core/document/document';
import { type Box, overlap, type Point } from '../../../core/space';
import type { Viewport } from '../viewport';
import { tagPlacer } from './tagPlacer';

test('a tag slides up its line past a printed name and an earlier tag, and a free one stays', () => {
  const tagBox = (_: string, { x, y }: Point): Box => ({ left: x - 10, right: x + 10, top: y - 16, bottom: y });
  const drawn: Box[] = [];
  const pen = {
    viewport: { zoom: 1 } as Viewport,
    tagBox,
    tag: (text: string, at: Point) => void drawn.push(tagBox(text, at)),
  };
  const nameBox = { centre: { x: 50, y: 180 }, length: 40, height: 10, angle: 90 };
  const place = tagPlacer(pen, [{ ...newColumn(40), nameBox }]);
  for (const x of [50, 55, 120]) place('20', { x, y: 200 }, { colour: 'blue', side: [0, -1] });
  expect(drawn[0]).toMatchObject({ left: 40, bottom: 158 });
  expect(overlap(drawn[0], drawn[1])).toBe(false);
  expect(drawn[2].bottom).toBe(200);
});
