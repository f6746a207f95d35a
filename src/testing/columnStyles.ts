import type { ColumnKind } from '../core/document/columnKinds';
import type { Point } from '../core/space';
import { BLACK, type Canvas, type Colour, type Paint, WHITE } from './canvas';

/** What a style is given to draw one column. */
export interface Plot {
  canvas: Canvas;
  origin: number;
  /** Where the column is cut off. */
  end: number;
  points: Point[];
  pen: number;
}

export interface ColumnStyle {
  kind: ColumnKind;
  exaggeration?: number;
  draw(plot: Plot): void;
}

const GREEN: Colour = [40, 130, 60];
const PALE_GREEN: Colour = [200, 225, 205];
const GREY: Colour = [170, 170, 170];
const YELLOW: Colour = [255, 240, 150];

export const hatching: Paint = (x, y) => ((x + y) % 11 < 2 ? BLACK : WHITE);
const ruling: Paint = (_, y) => (y % 6 < 1.4 ? BLACK : WHITE);
export const stipple: Paint = (x, y) =>
  Math.hypot((x % 5) - 2.5, ((y + 2.5 * Math.floor(x / 5)) % 5) - 2.5) < 1.1 ? BLACK : WHITE;

export function xAt(points: readonly Point[], y: number): number {
  const k = Math.max(
    1,
    points.findIndex((point) => point.y >= y),
  );
  return points[k - 1].x + ((points[k].x - points[k - 1].x) * (y - points[k - 1].y)) / (points[k].y - points[k - 1].y);
}

export function fill({ canvas, origin, points }: Plot, paint: Paint): void {
  const spanAt = (y: number): [number, number] => [Math.min(origin, xAt(points, y)), Math.max(origin, xAt(points, y))];
  canvas.spans(points[0].y, points[points.length - 1].y, spanAt, paint);
}

export function outline({ canvas, origin, points, pen }: Plot, paint: Paint = BLACK): void {
  canvas.stroke([{ x: origin, y: points[0].y }, ...points, { x: origin, y: points[points.length - 1].y }], pen, paint);
}

function exaggerate(plot: Plot, factor: number): Plot {
  return { ...plot, points: plot.points.map(({ x, y }) => ({ x: plot.origin + factor * (x - plot.origin), y })) };
}

function clipped({ origin, end }: Plot, paint: Paint): Paint {
  return (x, y) => ((x - end) * (end - origin) > 0 ? null : typeof paint === 'function' ? paint(x, y) : paint);
}

function area(paint: Paint, outlined: boolean): ColumnStyle {
  return {
    kind: 'area',
    draw(plot) {
      fill(plot, paint);
      if (outlined) outline(plot);
    },
  };
}

function over(style: ColumnStyle, drawMore: (plot: Plot) => void): ColumnStyle {
  return {
    ...style,
    draw(plot) {
      style.draw(plot);
      drawMore(plot);
    },
  };
}

function exaggerated(style: ColumnStyle, factor: number, drawBehind: (plot: Plot) => void): ColumnStyle {
  return {
    ...over({ ...style, draw: (plot) => drawBehind(exaggerate(plot, factor)) }, style.draw),
    exaggeration: factor,
  };
}

function bars(kind: ColumnKind, drawBar: (plot: Plot, point: Point, k: number) => void): ColumnStyle {
  return {
    kind,
    draw: (plot) => plot.points.forEach((point, k) => point.x !== plot.origin && drawBar(plot, point, k)),
  };
}

const silhouette = area(BLACK, true);
const line: ColumnStyle = { kind: 'line', draw: ({ canvas, points, pen }) => canvas.stroke(points, pen, BLACK) };
const thinOutline = (plot: Plot): void => outline({ ...plot, pen: 0.7 * plot.pen }, clipped(plot, BLACK));

function dottedOutline(plot: Plot): void {
  plot.points.slice(1).forEach((to, k) => {
    const from = plot.points[k];
    const dots = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / (2.5 * plot.pen));
    for (let dot = 0; dot < dots; dot++) {
      const centre = { x: from.x + ((to.x - from.x) * dot) / dots, y: from.y + ((to.y - from.y) * dot) / dots };
      plot.canvas.disc(centre, plot.pen / 2, clipped(plot, BLACK));
    }
  });
}

