import type { NameInside } from '../../document/edits/namesInside';
import { labelInk } from '../../page/labelMap';
import { BEST_TEXT_HEIGHT } from '../../page/labels';
import { runsAt, textBounds } from '../../page/textBox';
import { PageView, type TextLine } from '../../page/view';
import type { GreyImage, Mask } from '../../raster/image';
import { resampleGrey } from '../../raster/resample';
import type { Runs } from '../../raster/runs';
import { areaOf, type Box, boxAround, pixelBox, type TextBox, wholeBox, widened } from '../../space';
import { bestOf } from '../../statistics';
import type { DetectContext } from '../context';
import { lookAt } from '../look';
import { readName } from '../names/readName';

// A closer look for names among the curves than detection can afford on every page. The labeller knows crowded lettering
// best when it is level and large, so it is shown the frame turned a quarter.

/** Names are enlarged this much beyond the labeller's best size, within so many pixels. */
const ENLARGED = { times: 1.45, pixels: 5_000_000 };
/** In heights: pieces of one name are no further apart along it, and across. */
const PIECES = { along: 2.5, across: 0.4 };
/** Ascenders, descenders and faint first letters reach this many heights beyond a line's box. */
const OVERHANG = 0.3;
/** Dashes are read as one letter again and again. */
const LEAST_LETTERS = { piece: 2, name: 3 };

/** The latest finding for a picture, which a sweep for baselines and the reading of the names both need. */
const known = new WeakMap<GreyImage, { frame: string; names: NameInside[] }>();

const lettersIn = (text: string): number => new Set(text.match(/\p{L}/gu)).size;

/** A zone line or a faint letter parts a name. */
function wholeLines(lines: readonly TextLine[]): TextLine[] {
  const whole: TextLine[] = [];
  for (const line of lines.toSorted((a, b) => a.bounds.left - b.bounds.left)) {
    const at = whole.findIndex(
      ({ box, bounds }) =>
        Math.abs(box.centre.y - line.box.centre.y) < PIECES.across * box.height &&
        line.bounds.left - bounds.right < PIECES.along * box.height,
    );
    if (at < 0) {
      whole.push(line);
      continue;
    }
    const longer = bestOf([whole[at], line], ({ box }) => box.length) ?? line;
    const bounds = boxAround([whole[at].bounds, line.bounds]);
    const centre = { x: (bounds.left + bounds.right) / 2, y: longer.box.centre.y };
    whole[at] = { ...longer, bounds, box: { ...longer.box, centre, length: bounds.right - bounds.left } };
  }
  return whole;
}

/** The names that run upwards inside the frame. */
export async function findNamesInside(context: DetectContext, frame: Box): Promise<NameInside[]> {
  const { pipeline, document, run } = context;
  const { darkness } = await run(pipeline.tones(document));
  const latest = known.get(darkness);
  if (latest?.frame === JSON.stringify(frame)) return latest.names;
  const [{ textHeight }, models] = [await lookAt(context, frame), await context.models()];
  const { left, top, right, bottom } = pixelBox(widened(frame, textHeight), darkness);
  const size = { width: bottom - top, height: right - left };
  const turned = resampleGrey(darkness, { xx: 0, xy: 1, yx: -1, yy: 0, dx: left, dy: bottom }, size);
  const all = wholeBox(size);
  const scale = Math.min((ENLARGED.times * BEST_TEXT_HEIGHT) / textHeight, Math.sqrt(ENLARGED.pixels / areaOf(all)));
  const view = new PageView(turned, await run(labelInk(models.labeller, turned, all, scale)), all, [], models);
  const level = view.lines.filter((line) => runsAt(line.box, 0) && lettersIn(view.textOf(line)) >= LEAST_LETTERS.piece);
  const names = wholeLines(level).flatMap((line): NameInside | [] => {
    const { text, other, isUnsure } = readName(view, [line], models.lexicon);
    if (lettersIn(text) < LEAST_LETTERS.name) return [];
    const { centre, angle } = line.box;
    const box = { ...line.box, centre: { x: left + centre.y, y: bottom - centre.x }, angle: angle + 90 };
    // The dashes of a baseline that runs up to a name are read as signs.
    return { text: text.replace(/^\P{L}+| [*+=-]\S*$/gu, ''), other, isUnsure, box: withOverhang(box) };
  });
  known.set(darkness, { frame: JSON.stringify(frame), names });
  return names;
}

function withOverhang(box: TextBox): TextBox {
  return { ...box, length: box.length + 2 * OVERHANG * box.height, height: (1 + 2 * OVERHANG) * box.height };
}

/** The ink of the names. What reaches beyond a name in its row is a fill or a zone line, and stays. */
export function inkOfNames(mask: Mask, names: readonly NameInside[]): Runs {
  const runs = names.flatMap(({ box }) => {
    const { left, top, right, bottom } = pixelBox(widened(textBounds(box), 1, 0), mask);
    const own: number[][] = [];
    for (let y = top; y < bottom; y++) {
      const row = mask.bits.subarray(y * mask.width, (y + 1) * mask.width);
      let [start, end] = [left, right];
      if (row[left - 2]) while (start < end && row[start]) start++;
      if (row[right + 1]) while (end > start && row[end - 1]) end--;
      if (start < end) own.push([y, start, end]);
    }
    return own;
  });
  const merged: number[] = [];
  for (const [y, start, end] of runs.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    const last = merged.length - 1;
    if (merged[last - 2] === y && merged[last] >= start) merged[last] = Math.max(merged[last], end);
    else merged.push(y, start, end);
  }
  return merged;
}
