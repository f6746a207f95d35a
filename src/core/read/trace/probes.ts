import type { ColumnGeometry, Drawing } from '../../document/drawing';
import { ROLE_CODES } from '../../document/roles';
import type { GreyImage } from '../../raster/image';
import { clamp, type Span } from '../../space';
import { frameRows, thickestLine } from './strip';

/** Lines are found at the far end of each column, where bars and sample lines seldom reach. */
const PROBE_SHARE = 0.15;
const PROBE_STROKES = 10;
/** In a narrow column, the probe still keeps clear of the baseline. */
const MAX_PROBE_SHARE = 0.6;
/** Dashes and dots cover at least this much of a line. */
const MIN_INKED_SHARE = 0.25;
/** Over ink darker than this, a line cannot be seen. */
const DARKEST_BACKGROUND = 150;
/** Where more of the probe than this is covered, a row of stipple or hatching could pass for a line. */
const MIN_VISIBLE_SHARE = 0.65;
/** An axis lies within so many of the thickest lines from the frame's edge. */
const AXIS_STROKES = 2;

/** What a probe sees in one row. `Through` is crossed right to the end, which long bars are not. */
export const Probe = { Clear: 0, Blind: 1, Crossed: 2, Through: 3 };

/** What lies `step` rows above and below a pixel. */
function besideAt({ width, height, data }: GreyImage, x: number, y: number, step: number): number {
  return Math.max(
    data[Math.max(0, y - step) * width + x],
    data[Math.max(0, y - step - 2) * width + x],
    data[Math.min(height - 1, y + step) * width + x],
    data[Math.min(height - 1, y + step + 2) * width + x],
  );
}

/** What lies behind a line that passes here. A second line close by is looked past. */
function backgroundAt(darkness: GreyImage, x: number, y: number, thickest: number, faintest: number): number {
  const { width, data } = darkness;
  const near = besideAt(darkness, x, y, thickest);
  const at = y * width + x;
  if (near < faintest || Math.min(data[at - 2], data[at - 1], data[at], data[at + 1], data[at + 2]) < faintest)
    return near;
  let above = 255;
  let below = 255;
  for (let step = width; step <= thickest * width; step += width) {
    above = Math.min(above, data[at - step] ?? 0);
    below = Math.min(below, data[at + step] ?? 0);
  }
  return Math.min(near, Math.max(above, below, besideAt(darkness, x, y, 2 * thickest + 1)));
}

/** Looks for lines in the pixel columns of `span`, of which a line must reach the end that `direction` points to. */
function probe(drawing: Drawing, span: Span, direction: 1 | -1): Uint8Array {
  const { darkness, strokeWidth, threshold } = drawing.ink;
  const { width, data } = darkness;
  const rows = frameRows(drawing);
  const thickest = thickestLine(strokeWidth);
  const from = clamp(Math.round(span.start), 0, width);
  const to = clamp(Math.round(span.end), from, width);
  const probes = new Uint8Array(rows.end - rows.start);
  for (let y = rows.start; y < rows.end; y++) {
    // An axis that is erased hides nothing. Elsewhere, erasing a line takes the data under it too.
    const roles = Math.min(y - rows.start, rows.end - y) < AXIS_STROKES * thickest ? drawing.roles?.data : undefined;
    let visible = 0;
    let inked = 0;
    let lastInked = -Infinity;
    let farthest = 0;
    for (let step = 0; step < to - from; step++) {
      const x = direction > 0 ? from + step : to - 1 - step;
      const background = backgroundAt(darkness, x, y, thickest, threshold);
      if (background > DARKEST_BACKGROUND) continue;
      visible++;
      farthest = step;
      if (data[y * width + x] - background < threshold || roles?.[y * width + x] === ROLE_CODES.erase) continue;
      inked++;
      lastInked = step;
    }
    const reachesEnd = farthest - lastInked <= (PROBE_STROKES / 2) * strokeWidth;
    if (visible < MIN_VISIBLE_SHARE * (to - from) || visible === 0) probes[y - rows.start] = Probe.Blind;
    else if (reachesEnd && inked >= MIN_INKED_SHARE * visible)
      probes[y - rows.start] = farthest - lastInked <= 1 ? Probe.Through : Probe.Crossed;
  }
  return probes;
}

/** A column that is too full to show a line may still have a gutter beside it. */
export function probeColumn(drawing: Drawing, { start, end, direction }: ColumnGeometry, index: number): Uint8Array {
  const { strokeWidth } = drawing.ink;
  const length = Math.min(
    MAX_PROBE_SHARE * (end - start),
    Math.max(PROBE_SHARE * (end - start), PROBE_STROKES * strokeWidth),
  );
  const inside = probe(
    drawing,
    direction > 0 ? { start: end - length, end } : { start, end: start + length },
    direction,
  );
  const gutter = { start: end + 1, end: (drawing.columns[index + 1]?.start ?? end) - strokeWidth };
  if (gutter.end - gutter.start < 2) return inside;
  const beside = probe({ ...drawing, roles: null }, { ...gutter, end: Math.min(gutter.end, end + length) }, 1);
  return inside.map((seen, row) => (seen === Probe.Blind && beside[row] >= Probe.Crossed ? beside[row] : seen));
}
