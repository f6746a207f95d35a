import { describe, expect, test } from 'vitest';
import { BLACK } from '../../../testing/canvas';
import { COLUMN_STYLES, type ColumnStyle, xAt } from '../../../testing/columnStyles';
import { compare, drawDiagram, readDiagram } from '../../../testing/drawDiagram';
import { drawStacked } from '../../../testing/drawStacked';
import type { Method } from '../../document/document';
import { addCleanup } from '../../document/edits/cleanups';
import { defaultPixelSettings } from '../../document/pixelSettings';

const { silhouette } = COLUMN_STYLES;
const rowsBetween = (from: number, to: number) =>
  Array.from({ length: Math.ceil(to - from) }, (_, i) => Math.floor(from) + i);

const METHODS: [Method, number][] = [
  [{ type: 'fitted' }, 1],
  [{ type: 'pixel', settings: defaultPixelSettings() }, 5],
];

describe.each(METHODS)('with the method %j', (method, tolerance) => {
  test('a blot marked as an occurrence is one, whatever its shape', () => {
    const diagram = drawDiagram([silhouette], {
      decorate: (canvas, { depths }) => canvas.rectangle(140, depths[4] - 2, 155, depths[4] + 2, BLACK),
    });
    const { document, depths } = diagram;
    Object.assign(document, { method, sampling: { type: 'depths', depths } });
    addCleanup(document, {
      label: '',
      role: 'occurrence',
      runs: rowsBetween(depths[4] - 3, depths[4] + 4).flatMap((y) => [y, 139, 156]),
    });
    expect(readDiagram(diagram).rows.map(({ cells }) => cells[0].occurrence)).toEqual(depths.map((_, k) => k === 4));
  });

  test('a column that is drawn lower is read at its own rows', () => {
    const lower: ColumnStyle = {
      kind: 'area',
      draw: (plot) => silhouette.draw({ ...plot, points: plot.points.map(({ x, y }) => ({ x, y: y + 8 })) }),
    };
    const diagram = drawDiagram([lower, silhouette, silhouette, silhouette, silhouette]);
    const { document, depths, values } = diagram;
    Object.assign(document, { method, sampling: { type: 'depths', depths } });
    document.columns[0].shift = 8;
    const errors = readDiagram(diagram).rows.map(({ cells }, k) => Math.abs(cells[0].value! - values[0][k]));
    expect(errors.sort((a, b) => a - b)[Math.floor(0.8 * errors.length)]).toBeLessThan(tolerance);
  });
});

test('pixels marked as the exaggeration no longer count for the curve', () => {
  const diagram = drawDiagram([{ ...silhouette, exaggeration: 2 }], { seed: 2 });
  const { document, depths, values } = diagram;
  const { start } = document.columns[0];
  const half = depths.map((y, k) => ({ x: start + values[0][k] / 2, y }));
  const runs = rowsBetween(depths[0] - 2, depths.at(-1)! + 2).flatMap((y) => {
    const x = xAt(half, Math.min(depths.at(-1)!, y + 0.5));
    return [y, Math.round(x + 1), Math.round(2 * x - start + 2)];
  });
  addCleanup(document, { label: '', role: 'exaggeration', runs });
  document.sampling = { type: 'depths', depths };
  const errors = readDiagram(diagram).rows.map(({ cells }, k) => Math.abs(cells[0].value! - values[0][k] / 2));
  expect(errors.sort((a, b) => a - b)[errors.length >> 1]).toBeLessThan(1);
});

test('marks tell apart two layers of the same fill', () => {
  const diagram = drawStacked([BLACK, BLACK], false);
  const { document, depths, values } = diagram;
  const { start, layers } = document.columns[0];
  const boundary = depths.map((y, k) => ({ x: start + values[0][k], y }));
  const rows = rowsBetween(depths[0] + 1, depths.at(-1)!);
  const at = (y: number) => Math.round(xAt(boundary, y + 0.5));
  addCleanup(document, { label: '', role: 'layer', layerId: layers[0].id, runs: rows.flatMap((y) => [y, 31, at(y)]) });
  addCleanup(document, { label: '', role: 'layer', layerId: layers[1].id, runs: rows.flatMap((y) => [y, at(y), 145]) });
  expect(compare(diagram, readDiagram(diagram)).right).toBeGreaterThan(0.95);
});
