import type { ColumnGeometry, Drawing } from '../../document/drawing';
import { Memo } from '../../memo';
import { median, quantile, sum } from '../../statistics';
import { type Backdrop, frameRows } from './strip';

const PROBES_PER_ROW = 64;
/** Even a crowded diagram leaves this share of a row bare. */
const BARE_SHARE = 0.15;
/** Anything fainter is grain, and anything darker is ink. */
const FAINTEST_BAND = 12;
const DARKEST_BAND = 120;
/** A band is taller than this many strokes, and a line is not. */
const BAND_STROKES = 4;

/** The lines of a hatched band are at most this many strokes apart. */
const PITCH_STROKES = 5;
/** Pale exaggerations and grids reach the far end of fewer columns than this leaves. */
const UNPATTERNED_SHARE = 0.2;
const MIN_PROBED_COLUMNS = 3;

/** Above the share of a row that the gutters between boxes take, and below what the data leave bare. */
const OVERLAP_QUANTILE = 0.3;

function probeXs({ frame: { left, right } }: Drawing): number[] {
  return Array.from({ length: PROBES_PER_ROW }, (_, i) =>
    Math.floor(left + ((right - left) * (i + 0.5)) / PROBES_PER_ROW),
  );
}

/** For each row of the frame, the darkest pixel near a column's far end; null if the column is too narrow to tell. */
function probeFarEnd(drawing: Drawing, { start, end, direction }: ColumnGeometry): Uint8Array | null {
  const { darkness, strokeWidth } = drawing.ink;
  const { width, data } = darkness;
  const pitch = Math.ceil(PITCH_STROKES * strokeWidth + 2);
  const [near, far] = [0.5 * (end - start), 2 * strokeWidth + 2];
  const [from, to] = (
    direction > 0
      ? [Math.max(start + near, end - far - pitch), end - far]
      : [start + far, Math.min(end - near, start + far + pitch)]
  ).map(Math.round);
  if (!(to - from > 2 && from >= 0 && to <= width)) return null;
  const rows = frameRows(drawing);
  const darkest = new Uint8Array(rows.end - rows.start);
  for (let row = 0; row < darkest.length; row++) {
    const first = (rows.start + row) * width;
    for (let at = first + from; at < first + to; at++) if (data[at] > darkest[row]) darkest[row] = data[at];
  }
  return darkest;
}

/** For each row, the darkness of pale hatching that reaches the far end of nearly every column, or 0. */
function findPatterns(drawing: Drawing, memo: Memo): Uint8Array {
  const { darkness, threshold } = drawing.ink;
  const rows = frameRows(drawing);
  const tones = new Uint8Array(darkness.height);
  const probes = drawing.columns
    .map((column) => memo.get(`far end ${column.id}`, [column, rows], () => probeFarEnd(drawing, column)))
    .filter((probe) => probe !== null);
  if (probes.length < MIN_PROBED_COLUMNS) return tones;
  const darkest = new Uint8Array(probes.length);
  let patterned = 0;
  for (let row = 0; row < rows.end - rows.start; row++) {
    let bare = 0;
    for (let i = 0; i < probes.length; i++) if ((darkest[i] = probes[i][row]) < threshold / 2) bare++;
    // Counting settles nearly every row, at less cost than a quantile.
    if (bare > UNPATTERNED_SHARE * probes.length + 2 || quantile(darkest, UNPATTERNED_SHARE) < threshold / 2) continue;
    if (median(darkest) <= DARKEST_BAND) tones[rows.start + row] = median(darkest);
    if (tones[rows.start + row] > 0) patterned++;
  }
  // A grid shows at every level, and is taken out by itself.
  return patterned > (1 - UNPATTERNED_SHARE / 2) * (rows.end - rows.start) ? tones.fill(0) : tones;
}

/** Rounding and compression leave two tones of one band this far apart. */
const SAME_TONE = 8;

/** Adds, in place, the stripes in which two translucent bands overlap, and are darker than a band may be. */
function addOverlaps(drawing: Drawing, tones: Uint8Array): void {
  const { width, data } = drawing.ink.darkness;
  const rows = frameRows(drawing);
  const xs = probeXs(drawing);
  const toneAt = (y: number): number =>
    quantile(
      xs.map((x) => data[y * width + x]),
      OVERLAP_QUANTILE,
    );
  for (let y = rows.start + 1; y < rows.end; y++) {
    const start = y;
    while (y < rows.end && tones[y] === 0) y++;
    const [above, below] = [tones[start - 1], tones[y]];
    if (y === start || !(above > 0 && below > 0)) continue;
    const overlap = above + below - (above * below) / 255;
    const between = Array.from({ length: y - start }, (_, i) => start + i);
    const isOverlap = (row: number): boolean => toneAt(row) > DARKEST_BAND && toneAt(row) <= overlap + SAME_TONE;
    if (between.every(isOverlap)) tones.set(between.map(toneAt), start);
  }
}

