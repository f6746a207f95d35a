import type { DetectContext } from '../../src/core/detect/context';
import type { Mask } from '../../src/core/raster/image';
import { type Box, pixelBox } from '../../src/core/space';
import { median } from '../../src/core/statistics';
import { nameInBox } from './detection';

/** In pens of the drawing: the height of any lettering, and the room that the axis line and its ticks take. */
const TALLEST_LABEL = 24;
const AXIS_ROOM = 2;

/** From the axis leftwards: past the tick, and on until the paper is bare for longer than a space between words. */
function labelBox({ bits, width }: Mask, band: Box, pen: number): Box | null {
  const heightAt = (x: number): number => {
    let count = 0;
    for (let y = band.top; y < band.bottom; y++) count += bits[y * width + x];
    return count;
  };
  const isTick = (x: number): boolean => heightAt(x) > 0 && heightAt(x) <= AXIS_ROOM * pen;
  let right = band.right - 1;
  while (right >= band.left && isTick(right)) right--;
  while (right >= band.left && heightAt(right) === 0) right--;
  let left = right;
  for (let x = right; x >= band.left && left - x < band.bottom - band.top; x--) if (heightAt(x) > 0) left = x;
  return right > band.left ? { ...band, left: left - 1, right: right + 2 } : null;
}

/** What is printed to the left of the frame at each level; empty where nothing is. */
export async function sampleLabels(context: DetectContext, { levels }: { levels: number[] }): Promise<string[]> {
  const { mask, strokeWidth } = await context.run(context.pipeline.ink(context.document));
  const spacing = median(levels.slice(1).map((y, index) => y - levels[index]));
  const half = Math.min(spacing, TALLEST_LABEL * strokeWidth) / 2;
  const right = (context.document.frame?.left ?? 0) - AXIS_ROOM * strokeWidth;
  const texts: string[] = [];
  for (const y of levels) {
    const box = labelBox(mask, pixelBox({ left: 0, right, top: y - half, bottom: y + half }, mask), strokeWidth);
    texts.push(box ? (await nameInBox(context, { box })).text : '');
  }
  return texts;
}
