import { hasLayers } from '../../document/columnKinds';
import type { ColumnGeometry, Drawing } from '../../document/drawing';
import type { PixelSettings } from '../../document/pixelSettings';
import { ROLE_CODES } from '../../document/roles';
import type { GreyImage } from '../../raster/image';
import { componentBox } from '../../raster/label';
import { inkPerColumn, type Labelled, labelPixels } from '../../raster/masks';
import { paintRuns } from '../../raster/runs';
import { clamp, type Interval } from '../../space';
import { hasInsetOrigin } from '../trace/lane';
import { toBinary } from './binarize';
import { bridgeRows, measureRows } from './digitize';
import { mergeExaggerated } from './exaggeration';
import { mainLength } from './exaggerationEdge';
import { inkInPixelColumns, REMEMBERED_SHARE } from './lines';
import { indicesOf, lengthOf, roundToEven } from './series';
import type { Sheet } from './sheet';
import { findYAxes } from './yAxes';

/** The lengths on one side of a column's origin, in each row of the sheet. */
export interface Side {
  column: ColumnGeometry;
  direction: 1 | -1;
  /** The working x from which the lengths count. */
  zero: number;
  /** The greatest length that there is room for. */
  room: number;
  lengths: number[];
  /** Rows whose length is interpolated. */
  hidden: ReadonlySet<number>;
  /** Rows whose last ink looks like a speck or a letter. */
  stray: boolean[];
  /** Rows whose length comes from the exaggerated curve. */
  exaggerated: boolean[];
}

/** A pixel column with more than this share of ink is part of a baseline or of the edge of a panel. */
const UPRIGHT_SHARE = 0.9;
/** A part that stands clear of the baseline and is lower than this many strokes is no curve. */
const STRAY_STROKES = 12;

function copyOf({ width, height, data }: GreyImage, mirrored: boolean): GreyImage {
  const copy = data.slice();
  if (mirrored) for (let y = 0; y < height; y++) copy.subarray(y * width, (y + 1) * width).reverse();
  return { width, height, data: copy };
}

/** The rows in which the user marked enough of this side as lying under a line. */
function coveredRows({ roles }: Drawing, { box }: Sheet, from: number, to: number): number[] {
  if (!roles) return [];
  const [left, right] = [Math.min(from, to), Math.max(from, to)];
  return indicesOf([0, box.bottom - box.top]).filter((y) => {
    const row = (box.top + y) * roles.width;
    const covered = roles.data.subarray(row + left, row + right).filter((role) => role === ROLE_CODES.line);
    return covered.length > REMEMBERED_SHARE * (right - left);
  });
}

function isStray({ components, plane }: Labelled, at: number, zero: number, strokeWidth: number): boolean {
  const { left, top, bottom } = componentBox(components, plane[at] - 1);
  return left > zero + 2 * strokeWidth + 1 && bottom - top < STRAY_STROKES * strokeWidth;
}

/** Lengths of the curve and of its exaggeration. */
function measureBoth(grey: GreyImage, span: Interval, outer: readonly number[], factor: number): [number[], number[]] {
  const main = outer.map((length, y) => {
    const start = y * grey.width + span[0];
    return mainLength(grey.data.subarray(start, start + length), factor, lengthOf(span));
  });
  return [main, outer.map((length, y) => (length > main[y] ? length : 0))];
}

/** Reads all that grows in one direction. The rules know only rightwards, so the sheet is mirrored for the other. */
export function measureSides(drawing: Drawing, sheet: Sheet, direction: 1 | -1, settings: PixelSettings): Side[] {
  const { strokeWidth } = drawing.ink;
  const columns = drawing.columns.filter(
    (column) => !hasLayers(column.kind) && (column.direction === direction || hasInsetOrigin(column, strokeWidth)),
  );
  if (columns.length === 0) return [];
  const grey = copyOf(sheet.grey, direction < 0);
  const edge = direction > 0 ? sheet.box.left : sheet.box.right;
  const toSheet = (x: number): number => clamp(roundToEven((x - edge) * direction), 0, grey.width);
  const ink = inkPerColumn(toBinary(grey));
  const reach = Math.ceil(strokeWidth / 2) + 1;
  const isUpright = (x: number): boolean => ink[x] > UPRIGHT_SHARE * (grey.height - sheet.hiddenRows.size);
  // Our columns meet in the middle of a line, and straditize's at its near edge.
  const beforeUpright = (x: number): number => {
    const near = indicesOf([Math.max(0, x - reach), x]);
    return near.find(isUpright) ?? x;
  };
  const spans = columns.map(({ origin, start, end }): Interval => {
    const zero = toSheet(origin);
    return [zero, Math.max(zero, beforeUpright(toSheet(direction > 0 ? end : start)))];
  });
  if (settings.yAxes.remove) {
    const withAxes = spans.map(([zero, end]): Interval => [beforeUpright(zero), end]);
    paintRuns(grey.data, grey.width, findYAxes(grey, withAxes, settings.yAxes).selection, 0);
    // The rule ends an axis at a change of grey. What it leaves of a smoothed line would give every row a length.
    const rest = spans.flatMap(([zero]) => indicesOf([zero, zero + Math.ceil(strokeWidth / 2)])).filter(isUpright);
    paintRuns(grey.data, grey.width, inkInPixelColumns(toBinary(grey), rest), 0);
  }
  const mask = toBinary(grey);
  const labelled = labelPixels(mask);
  const marked = toBinary(copyOf({ ...sheet.exaggeration, data: sheet.exaggeration.bits }, direction < 0));
  return columns.map((column, index) => {
    const span = spans[index];
    const [zero, room] = [edge + direction * span[0], lengthOf(span)];
    const covered = coveredRows(drawing, sheet, zero + direction * Math.min(reach, room), zero + direction * room);
    const hidden = new Set([...sheet.hiddenRows, ...covered]);
    const bridged = (lengths: number[]): number[] =>
      bridgeRows(lengths, hidden).map((length) => clamp(length, 0, room));
    const reached = measureRows(mask, span);
    const stray = reached.map(
      (length, y) => length > 0 && isStray(labelled, y * mask.width + span[0] + length - 1, span[0], strokeWidth),
    );
    const side = { column, direction, zero, room, hidden, stray };
    const factor = column.exaggeration;
    if (factor === null)
      return { ...side, lengths: bridged(measureRows(mask, span, settings.countInk)), exaggerated: [] };
    const byHand = measureRows(marked, span);
    const [main, outer] = (byHand.some(Boolean) ? [reached, byHand] : measureBoth(grey, span, reached, factor)).map(
      bridged,
    );
    // An exaggerated curve that is cut off at the end of its column says nothing.
    const uncut = outer.map((length) => (length < room - reach ? length : 0));
    const { lengths, used } = mergeExaggerated(main, { lengths: uncut, factor }, room, settings.exaggeration);
    return { ...side, lengths, exaggerated: used };
  });
}
