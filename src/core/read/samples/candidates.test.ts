import { expect, test } from 'vitest';
import { COLUMN_STYLES } from '../../../testing/columnStyles';
import { drawDiagram } from '../../../testing/drawDiagram';
import { SAME_LEVEL_PX } from '../../document/applySampleEdits';
import { readColumns } from '../../document/columns';
import { runToEnd } from '../../job';
import { Pipeline } from '../../pipeline/pipeline';
import { distanceToNearest } from '../../statistics';
import { findCandidates } from './candidates';

test.each(['silhouette', 'bars'] as const)('candidates lie at the drawn samples: %s', (style) => {
  const { picture, document, depths } = drawDiagram([COLUMN_STYLES[style]]);
  const candidates = findCandidates(runToEnd(new Pipeline(picture).reading(document)), readColumns(document));
  const levels = candidates.map(({ y }) => y);
  expect(depths.filter((y) => distanceToNearest(levels, y) <= 2).length).toBeGreaterThan(0.8 * depths.length);
  const agreed = candidates.filter(({ ranges }) => ranges.length >= 3);
  expect(agreed.length).toBeGreaterThan(5);
  expect(agreed.filter(({ y }) => distanceToNearest(depths, y) > SAME_LEVEL_PX)).toEqual([]);
});
