import type Konva from 'konva';
import { type Box, clamp, type Point } from '../../core/space';
import { PALETTE } from './palette';
import { toScreen, type Viewport, visibleBox } from './viewport';

export interface Stroke {
  colour: string;
  /** In screen pixels, as are all sizes given to a pen. */
  width?: number;
  dash?: number[];
  opacity?: number;
}

export interface Dot {
  colour: string;
  radius: number;
  shape?: 'circle' | 'square' | 'diamond' | 'cross';
}

export interface Label {
  colour: string;
  /** Where the tag lies from its point: -1 is left or above, 0 is centred, 1 is right or below. */
  side: readonly [number, number];
}

/** Things this many screen pixels out of view can still reach into it. */
const CULL_MARGIN = 16;
const FONT_PX = 11;
const SMALLEST_FONT_PX = 7;
const TAG_HEIGHT = 16;
const TAG_PADDING = 4;
const TAG_GAP = 5;
const CROSS_ARM = 2.5;
const RING_WIDTH = 0.75;

function fontOf(size: number): string {
  return `600 ${size}px Inter, system-ui, sans-serif`;
}

/** Adds a dot to the path, with its sides moved out by `margin`. */
function addDot(
  context: Konva.Context,
  { x, y }: Point<'screen'>,
  { radius, shape = 'circle' }: Dot,
  margin: number,
): void {
  const reach = radius + (shape === 'diamond' ? Math.SQRT2 : 1) * margin;
  const arm = CROSS_ARM / 2 + margin;
  if (shape === 'square') context.rect(x - reach, y - reach, 2 * reach, 2 * reach);
  else context.moveTo(x + reach, y);
  if (shape === 'circle') context.arc(x, y, reach, 0, 2 * Math.PI);
  if (shape === 'cross') {
    context.rect(x - reach, y - arm, 2 * reach, 2 * arm);
    context.rect(x - arm, y - reach, 2 * arm, 2 * reach);
  }
  if (shape === 'diamond') {
    context.lineTo(x, y + reach);
    context.lineTo(x - reach, y);
    context.lineTo(x, y - reach);
    context.closePath();
  }
}

/** Draws at working coordinates with sizes in screen pixels, so that overlays stay thin at any zoom. */
export class Pen {
  /** Anything outside this box need not be drawn. */
  readonly visible: Box;
  /** What the user set for the layer. Konva has put it on the context. */
  readonly layerOpacity: number;

  constructor(
    readonly context: Konva.Context,
    readonly viewport: Viewport,
  ) {
    this.visible = visibleBox(viewport, CULL_MARGIN);
    this.layerOpacity = context.globalAlpha;
  }

  /** A point whose x is NaN breaks its line. */
  lines(lines: Iterable<Iterable<Point>>, { colour, width = 1, dash = [], opacity = 1 }: Stroke): void {
    const { context } = this;
    context.setLineDash(dash);
    context.lineJoin = 'bevel';
    context.lineWidth = width;
    context.strokeStyle = colour;
    context.globalAlpha = opacity * this.layerOpacity;
    // One path of them all would take several times as long to stroke.
    for (const line of lines) {
      context.beginPath();
      let down = false;
      for (const point of line) {
        const { x, y } = toScreen(this.viewport, point);
        if (down) context.lineTo(x, y);
        else context.moveTo(x, y);
        down = !Number.isNaN(x);
      }
      context.stroke();
    }
  }

  verticals(xs: readonly number[], top: number, bottom: number, stroke: Stroke): void {
    const { visible } = this;
    const ends = [Math.max(top, visible.top), Math.min(bottom, visible.bottom)];
    if (ends[0] > ends[1]) return;
    const shown = xs.filter((x) => x >= visible.left && x <= visible.right);
    this.lines(
      shown.map((x) => ends.map((y) => ({ x, y }))),
      stroke,
    );
  }

  horizontals(ys: readonly number[], left: number, right: number, stroke: Stroke): void {
    const { visible } = this;
    const ends = [Math.max(left, visible.left), Math.min(right, visible.right)];
    if (ends[0] > ends[1]) return;
    const shown = ys.filter((y) => y >= visible.top && y <= visible.bottom);
    this.lines(
      shown.map((y) => ends.map((x) => ({ x, y }))),
      stroke,
    );
  }

  outline({ left, top, right, bottom }: Box, stroke: Stroke): void {
    this.verticals([left, right], top, bottom, stroke);
    this.horizontals([top, bottom], left, right, stroke);
  }

