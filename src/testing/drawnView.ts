import { createCanvas } from '@napi-rs/canvas';
import type { LabelMap } from '../core/page/labelMap';
import { BEST_TEXT_HEIGHT, CELL, type Label, LABELS, TEXT_BAND, TEXT_TRIM } from '../core/page/labels';
import { ONE } from '../core/page/network';
import { PageView } from '../core/page/view';
import type { Box } from '../core/space';
import { FALLBACK } from '../generator/paint/fonts';
import { loadModels } from '../models/load';

/** Level text, about its centre. */
export interface Lettering {
  text: string;
  x: number;
  y: number;
  /** Of its capitals. */
  height?: number;
  /** How likely the labeller finds it that it names a column. */
  heading?: number;
}

export const TEXT_HEIGHT = 12;
/** The bare panels of every drawn view. */
export const PANELS: Box = { left: 20, top: 40, right: 620, bottom: 100 };
const [WIDTH, HEIGHT] = [640, 180];
/** The share of the font's size that its capitals take. */
const CAPITALS = 0.73;

/**
 * A view of lettering and of ticks, whose labels are given and not learnt. A test can so hold a mistake of the
 * labeller still, whatever its weights. The recogniser is the real one.
 */
export async function drawnView(letterings: readonly Lettering[], ticks: readonly Box[] = []): Promise<PageView> {
  const context = createCanvas(WIDTH, HEIGHT).getContext('2d');
  const [width, height] = [WIDTH / CELL, HEIGHT / CELL];
  const planes = Object.fromEntries(LABELS.map((label) => [label, new Uint8Array(width * height)]));
  const measures = Array.from({ length: 5 }, () => new Int16Array(width * height));
  const [cos, , size, cos2] = measures;
  const fill = (plane: Uint8Array | Int16Array, { left, top, right, bottom }: Box, value: number): void => {
    for (let row = Math.round(top / CELL); row < Math.round(bottom / CELL); row++)
      plane.fill(value, row * width + Math.floor(left / CELL), row * width + Math.ceil(right / CELL));
  };
  for (const tick of ticks) {
    context.fillRect(tick.left, tick.top, tick.right - tick.left, tick.bottom - tick.top);
    fill(planes.tick, tick, 255);
  }
  for (const { text, x, y, height: capitals = TEXT_HEIGHT, heading = 0 } of letterings) {
    context.font = `${capitals / CAPITALS}px "${FALLBACK}"`;
    const length = context.measureText(text).width;
    context.fillText(text, x - length / 2, y + capitals / 2);
    const [along, down] = [Math.max(length - TEXT_TRIM * capitals, capitals / 2) / 2, (TEXT_BAND * capitals) / 2];
    const band = { left: x - along, right: x + along, top: y - down, bottom: y + down };
    fill(planes.text, band, 255);
    fill(planes.heading, band, 255 * heading);
    fill(size, band, ONE * Math.log(capitals / BEST_TEXT_HEIGHT));
    for (const level of [cos, cos2]) fill(level, band, ONE);
  }
  const cover = context.getImageData(0, 0, WIDTH, HEIGHT).data.filter((_, at) => at % 4 === 3);
  const darkness = { width: WIDTH, height: HEIGHT, data: Uint8Array.from(cover) };
  const origin = { x: 0, y: 0 };
  const labels: LabelMap = { width, height, origin, cell: CELL, planes: planes as Record<Label, Uint8Array>, measures };
  return new PageView(darkness, labels, PANELS, [], await loadModels());
}

/** Of the axis below the panels. */
export function tickAt(x: number): Box {
  return { left: x - 0.75, right: x + 0.75, top: PANELS.bottom, bottom: PANELS.bottom + 6 };
}
