import { type Cleanup, type CleanupRole, newId, NO_TRANSFORM } from '../../core/document/document';
import { emptyMask, type GreyImage, type Mask, type RgbaImage } from '../../core/raster/image';
import { type Runs, runsOfMask } from '../../core/raster/runs';
import { toBinary, toGrey } from '../../core/read/pixel/binarize';
import type { Box } from '../../core/space';
import type { Variables } from './variables';

/** Ink paler than this grey covers less than half of its pixel. */
const FRINGE_GREY = 128;

/** The ink that no reader kept, and the ink that went to a reader of exaggerated curves. */
function sortInk(
  variables: Variables,
  grey: GreyImage,
  factors: readonly number[],
): { removed: Mask; exaggerated: Mask } {
  const { width, height } = grey;
  const removed = toBinary(grey);
  const exaggerated = emptyMask(grey);
  const anyKept = new Uint8Array(width * height);
  for (const [reader, factor] of factors.entries()) {
    const kept = variables.pixels('binary', [factors.length, height, width], [reader]);
    for (let at = 0; at < kept.length; at++) {
      if (!kept[at]) continue;
      removed.bits[at] = 0;
      anyKept[at] = 1;
      if (factor > 0) exaggerated.bits[at] = 1;
    }
  }
  // straditize erases lines whole, with the data beneath. Both of our readers find them, and use them.
  const rows = new Set(variables.finite('hline', [null]));
  const columns = new Set(variables.finite('vline', [null]));
  for (let at = 0; at < width * height; at++) {
    if (!removed.bits[at]) continue;
    // The pale edge of what was kept tells the fitted reader where, within a pixel, the curve runs.
    const isFringe = grey.data[at] > FRINGE_GREY && [1, -1, width, -width].some((step) => anyKept[at + step]);
    if (isFringe || rows.has(Math.floor(at / width)) || columns.has(at % width)) removed.bits[at] = 0;
  }
  return { removed, exaggerated };
}

/** What the user did to the pixels in straditize, as edits that a new reading follows. */
export function readCleanups(
  variables: Variables,
  picture: RgbaImage,
  frame: Box,
  factors: readonly number[],
): Cleanup[] {
  if (factors.length === 0) return [];
  const { removed, exaggerated } = sortInk(variables, toGrey(picture, frame), factors);
  const present = emptyMask(removed);
  const places = variables.finite('occurences', [null, 2]).map(Math.floor);
  for (let i = 0; i < places.length; i += 2) present.bits[places[i + 1] * present.width + places[i]] = 1;
  const placed = (mask: Mask): Runs => runsOfMask(mask).map((at, i) => at + (i % 3 === 0 ? frame.top : frame.left));
  const edits: [CleanupRole, string, Mask][] = [
    ['erase', 'Removed in straditize', removed],
    ['exaggeration', 'Exaggeration from straditize', exaggerated],
    ['occurrence', 'Presence marks from straditize', present],
  ];
  return edits
    .map(([role, label, mask]) => ({ role, label, runs: placed(mask) }))
    .filter(({ runs }) => runs.length > 0)
    .map((edit) => ({ ...edit, id: newId(), layerId: null, enabled: true, transform: { ...NO_TRANSFORM } }));
}
