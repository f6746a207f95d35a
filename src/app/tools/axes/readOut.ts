import { calibrate, shortestValue } from '../../../core/document/axis';
import { columnAxis, columnName } from '../../../core/document/columns';
import type { ProjectDocument } from '../../../core/document/document';
import { levelOfY } from '../../../core/document/drawnLevels';
import { baselineOf } from '../../../core/document/edits/scales';
import type { Point } from '../../../core/space';
import { rounded } from '../../ui/numberText';
import { columnAt } from '../columns/columnSelection';

/** The distance is shown to a tenth of a pixel. */
const UNSEEN_PX = 0.05;

/** The depth and the value at a point, as far as the axes are set, and its distance from its column's baseline. */
export function readOut(document: ProjectDocument, { x, y }: Point): string {
  const { depthAxis, columns } = document;
  const pointed = columnAt(document, { x, y });
  const column = pointed?.ignored ? undefined : pointed;
  const depth = calibrate(depthAxis);
  const parts = depth
    ? [`${depthAxis.name || 'Depth'}: ${rounded(shortestValue(column ? levelOfY(column, y) : y, depth))}`]
    : [];
  if (column) {
    const scale = calibrate(columnAxis(document, column));
    const isZero = scale !== null && !scale.log && Math.abs(x - scale.toPixel(0)) < UNSEEN_PX;
    const value = scale ? `: ${isZero ? 0 : rounded(shortestValue(x, scale))} ${column.unit}`.trimEnd() : '';
    parts.push(
      columnName(document, columns.indexOf(column)) + value,
      `${Math.abs(x - baselineOf(document, column)).toFixed(1)} px from the baseline`,
    );
  }
  return parts.join('  ·  ');
}
