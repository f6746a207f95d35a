import { newColumn, newDocument } from '../core/document/document';
import type { Span } from '../core/space';
import { BLACK, Canvas } from './canvas';
import type { Diagram } from './drawDiagram';

const THICKNESS = 6;
const STARTS = [30, 160];
const FRAME = { left: 30, right: 290, top: 20, bottom: 300 };
/** Depth, then a length for each column. */
const FUSED = [
  [143, 70, 40],
  [149, 70, 0],
  [155, 70, 0],
];

/** Two columns of bars, in which three equal bars touch and look like one. Depths and values are in pixels. */
export function drawFusedBars(): Pick<Diagram, 'picture' | 'document'> & { fused: Span & { rows: number[][] } } {
  const canvas = new Canvas(FRAME.right + FRAME.left, FRAME.bottom + FRAME.top);
  const apart = [40, 60, 80, 100, 120, 180, 200, 220, 240, 260, 280].map((y) => [
    y,
    20 + ((7 * y) % 90),
    15 + (y % 70),
  ]);
  const document = newDocument('bars.png');
  document.frame = { ...FRAME };
  document.depthAxis.marks = [0, 100].map((px) => ({ px, value: px }));
  document.columns = STARTS.map((start, index) => {
    canvas.rectangle(start - 1, FRAME.top, start + 1, FRAME.bottom, BLACK);
    for (const [y, ...lengths] of [...apart, ...FUSED]) {
      canvas.rectangle(start, y - THICKNESS / 2, start + lengths[index], y + THICKNESS / 2, BLACK);
    }
    const marks = [0, 20].map((value) => ({ px: start + value, value }));
    return { ...newColumn(start), kind: 'bars', scale: { type: 'own', marks, log: false } };
  });
  const start = FUSED[0][0] - THICKNESS / 2;
  return { picture: canvas.toImage(), document, fused: { start, end: start + FUSED.length * THICKNESS, rows: FUSED } };
}