/** For each row of the picture, the darkness of flat shading across the whole frame, or 0. */
function findShading(drawing: Drawing): Uint8Array {
  const { darkness } = drawing.ink;
  const xs = probeXs(drawing);
  const rows = frameRows(drawing);
  const tones = new Uint8Array(darkness.height);
  const probes = new Uint8Array(PROBES_PER_ROW);
  for (let y = rows.start; y < rows.end; y++) {
    let bare = 0;
    for (let i = 0; i < probes.length; i++) {
      probes[i] = darkness.data[y * darkness.width + xs[i]];
      if (probes[i] < FAINTEST_BAND) bare++;
    }
    const tone = bare > (BARE_SHARE * probes.length) / 3 ? 0 : quantile(probes, BARE_SHARE);
    if (tone <= DARKEST_BAND) tones[y] = tone;
  }
  return tones;
}

/** For each row of the picture, the darkness of a shaded band that runs behind the whole diagram there, or 0. */
function findBands(drawing: Drawing, memo: Memo): Uint8Array {
  const { strokeWidth } = drawing.ink;
  const rows = frameRows(drawing);
  const shading = memo.get('shading', drawing.frame, () => findShading(drawing));
  const tones = findPatterns(drawing, memo).map((tone, y) => Math.max(shading[y], tone));
  for (let y = rows.start; y < rows.end; y++) {
    const start = y;
    while (tones[y] > 0) y++;
    if (y - start <= BAND_STROKES * strokeWidth) tones.fill(0, start, y);
  }
  addOverlaps(drawing, tones);
  return tones;
}

/** A band that is this strong in one channel and bright in another would count as ink. */
const STRONG_BAND = 90;
const BRIGHT_CHANNEL = 170;
const SAME_TINT = 30;
const MIN_TINT_SHARE = 0.3;

/** For each row of the picture, the red, green and blue of a band that is too strongly coloured to subtract, or zeros. */
function findTints(drawing: Drawing): Uint8Array {
  const { picture, ink } = drawing;
  const rows = frameRows(drawing);
  const tints = new Uint8Array(3 * picture.height);
  const xs = probeXs(drawing);
  for (let y = rows.start; y < rows.end; y++) {
    const darknessAt = (x: number): number => ink.darkness.data[y * picture.width + x];
    // Data may be paler than the band, but no paper shows in it.
    const strong = xs.filter((x) => darknessAt(x) >= STRONG_BAND);
    const bare = xs.filter((x) => darknessAt(x) < ink.threshold);
    if (bare.length > (BARE_SHARE * xs.length) / 3 || strong.length < (1 - 2 * BARE_SHARE) * xs.length) continue;
    const colours = strong.map((x) =>
      picture.data.subarray(4 * (y * picture.width + x), 4 * (y * picture.width + x) + 3),
    );
    const tint = colours.toSorted((a, b) => sum(b) - sum(a))[Math.floor(BARE_SHARE * xs.length)];
    const alike = colours.filter((colour) => colour.every((value, i) => Math.abs(value - tint[i]) < SAME_TINT));
    if (Math.max(...tint) > BRIGHT_CHANNEL && alike.length >= MIN_TINT_SHARE * xs.length) tints.set(tint, 3 * y);
  }
  const isTinted = (y: number): boolean => tints[3 * y] + tints[3 * y + 1] + tints[3 * y + 2] > 0;
  for (let y = rows.start; y < rows.end; y++) {
    const start = y;
    while (isTinted(y)) y++;
    if (y - start <= BAND_STROKES * ink.strokeWidth) tints.fill(0, 3 * start, 3 * y);
  }
  // The rows that a band only partly covers are paler, but still as dark as ink.
  const whole = tints.slice();
  for (let y = Math.max(1, rows.start); y < Math.min(rows.end, picture.height - 1); y++) {
    const beside = [y, y - 1, y + 1].find(isTinted) ?? y;
    whole.set(tints.subarray(3 * beside, 3 * beside + 3), 3 * y);
  }
  return whole;
}

export function findBackdrop(drawing: Drawing, memo: Memo): Backdrop {
  const found = { bands: findBands(drawing, memo), tints: memo.get('tints', drawing.frame, () => findTints(drawing)) };
  // One that is equal to the last is replaced by that, so that no strip has to compare them again.
  return memo.get('backdrop', found, () => found);
}
