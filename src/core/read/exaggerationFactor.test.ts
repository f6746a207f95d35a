import { expect, test } from 'vitest';
import { COLUMN_STYLES } from '../../testing/columnStyles';
import { blur, toOneBit } from '../../generator/paint/degrade';
import { type Diagram, drawDiagram } from '../../testing/drawDiagram';
import { readColumns } from '../document/columns';
import { runToEnd } from '../job';
import { Pipeline } from '../pipeline/pipeline';
import { findExaggeration } from './exaggerationFactor';

function found({ picture, document }: Diagram) {
  const ink = runToEnd(new Pipeline(picture).ink(document));
  const drawing = { picture, ink, roles: null, frame: document.frame!, columns: readColumns(document) };
  return runToEnd(findExaggeration(drawing));
}

test.each(['outline exaggeration', 'pale exaggeration'])('finds the factor: %s', (style) => {
  const diagram = drawDiagram([COLUMN_STYLES[style]]);
  const { columns } = diagram.document;
  const exaggeration = found(diagram);
  expect(exaggeration).toMatchObject({ factor: columns[0].exaggeration, columnIds: columns.map(({ id }) => id) });
  expect(exaggeration?.sureness).toBeGreaterThan(0.5);
});

test('finds the factor in a 1-bit scan', () => {
  const diagram = drawDiagram([COLUMN_STYLES['outline exaggeration']]);
  const scanned = { ...diagram, picture: toOneBit(blur(diagram.picture, 0.7), 160, 14) };
  expect(found(scanned)?.factor).toBe(diagram.document.columns[0].exaggeration);
});

test.each(['silhouette', 'hatched'])('finds none in a plain %s', (style) => {
  expect(found(drawDiagram([COLUMN_STYLES[style]]))).toBeNull();
});
