import type { Column } from '../../document/document';
import { runsAt } from '../../page/textBox';
import type { PageView, TextLine } from '../../page/view';
import type { RgbaImage } from '../../raster/image';
import { type Appearance, AppearanceMap } from '../../read/trace/appearance';
import { fillAt, isSameFill } from '../../read/trace/layers';
import { pixelBox, type Point, widened } from '../../space';
import { bestOf } from '../../statistics';

/** In heights of the text: where a swatch may lie before its words, and how far the entries of a legend stand apart. */
const BEFORE = [1.2, 1.7, 2.4];
const APART = { aside: 0.7, down: 10 };

function fillNear(picture: RgbaImage, strokeWidth: number, at: Point, reach: number): Appearance | null {
  const box = pixelBox(widened({ left: at.x, right: at.x, top: at.y, bottom: at.y }, reach), picture);
  return box.right > box.left && box.bottom > box.top ? fillAt(new AppearanceMap(picture, box, strokeWidth), at) : null;
}

/** Level lines that start under one another, each with its fellows. */
function lists({ lines }: PageView): TextLine[][] {
  const level = lines.filter(({ box }) => runsAt(box, 0) && box.length > 2 * box.height);
  return level.map(({ bounds, box }) =>
    level.filter(
      (other) =>
        Math.abs(other.bounds.left - bounds.left) < APART.aside * box.height &&
        Math.abs(other.bounds.top - bounds.top) < APART.down * box.height,
    ),
  );
}

/** For each layer of a stack, the line of a legend whose swatch has its fill. Empty unless two or more have one. */
export function legendOf(
  view: PageView,
  picture: RgbaImage,
  strokeWidth: number,
  { layers }: Column,
): (TextLine | undefined)[] {
  const { textHeight } = view;
  const fills = layers.map(({ seed }) => seed && fillNear(picture, strokeWidth, seed, textHeight));
  const readings = lists(view)
    .filter(({ length }) => length > 1 && length <= 3 * layers.length)
    .flatMap((list) =>
      BEFORE.map((before) => {
        const swatches = list.map(({ bounds, box }) =>
          fillNear(picture, strokeWidth, { x: bounds.left - before * box.height, y: box.centre.y }, 0.4 * box.height),
        );
        return fills.map((fill) => {
          const alike = list.filter((_, index) => fill && swatches[index] && isSameFill(fill, swatches[index]));
          return alike.length === 1 ? alike[0] : undefined;
        });
      }),
    );
  const named = (lines: (TextLine | undefined)[]): number => new Set(lines.filter(Boolean)).size;
  const best = bestOf(readings, named) ?? [];
  return named(best) > 1 ? best : [];
}