  fill(boxes: Iterable<Box>, colour: string, opacity: number): void {
    const { context, viewport } = this;
    context.beginPath();
    for (const { left, top, right, bottom } of boxes) {
      const { x, y } = toScreen(viewport, { x: left, y: top });
      context.rect(x, y, (right - left) * viewport.zoom, (bottom - top) * viewport.zoom);
    }
    context.fillStyle = colour;
    context.globalAlpha = opacity * this.layerOpacity;
    context.fill();
  }

  polygon(points: Iterable<Point>, colour: string, opacity: number): void {
    const { context } = this;
    context.beginPath();
    for (const point of points) {
      const { x, y } = toScreen(this.viewport, point);
      context.lineTo(x, y);
    }
    context.fillStyle = colour;
    context.globalAlpha = opacity * this.layerOpacity;
    context.fill();
  }

  /**
   * Each rises from just above its point, like the name of a column. They stand upright and shrink where the points are
   * close, and one that would still touch the last is left out until the view is closer. The points go rightwards.
   */
  headings(headings: readonly { text: string; at: Point }[]): void {
    const { context, viewport } = this;
    const places = headings.map(({ at }) => toScreen(viewport, at));
    const room = Math.min(...places.slice(1).map(({ x }, index) => x - places[index].x));
    const angle = room * Math.SQRT1_2 >= FONT_PX && !viewport.turned ? Math.PI / 4 : Math.PI / 2;
    const size = clamp(room * Math.sin(angle), SMALLEST_FONT_PX, FONT_PX);
    let last = -Infinity;
    for (const [index, { x, y }] of places.entries()) {
      if (x - last < SMALLEST_FONT_PX) continue;
      last = x;
      context.save();
      context.translate(x + size / 2, y - TAG_GAP);
      context.rotate(viewport.turned ? angle : -angle);
      context.font = fontOf(size);
      context.textAlign = viewport.turned ? 'right' : 'left';
      context.textBaseline = 'middle';
      context.fillStyle = PALETTE.text;
      context.globalAlpha = this.layerOpacity;
      context.fillText(headings[index].text, 0, 0);
      context.restore();
    }
  }

  /** Ringed in white, so that they show on ink and on paper. The ring is a larger dot, which is far quicker than a stroke. */
  dots(points: Iterable<Point>, dot: Dot): void {
    const { context } = this;
    const places = Array.from(points, (point) => toScreen(this.viewport, point));
    context.globalAlpha = this.layerOpacity;
    for (const margin of [RING_WIDTH, 0]) {
      context.beginPath();
      for (const place of places) addDot(context, place, dot, margin);
      context.fillStyle = margin > 0 ? PALETTE.halo : dot.colour;
      context.fill();
    }
  }

  tagWidth(text: string): number {
    this.context.font = fontOf(FONT_PX);
    return this.context.measureText(text).width + 2 * TAG_PADDING;
  }

  /** What a tag at that point would cover. */
  tagBox(text: string, { x, y }: Point, side: Label['side']): Box {
    const { turned, zoom } = this.viewport;
    const [across, down] = turned ? [TAG_HEIGHT, this.tagWidth(text)] : [this.tagWidth(text), TAG_HEIGHT];
    const left = x + (side[0] * (across / 2 + TAG_GAP) - across / 2) / zoom;
    const top = y + (side[1] * (down / 2 + TAG_GAP) - down / 2) / zoom;
    return { left, top, right: left + across / zoom, bottom: top + down / zoom };
  }

  tag(text: string, point: Point, { colour, side }: Label): void {
    if (this.viewport.untagged) return;
    const { context } = this;
    const width = this.tagWidth(text);
    const { left, top, right, bottom } = this.tagBox(text, point, side);
    const at = toScreen(this.viewport, { x: (left + right) / 2, y: (top + bottom) / 2 });
    context.save();
    context.translate(at.x, at.y);
    if (this.viewport.turned) context.rotate(Math.PI / 2);
    context.globalAlpha = this.layerOpacity;
    context.beginPath();
    context.roundRect(-width / 2, -TAG_HEIGHT / 2, width, TAG_HEIGHT, 3);
    context.fillStyle = colour;
    context.fill();
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    context.fillStyle = colour === PALETTE.attention ? PALETTE.text : PALETTE.halo;
    context.fillText(text, 0, 0.5);
    context.restore();
  }
}
