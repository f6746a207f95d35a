import { type Canvas, createCanvas, type SKRSContext2D } from '@napi-rs/canvas';
import { type PlaneMap, mapPoint, magnification } from '../../core/raster/planeMap';
import type { RgbaImage } from '../../core/raster/image';
import type { Size, TextBox } from '../../core/space';
import { letter } from './lettering';
import type { Pattern, Pen, Shape, Sketch, Words } from './sketch';

export function mapTextBox(map: PlaneMap, { centre, length, height, angle }: TextBox): TextBox {
  const scale = magnification(map);
  const turn = (Math.atan2(-map.yx, map.xx) * 180) / Math.PI;
  return { centre: mapPoint(map, centre), length: length * scale, height: height * scale, angle: angle + turn };
}

export function setMap(context: SKRSContext2D, { xx, xy, yx, yy, dx, dy }: PlaneMap): void {
  context.setTransform(xx, yx, xy, yy, dx, dy);
}

export function tracePath(context: SKRSContext2D, { points, closed }: Shape): void {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
  if (closed) context.closePath();
}

function stroke(context: SKRSContext2D, { colour, width, dash = [] }: Pen): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.setLineDash(dash);
  context.stroke();
}

/** Inside the current path. */
function paintPattern(context: SKRSContext2D, { points }: Shape, { motif, pitch, pen }: Pattern): void {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  context.save();
  context.clip();
  context.beginPath();
  const rises = motif === 'hatch' ? [1] : motif === 'cross' ? [1, -1] : [0];
  const reach = rises[0] * (right - left);
  for (let row = Math.floor((top - reach) / pitch); row * pitch < bottom + reach; row++) {
    for (const rise of rises) {
      context.moveTo(left - (row & 1 ? pitch / 2 : 0), row * pitch);
      context.lineTo(right, row * pitch - rise * (right - left));
    }
  }
  context.lineCap = motif === 'rings' ? 'round' : 'butt';
  const dashes = {
    hatch: [],
    cross: [],
    stipple: [pen.width, pitch - pen.width],
    dashes: [pitch, pitch],
    rings: [0.1, pitch],
  };
  stroke(context, { ...pen, dash: dashes[motif], width: motif === 'rings' ? pitch / 2 : pen.width });
  context.restore();
}

function paintShape(context: SKRSContext2D, shape: Shape): void {
  if (!shape.fill && !shape.pen && !shape.pattern) return;
  tracePath(context, shape);
  if (shape.fill) {
    context.fillStyle = shape.fill;
    context.fill();
  }
  if (shape.pattern) {
    paintPattern(context, shape, shape.pattern);
    tracePath(context, shape);
  }
  if (shape.pen) stroke(context, shape.pen);
}

function paintWords(context: SKRSContext2D, { text, box, face, colour }: Words): void {
  context.save();
  context.fillStyle = context.strokeStyle = colour;
  context.setLineDash([]);
  context.translate(box.centre.x, box.centre.y);
  context.rotate((-box.angle * Math.PI) / 180);
  context.translate(-box.length / 2, box.height / 2);
  letter(context, text, face);
  context.restore();
}

export function paint({ marks }: Sketch, map: PlaneMap, { width, height }: Size): Canvas {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  context.lineJoin = 'round';
  setMap(context, map);
  for (const mark of marks) {
    if ('points' in mark) paintShape(context, mark);
    else paintWords(context, mark);
  }
  return canvas;
}

export function pixelsOf(canvas: Canvas): RgbaImage {
  const { width, height } = canvas;
  return { width, height, data: new Uint8Array(canvas.data()) };
}
