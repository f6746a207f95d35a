import { cellsIn, DATA_LABELS } from '../../page/labelMap';
import { placeIn } from '../../page/textBox';
import type { PageView } from '../../page/view';
import type { Mask } from '../../raster/image';
import type { Runs } from '../../raster/runs';
import { type Box, overlap, pixelBox, widened } from '../../space';

/** Of 255: ink is erased where it is this likely to be no data, and nothing near it is likelier than that to be kept. */
const LEVEL = { remark: 150, kept: 60 };
const KEPT = [...DATA_LABELS, 'exaggeration', 'axis'] as const;
/** Letters reach this many heights from the middle of their line. */
const LETTER_REACH = 0.85;
/** What is no longer than this many heights of the text may be a presence mark, and stays. */
const SYMBOL = 1.8;
/** No letter or arrowhead is solid for so many quarters of the text's height. */
const FILL_STEPS = 8;

/** The ink of what an author has written or drawn over the panels. */
export function findRemarks({ labels, lines, textHeight }: PageView, mask: Mask, frame: Box): Runs {
  const { width, planes, origin, cell } = labels;
  const cells = cellsIn(labels, widened(frame, -cell));
  const span = Math.round((SYMBOL * textHeight) / cell / 2);
  const isLargeOther = (at: number): boolean =>
    planes.other[at] > LEVEL.remark &&
    [span, -span, span * width, -span * width].some((step) => planes.other[at + step] > LEVEL.remark);
  const isRemark = new Uint8Array(planes.other.length);
  for (let y = cells.top; y < cells.bottom; y++)
    for (let at = y * width + cells.left; at < y * width + cells.right; at++) {
      if (isLargeOther(at) || planes.tick[at] > LEVEL.remark)
        for (const step of [0, -1, 1, -width, width]) isRemark[at + step] = 1;
    }
  for (const { box, bounds } of lines.filter(
    (line) => overlap(line.bounds, frame) && line.box.height < 2 * textHeight && line.box.length > SYMBOL * textHeight,
  )) {
    const { left, top, right, bottom } = cellsIn(labels, widened(bounds, box.height));
    for (let y = top; y < bottom; y++)
      for (let x = left; x < right; x++) {
        const { along, down } = placeIn(box, { x: origin.x + (x + 0.5) * cell, y: origin.y + (y + 0.5) * cell });
        if (Math.abs(along) < box.length / 2 + cell && Math.abs(down) < LETTER_REACH * box.height)
          isRemark[y * width + x] = 1;
      }
  }
  const isErased = (at: number): boolean => isRemark[at] === 1 && KEPT.every((label) => planes[label][at] < LEVEL.kept);
  // The labeller may take the inside of a large fill for a photograph.
  const step = Math.ceil(textHeight / 4) * mask.width;
  const isInFill = (at: number): boolean =>
    [-1, 1].some((way) =>
      Array.from({ length: FILL_STEPS }, (_, k) => mask.bits[at + way * (k + 1) * step]).every(Boolean),
    );
  const runs: number[] = [];
  const { left, top, right, bottom } = pixelBox(frame, mask);
  for (let y = top; y < bottom; y++) {
    const row = Math.floor((y + 0.5 - origin.y) / cell) * width;
    for (let x = left; x < right; x++) {
      if (!mask.bits[y * mask.width + x] || !isErased(row + Math.floor((x + 0.5 - origin.x) / cell))) continue;
      if (isInFill(y * mask.width + x)) continue;
      if (runs.at(-3) === y && runs.at(-1) === x) runs[runs.length - 1]++;
      else runs.push(y, x, x + 1);
    }
  }
  return runs;
}
