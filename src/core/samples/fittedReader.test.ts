import { expect, test } from 'vitest';
import { COLUMN_STYLES } from '../testing/columnStyles';
import { compare, drawDiagram, readDiagram } from '../testing/drawDiagram';

test.each(['silhouette', 'fill with no outline', 'hatched', 'line', 'bars'] as const)(
  'reads every sample of a diagram drawn as %s to within a pixel',
  (style) => {
    const diagram = drawDiagram([COLUMN_STYLES[style]]);
    expect(compare(diagram, readDiagram(diagram))).toEqual({ missed: 0, invented: 0, right: 1 });
  },
);
