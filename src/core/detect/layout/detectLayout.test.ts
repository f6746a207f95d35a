import { describe, expect, test } from 'vitest';
import { COLUMN_STYLES } from '../../../testing/columnStyles';
import { type Diagram, drawDiagram } from '../../../testing/drawDiagram';
import { drawStacked } from '../../../testing/drawStacked';
import { newDocument, type Transform } from '../../document/document';
import { runToEnd } from '../../job';
import { findInk } from '../../morphology/ink/findInk';
import { Pipeline } from '../../pipeline/pipeline';
import type { RgbaImage } from '../../raster/image';
import { findOrientation } from './orientation';
import { proposeColumns } from './proposeColumns';
import { findDiagrams } from './proposeFrame';

const { silhouette, bars, line, hatched } = COLUMN_STYLES;
const inkOf = (picture: RgbaImage) => runToEnd(findInk(picture, { method: 'automatic' }));

function turn(picture: RgbaImage, change: Partial<Transform>) {
  const document = newDocument('');
  return runToEnd(new Pipeline(picture).picture({ ...document, transform: { ...document.transform, ...change } }));
}

function columnsOf({ picture, document }: Diagram) {
  return runToEnd(proposeColumns(picture, inkOf(picture), document.frame!)).columns;
}

describe('the page', () => {
  const { picture } = drawDiagram([silhouette]);

  test.each([0, -2.3, 0.6])('is turned back from a skew of %d°', (rotation) => {
    const found = runToEnd(findOrientation(inkOf(turn(picture, { rotation }))));
    expect(Math.abs(found.rotation + rotation)).toBeLessThan(0.08);
  });

  test.each([0, 1, 2, 3])('is turned back from %i quarter turns', (quarterTurns) => {
    const found = runToEnd(findOrientation(inkOf(turn(picture, { quarterTurns }))));
    expect((found.quarterTurns + quarterTurns) % 4).toBe(0);
  });

  test('gives each of two diagrams, one above the other', () => {
    const twice = { ...picture, height: 2 * picture.height, data: Uint8Array.from([...picture.data, ...picture.data]) };
    const tops = runToEnd(findDiagrams(inkOf(twice))).map(({ frame }) => frame.top);
    expect(tops).toEqual([expect.closeTo(picture.height + 20, -0.5), expect.closeTo(20, -0.5)]);
  });
});

describe('the columns', () => {
  test('get the kinds that they are drawn in', () => {
    const kinds = columnsOf(drawDiagram([line, bars, silhouette, hatched, bars])).map(({ kind }) => kind);
    expect(kinds).toEqual(['line', 'bars', 'area', 'area', 'bars']);
  });

  test.each(['outline exaggeration', 'pale exaggeration'] as const)('get the factor of an %s', (style) => {
    const columns = columnsOf(drawDiagram([COLUMN_STYLES[style]]));
    expect(columns.map(({ exaggeration }) => exaggeration)).toEqual([5, 5, 5, 5, 5]);
  });

  test('get no exaggeration where none is drawn', () => {
    expect(columnsOf(drawDiagram([silhouette, hatched])).map(({ exaggeration }) => exaggeration)).toEqual(
      Array(5).fill(null),
    );
  });

  test('get the layers of a stack', () => {
    const [stack] = columnsOf(
      drawStacked(
        [
          [40, 130, 60],
          [250, 170, 40],
          [60, 90, 200],
        ],
        false,
      ),
    );
    expect([stack.kind, stack.layers.length]).toEqual(['stacked', 3]);
  });
});
