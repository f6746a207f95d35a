import type { ColumnGeometry, Drawing } from '../../document/drawing';
import { ROLE_CODES, type RolePlane } from '../../document/roles';
import { paperAt } from '../../raster/paper';
import { type Box, pixelBox, type Span } from '../../space';

/**
 * One column's pixels over the rows of the frame, mirrored if need be so that values always grow with the index.
 * Positions along a row are continuous, like working coordinates.
 */
export interface Strip {
  width: number;
  height: number;
  /** Darkness, as in the ink map. */
  dark: Uint8Array;
  /** Like darkness, but by the mean of the channels. It tells a black outline from a saturated fill, which darkness does not. */
  shade: Uint8Array;
  /** What the user's edits made of each pixel, as `ROLE_CODES`. Erased and marked ink is left out of `dark`. */
  roles: Uint8Array | null;
  /** The picture's row at the top of the strip. */
  top: number;
  /** Position of the column's origin. */
  zero: number;
  /** Position of the column's edge on the near side. */
  near: number;
  /** Position beyond which ink is not this column's. */
  limit: number;
  /** Row by row, the pixel from which a column that is set into this one has the ink; Infinity where none has. */
  insets?: Float32Array;
}

export function frameRows({ frame, picture }: Drawing): Span {
  const { top, bottom } = pixelBox(frame, picture);
  return { start: top, end: Math.max(top, bottom) };
}

/** How far a baseline may stray from where the user put it. */
export function baselineReach(strokeWidth: number): number {
  return Math.ceil(1.5 * strokeWidth + 4);
}

/** No axis, tick or zone line is thicker. */
export function thickestLine(strokeWidth: number): number {
  return Math.ceil(2 * strokeWidth + 2);
}

/** An outline may overshoot its column's end by a stroke, but the neighbour's baseline is never data. */
export function farLimit({ columns, ink }: Drawing, column: ColumnGeometry, direction: 1 | -1): number {
  const clearance = ink.strokeWidth / 2 + 1.5;
  const end = direction > 0 ? column.end : column.start;
  const neighbours = columns
    .map((other) => (direction > 0 ? other.start : other.end))
    .filter((edge) => (edge - end) * direction > -clearance && (edge - column.origin) * direction > clearance);
  const overshoots = neighbours.map((edge) => (edge - end) * direction - clearance);
  return end + direction * Math.min(ink.strokeWidth + 1, ...overshoots);
}

function stripBox(drawing: Drawing, { start, end, shift }: ColumnGeometry): Box {
  const rows = frameRows(drawing);
  const margin = 2 * baselineReach(drawing.ink.strokeWidth);
  return {
    left: Math.floor(start) - margin,
    top: rows.start + shift,
    right: Math.ceil(Math.max(start, end)) + margin,
    bottom: rows.end + shift,
  };
}

/** The runs of clean-up that reach into a column's strip, each followed by its code. */
export function editsUnder(drawing: Drawing, column: ColumnGeometry): Int32Array {
  const { left, top, right, bottom } = stripBox(drawing, column);
  const under: number[] = [];
  for (const { code, runs } of drawing.roles?.coats ?? []) {
    for (let i = 0; i < runs.length; i += 3) {
      if (runs[i + 1] < right && runs[i + 2] > left && runs[i] >= top && runs[i] < bottom)
        under.push(runs[i], runs[i + 1], runs[i + 2], code);
    }
  }
  return Int32Array.from(under);
}

/** Copies the roles into a strip, and takes out the ink that is erased or marked. */
function applyRoles(
  { width, height, dark, shade }: Pick<Strip, 'width' | 'height' | 'dark' | 'shade'>,
  plane: RolePlane,
  box: Box,
  direction: 1 | -1,
): Uint8Array {
  const roles = new Uint8Array(width * height);
  const { left, top, right, bottom } = pixelBox(box, plane);
  const { erase, exaggeration, occurrence } = ROLE_CODES;
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const role = plane.data[y * plane.width + x];
      if (role === 0) continue;
      const at = (y - box.top) * width + (direction > 0 ? x - box.left : box.right - 1 - x);
      roles[at] = role;
      if (role === erase || role === exaggeration || role === occurrence) dark[at] = shade[at] = 0;
    }
  }
  return roles;
}