export const COLUMN_STYLES = {
  silhouette,
  'fill with no outline': area(GREEN, false),
  'pale fill with no outline': area(GREY, false),
  'outlined colour': area(YELLOW, true),
  hollow: area(WHITE, true),
  hatched: area(hatching, true),
  'ruled across': area(ruling, true),
  stippled: area(stipple, true),
  'white sample lines': over(silhouette, ({ canvas, origin, points }) => {
    for (const { x, y } of points)
      if (Math.abs(x - origin) > 3) canvas.rectangle(origin, y - 0.6, x - 2 * Math.sign(x - origin), y + 0.6, WHITE);
  }),
  'outline exaggeration': exaggerated(silhouette, 5, thinOutline),
  'dotted exaggeration': exaggerated(silhouette, 5, dottedOutline),
  'pale exaggeration': exaggerated(area(GREEN, false), 5, (plot) => fill(plot, clipped(plot, PALE_GREEN))),
  'stippled exaggeration': exaggerated(silhouette, 5, (plot) => {
    fill(plot, clipped(plot, stipple));
    thinOutline(plot);
  }),
  'outlined pale exaggeration': exaggerated(area(GREEN, true), 5, (plot) => {
    fill(plot, clipped(plot, PALE_GREEN));
    thinOutline(plot);
  }),
  'grey with outline exaggeration': exaggerated(area(GREY, true), 5, thinOutline),
  'hatched with outline exaggeration': exaggerated(area(hatching, true), 5, thinOutline),
  line,
  'dashed line': {
    kind: 'line',
    draw: ({ canvas, points, pen }) => canvas.stroke(points, pen, (x, y) => ((x / 3 + y) % 9 < 6 ? BLACK : null)),
  },
  'line with dots': over(line, ({ canvas, points, pen }) =>
    points.forEach((point) => canvas.disc(point, 2 * pen, BLACK)),
  ),
  'line with rings': over(line, ({ canvas, points, pen }) => {
    for (const point of points) {
      canvas.disc(point, 2.5 * pen, BLACK);
      canvas.disc(point, 1.7 * pen, WHITE);
    }
  }),
  'line with squares': over(line, ({ canvas, points, pen }) => {
    for (const { x, y } of points) canvas.rectangle(x - 2 * pen, y - 2 * pen, x + 2 * pen, y + 2 * pen, BLACK);
  }),
  'dots alone': {
    kind: 'points',
    draw: ({ canvas, points, pen }) => points.forEach((point) => canvas.disc(point, 2 * pen, GREEN)),
  },
  'rings with error bars': {
    kind: 'points',
    draw({ canvas, points, pen }) {
      points.forEach(({ x, y }, k) => {
        const [left, right] = [x - 6 - (k % 4), x + 7 + (k % 5)];
        canvas.rectangle(left, y - 0.5, right, y + 0.5, BLACK);
        for (const end of [left, right]) canvas.rectangle(end - 0.5, y - 2, end + 0.5, y + 2, BLACK);
        canvas.disc({ x, y }, 2.2 * pen, BLACK);
        canvas.disc({ x, y }, 1.5 * pen, WHITE);
      });
    },
  },
  bars: bars('bars', ({ canvas, origin }, { x, y }) => canvas.rectangle(origin, y - 3, x, y + 3, BLACK)),
  'hairline bars': bars('bars', ({ canvas, origin }, { x, y }) => canvas.rectangle(origin, y - 0.7, x, y + 0.7, BLACK)),
  'overlapping bars': bars('bars', ({ canvas, origin }, { x, y }) =>
    canvas.rectangle(origin, y - 7.5, x, y + 7.5, BLACK),
  ),
  'outlined bars': bars('bars', (plot, { x, y }) =>
    outline({
      ...plot,
      points: [
        { x, y: y - 3.5 },
        { x, y: y + 3.5 },
      ],
    }),
  ),
  'rounded bars': bars('rounded-bars', ({ canvas, origin }, { x, y }) => {
    const tip = (at: number): number =>
      x - Math.sign(x - origin) * Math.min(Math.abs(x - origin), 4 - Math.sqrt(16 - (at - y) ** 2));
    canvas.spans(y - 4, y + 4, (at) => [Math.min(origin, tip(at)), Math.max(origin, tip(at))], BLACK);
  }),
} satisfies Record<string, ColumnStyle>;
