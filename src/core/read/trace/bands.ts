import type { Drawing } from '../../document/drawing';
import { quantile } from '../../statistics';
import { frameRows } from './strip';

const PROBES_PER_ROW = 64;
/** Even a crowded diagram leaves this share of a row bare. */
const BARE_SHARE = 0.15;
/** Anything fainter is grain, and anything darker is ink. */
const FAINTEST_BAND = 12;
const DARKEST_BAND = 120;
/** A band is taller than this many strokes, and a line is not. */
const BAND_STROKES = 4;

/** For each row of the picture, the darkness of a shaded band that runs behind the whole diagram there, or 0. */
export function findBands(drawing: Drawing): Uint8Array {
  const { darkness, strokeWidth } = drawing.ink;
  const { left, right } = drawing.frame;
  const rows = frameRows(drawing);
  const tones = new Uint8Array(darkness.height);
  const probes = new Uint8Array(PROBES_PER_ROW);
  for (let y = rows.start; y < rows.end; y++) {
    let bare = 0;
    for (let i = 0; i < probes.length; i++) {
      probes[i] = darkness.data[y * darkness.width + Math.floor(left + ((right - left) * (i + 0.5)) / probes.length)];
      if (probes[i] < FAINTEST_BAND) bare++;
    }
    if (bare > (BARE_SHARE * probes.length) / 3) continue;
    const tone = quantile(probes, BARE_SHARE);
    if (tone <= DARKEST_BAND) tones[y] = tone;
  }
  for (let y = rows.start; y < rows.end; y++) {
    const start = y;
    while (tones[y] > 0) y++;
    if (y - start <= BAND_STROKES * strokeWidth) tones.fill(0, start, y);
  }
  return tones;
}
