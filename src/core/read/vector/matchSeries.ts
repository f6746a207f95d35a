import { standsFree } from '../../document/columnKinds';
import type { ColumnGeometry } from '../../document/drawing';
import type { Point } from '../../space';
import { baselineReach } from '../trace/strip';
import { agrees, bestAccount, compare, type Evidence } from './agreement';
import { boundsOf, centreOf } from './content';
import {
  barBox,
  bottomOf,
  isClosed,
  isPlumb,
  type Piece,
  SAME_PX,
  stretchesOf,
  styleOf,
  symbolCentre,
  topOf,
  xAt,
} from './pieces';
import type { Path } from './place';

/** Programs that round to a coarse grid spoil the ratio of a curve and its exaggeration by this share. */
const FACTOR_SLACK = 0.3;
/** A line this near the column's origin is the baseline that the origin was meant to mark. */
const BASELINE_PX = 1;
/** Fewer vertices than this could be any line. */
const MIN_VERTICES = 3;

function byStyle<T extends { path: Path }>(items: readonly T[]): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const style = styleOf(item.path);
    if (!groups.get(style)?.push(item)) groups.set(style, [item]);
  }
  return [...groups.values()];
}

/** Leaves out each piece that is another one enlarged, since near zero the pixels cannot tell the two apart. */
function withoutExaggerations(pieces: readonly Piece[], { origin, exaggeration }: ColumnGeometry): readonly Piece[] {
  if (!exaggeration) return pieces;
  const sized = pieces.map((piece) => {
    const { left, right } = boundsOf(piece.points);
    return { piece, length: Math.max(right - origin, origin - left) };
  });
  const isEnlarged = ({ piece, length }: (typeof sized)[number]): boolean =>
    sized.some(
      (other) =>
        Math.abs(topOf(other.piece) - topOf(piece)) + Math.abs(bottomOf(other.piece) - bottomOf(piece)) < SAME_PX &&
        other.length < length &&
        Math.abs(length - exaggeration * other.length) < FACTOR_SLACK * length,
    );
  return sized.filter((one) => !isEnlarged(one)).map(({ piece }) => piece);
}

/** The best pieces that do not overlap. A plumb one is a grid line, unless it fills a gap between others. */
function assemble(pieces: readonly Piece[], evidence: Evidence, allowPlumb: boolean): Piece[] {
  const ranked = pieces
    .map((piece) => ({
      piece,
      plumb: !allowPlumb && isPlumb(piece),
      ...compare([piece], evidence, topOf(piece), bottomOf(piece)),
    }))
    .filter(agrees)
    .sort((a, b) => Number(a.plumb) - Number(b.plumb) || b.merit - a.merit);
  const chosen: Piece[] = [];
  for (const { piece, plumb } of ranked) {
    const [top, bottom] = [topOf(piece) + SAME_PX, bottomOf(piece) - SAME_PX];
    if (chosen.some((other) => topOf(other) < bottom && bottomOf(other) > top)) continue;
    const between = chosen.some((other) => topOf(other) < top) && chosen.some((other) => topOf(other) > top);
    if (!plumb || between) chosen.push(piece);
  }
  return chosen.sort((a, b) => topOf(a) - topOf(b));
}

/** The stretches of path, or the line through markers, that the traced edge of a curve follows. */
export function matchCurve(paths: readonly Path[], column: ColumnGeometry, evidence: Evidence): Piece[] | null {
  const symbols = paths.map((path) => ({ path, centre: symbolCentre(path) }));
  const stacked = column.kind === 'stacked';
  const stretches = symbols.flatMap(({ path, centre }) => {
    const own = centre ? [] : stretchesOf(path);
    // A fill with no straight side is a stroke that was turned into a shape. Its edges lie beside the data.
    return path.filled && !stacked && !own.some(isPlumb) ? [] : own;
  });
  const curves = byStyle(withoutExaggerations(stretches, column)).map((pieces) => assemble(pieces, evidence, stacked));
  const enough = (pieces: Piece[]): boolean => stacked || pieces.flatMap(({ points }) => points).length >= MIN_VERTICES;
  const curve = bestAccount(curves.filter(enough), evidence);
  if (!standsFree(column.kind)) return curve;
  const { start, end } = column;
  const markers = symbols.flatMap(({ path, centre }) =>
    centre && centre.x >= start - BASELINE_PX && centre.x <= end + BASELINE_PX ? { path, centre } : [],
  );
  const throughMarkers = byStyle(markers).map((group) => [
    { path: group[0].path, points: group.map(({ centre }) => centre).sort((a, b) => a.y - b.y) },
  ]);
  // Markers come first: a line may stop short of them, or skip those that lie on its way.
  return (
    bestAccount(
      throughMarkers.filter((pieces) => enough(pieces) && !isPlumb(pieces[0])),
      evidence,
    ) ?? curve
  );
}

/** Where the file has zero at each level, which the user's mark may miss by a little. */
export function findZero(
  paths: readonly Path[],
  curve: readonly Piece[],
  { origin, strokeWidth }: Evidence,
): (y: number) => number {
  const middle = (topOf(curve[0]) + bottomOf(curve[0])) / 2;
  const offset = (piece: Piece): number => Math.abs(xAt(piece, middle) - origin);
  const lines = paths
    .flatMap(stretchesOf)
    .filter((piece) => isPlumb(piece) && topOf(piece) < middle && bottomOf(piece) > middle)
    .sort((a, b) => offset(a) - offset(b));
  const closesCurve = (piece: Piece): boolean =>
    isClosed(piece.path) &&
    offset(piece) <= baselineReach(strokeWidth) &&
    piece.path.points.some(({ x, y }) => Math.hypot(x - curve[0].points[1].x, y - curve[0].points[1].y) < SAME_PX);
  const line = lines.find(closesCurve) ?? lines.find((piece) => offset(piece) <= BASELINE_PX);
  if (!line) return () => origin;
  const [a, b] = [line.points[0], line.points[line.points.length - 1]];
  return (y) => a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x);
}

/** The bars that stand on the baseline and give the traced edge, each moved so that its foot is at the origin. */
export function matchBars(
  paths: readonly Path[],
  column: ColumnGeometry,
  evidence: Evidence,
  isRule: (y: number) => boolean,
): Piece[] | null {
  const { origin, trace, strokeWidth } = evidence;
  const bars = paths.flatMap((path): Piece[] => {
    const box = barBox(path);
    // Anything as tall is the box around the column.
    if (!box || box.bottom - box.top > trace.length / 2 || (path.points.length === 2 && isRule(centreOf(box).y)))
      return [];
    const [foot, end] =
      Math.abs(box.left - origin) <= Math.abs(box.right - origin) ? [box.left, box.right] : [box.right, box.left];
    const behind = (end - foot) * column.direction < 0 && (origin === column.start || origin === column.end);
    if (behind || Math.abs(foot - origin) > BASELINE_PX + strokeWidth) return [];
    return [{ path, points: [box.top, box.bottom].map((y): Point => ({ x: origin + end - foot, y })) }];
  });
  // A style whose bars are all too short to see, such as ticks, would agree with any empty column.
  const shows = (group: Piece[]): boolean => compare(group, evidence, -Infinity, Infinity).agreeing > 0;
  return bestAccount(byStyle(withoutExaggerations(bars, column)).filter(shows), evidence);
}
