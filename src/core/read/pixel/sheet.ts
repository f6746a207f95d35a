import type { Drawing } from '../../document/drawing';
import type { PixelSettings } from '../../document/pixelSettings';
import { ROLE_CODES } from '../../document/roles';
import { InputError } from '../../inputError';
import { emptyMask, type GreyImage, type Mask } from '../../raster/image';
import { inkPerRow } from '../../raster/masks';
import { paperAt } from '../../raster/paper';
import { paintRuns } from '../../raster/runs';
import { type Box, pixelBox } from '../../space';
import { sum } from '../../statistics';
import { toBinary, toGrey } from './binarize';
import { findHorizontalLines, findVerticalLines } from './lines';
import { consecutive, indicesWhere, lengthOf } from './series';
import { findXAxes } from './xAxes';

/** The data box after the user's clean-up and the removal of the lines that cross it. */
export interface Sheet {
  /** In working pixels. */
  box: Box;
  grey: GreyImage;
  /** Rows of the box that lay under an x-axis or a horizontal line. */
  hiddenRows: ReadonlySet<number>;
  /** y of each zone line, in working pixels. */
  zones: number[];
  /** What the user marked as such. It is no longer in `grey`. */
  exaggeration: Mask;
  occurrences: Mask;
}

/** A zone line crosses at least this share of the box, and is at most this many strokes thick. */
const ZONE_SHARE = 0.9;
const ZONE_STROKES = 3;
/** Pure white is paper at any threshold. */
const WHITE = 3 * 255;

function findZones(grey: GreyImage, strokeWidth: number): number[] {
  const full = indicesWhere(inkPerRow(toBinary(grey)), (count) => count > ZONE_SHARE * grey.width);
  const thickest = ZONE_STROKES * strokeWidth;
  return consecutive(full)
    .filter((rows) => lengthOf(rows) <= thickest && rows[0] > thickest && rows[1] < grey.height - thickest)
    .map(([start, end]) => (start + end) / 2);
}

/** Paper that passes for ink would fill every column, and the line removal would then take everything. */
function checkThreshold({ ink, frame }: Drawing, threshold: number): void {
  const colour = new Float32Array(3);
  paperAt(ink.paper, (frame.left + frame.right) / 2, (frame.top + frame.bottom) / 2, colour);
  const paper = Math.round(sum(colour));
  if (paper > threshold || paper === WHITE) return;
  throw new InputError(
    `The pixel method takes this paper for ink. Set its threshold well below ${paper}, or use the fitted method.`,
  );
}

export function prepareSheet(drawing: Drawing, settings: PixelSettings): Sheet {
  checkThreshold(drawing, settings.threshold);
  const { picture, frame, roles, ink } = drawing;
  // The frame runs through the middle of the outer baselines, and an axis is only found whole.
  const margin = ink.strokeWidth / 2 + 1;
  const box = pixelBox({ ...frame, left: frame.left - margin, right: frame.right + margin }, picture);
  const grey = toGrey(picture, box, settings.threshold);
  /** Takes the pixels of one role off the sheet. */
  const clear = (role: number): Mask => {
    const taken = emptyMask(grey);
    for (let y = 0; roles && y < grey.height; y++) {
      const row = (box.top + y) * roles.width + box.left;
      for (let x = 0, at = y * grey.width; x < grey.width; x++, at++) {
        if (roles.data[row + x] === role) [taken.bits[at], grey.data[at]] = [1, 0];
      }
    }
    return taken;
  };
  clear(ROLE_CODES.erase);
  const exaggeration = clear(ROLE_CODES.exaggeration);
  const occurrences = clear(ROLE_CODES.occurrence);
  const zones = findZones(grey, ink.strokeWidth).map((y) => box.top + y);
  clear(ROLE_CODES.line);
  const remove = (find: typeof findXAxes, options: PixelSettings['xAxes']): number[] => {
    if (!options.remove) return [];
    const { selection, remembered } = find(toBinary(grey), options);
    paintRuns(grey.data, grey.width, selection, 0);
    return remembered;
  };
  const hiddenRows = new Set([
    ...remove(findXAxes, settings.xAxes),
    ...remove(findHorizontalLines, settings.horizontalLines),
  ]);
  remove(findVerticalLines, settings.verticalLines);
  return { box, grey, hiddenRows, zones, exaggeration, occurrences };
}