/** What lies behind the data in each row of the picture, and is taken off. */
export interface Backdrop {
  /** Its darkness. */
  bands: Uint8Array;
  /** Its red, green and blue, where it is strongly coloured. */
  tints: Uint8Array;
}

/** A channel that a band has nearly used up shows mostly noise. */
const LEAST_TINT = 140;

export function cutStrip(
  drawing: Drawing,
  column: ColumnGeometry,
  direction: 1 | -1,
  { bands, tints }: Backdrop,
): Strip {
  const { picture, ink, roles } = drawing;
  const box = stripBox(drawing, column);
  const { left, top, right, bottom } = box;
  const width = right - left;
  const height = bottom - top;
  const dark = new Uint8Array(width * height);
  const shade = new Uint8Array(width * height);
  const from = Math.max(0, left);
  const to = Math.min(picture.width, right);
  const paper = new Float32Array(3);
  const rgba = picture.data;
  const darkness = ink.darkness.data;
  const copyRow = (row: number): void => {
    paperAt(ink.paper, (left + right) / 2, top + row, paper);
    const band = bands[top + row];
    const lift = 255 / (255 - band);
    const toShade = (255 * lift) / (paper[0] + paper[1] + paper[2]);
    let at = row * width + (direction > 0 ? from - left : right - 1 - from);
    for (let i = (top + row) * picture.width + from, end = i + to - from; i < end; i++, at += direction) {
      if (darkness[i] <= band) continue;
      dark[at] = (darkness[i] - band) * lift;
      shade[at] = Math.max(0, 255 - (rgba[4 * i] + rgba[4 * i + 1] + rgba[4 * i + 2]) * toShade);
    }
  };
  const copyTinted = (row: number, tint: Uint8Array): void => {
    let at = row * width + (direction > 0 ? from - left : right - 1 - from);
    for (let i = (top + row) * picture.width + from, end = i + to - from; i < end; i++, at += direction) {
      if (darkness[i] === 0) continue;
      const loss = (channel: number): number =>
        (tint[channel] - rgba[4 * i + channel]) / Math.max(LEAST_TINT, tint[channel]);
      dark[at] = shade[at] = 255 * Math.max(0, loss(0), loss(1), loss(2));
    }
  };
  for (let row = Math.max(0, -top); row < Math.min(height, picture.height - top); row++) {
    const at = 3 * (top + row);
    if (tints[at] + tints[at + 1] + tints[at + 2] > 0) copyTinted(row, tints.subarray(at, at + 3));
    else copyRow(row);
  }
  const ownRoles = roles && applyRoles({ width, height, dark, shade }, roles, box, direction);
  const position = (x: number): number => (direction > 0 ? x - left : right - x);
  const near = position(direction > 0 ? column.start : column.end);
  const limit = position(farLimit(drawing, column, direction));
  return { width, height, dark, shade, roles: ownRoles, top, zero: position(column.origin), near, limit };
}

/** Where the values pass `level` between the centres of two neighbouring pixels, `at - 1` and `at`, of a row. */
export function crossing(values: Uint8Array, rowStart: number, at: number, level: number): number {
  const before = values[rowStart + at - 1];
  const after = values[rowStart + at];
  return before === after ? at : at - 0.5 + Math.min(1, Math.max(0, (before - level) / (before - after)));
}

/** Lines are drawn about this many pixels wide. Wider ones may mean a picture that was enlarged, steps and all. */
const DRAWN_STROKE = 2.4;

/** How many pixels one step of an edge may span. */
export function grainOf(strokeWidth: number): number {
  return Math.max(1, Math.floor(strokeWidth / DRAWN_STROKE));
}
