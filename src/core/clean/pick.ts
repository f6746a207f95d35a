import type { Mask } from '../raster/image';
import { componentBox, labelComponents, runsOfComponents } from '../raster/label';
import type { Runs } from '../raster/runs';
import { type Box, pixelBox, type Point } from '../space';

export interface PickOptions {
  /** Take only the features that lie wholly inside the box, so that a box round lettering leaves the curves. */
  whollyInside?: boolean;
}

function touchedComponents(mask: Mask, { left, top, right, bottom }: Box): Runs {
  const components = labelComponents(mask);
  const { runs, labels } = components;
  const touched = new Set<number>();
  for (let i = 0; i < runs.length && runs[i] < bottom; i += 3) {
    if (runs[i] >= top && runs[i + 1] < right && runs[i + 2] > left) touched.add(labels[i / 3]);
  }
  return runsOfComponents(components, (label) => touched.has(label));
}

/** The features of fewer than `size` pixels that lie wholly inside a box of whole pixels. */
export function enclosedComponents(mask: Mask, { left, top, right, bottom }: Box, size = Infinity): Runs {
  // Whatever leaves the box crosses the ring of pixels round it, so the rest of the picture need not be labelled.
  const within = { left: left - 1, top: top - 1, right: right + 1, bottom: bottom + 1 };
  const components = labelComponents(mask, { within });
  return runsOfComponents(components, (label) => {
    const own = componentBox(components, label);
    return (
      components.areas[label] < size && own.left >= left && own.top >= top && own.right <= right && own.bottom <= bottom
    );
  });
}

/** The 8-connected features that a box touches. A box with no area is a click on the pixel that holds it. */
export function pickComponents(mask: Mask, box: Box, { whollyInside = false }: PickOptions = {}): Runs {
  const right = Math.max(box.right, Math.floor(box.left) + 1);
  const bottom = Math.max(box.bottom, Math.floor(box.top) + 1);
  const pixels = pixelBox({ ...box, right, bottom }, mask);
  return whollyInside ? enclosedComponents(mask, pixels) : touchedComponents(mask, pixels);
}

/** The set pixel nearest to a click, so that a hairline need not be hit exactly. */
export function nearestInk(mask: Mask, at: Point, reach: number): Point | null {
  const box = pixelBox({ left: at.x - reach, top: at.y - reach, right: at.x + reach, bottom: at.y + reach }, mask);
  let nearest: Point | null = null;
  let least = Infinity;
  for (let y = box.top; y < box.bottom; y++) {
    for (let x = box.left; x < box.right; x++) {
      const distance = mask.bits[y * mask.width + x] ? Math.hypot(x + 0.5 - at.x, y + 0.5 - at.y) : Infinity;
      if (distance < least) [nearest, least] = [{ x, y }, distance];
    }
  }
  return nearest;
}
