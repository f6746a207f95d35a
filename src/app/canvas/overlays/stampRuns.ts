import type { Runs } from '../../../core/raster/runs';
import type { Pen } from '../pen';
import { toScreen } from '../viewport';

/** One for all uses, since each is drawn at once. */
let sheet: OffscreenCanvas | null = null;

/**
 * Fills the runs, grown by `grow` screen pixels, through a bitmap of the view. A path of ten thousand overlapping boxes
 * takes the browser too long for a selection that follows a slider.
 */
export function stampRuns(pen: Pen, runs: Runs, grow: number, colour: string, opacity: number): void {
  const { context, viewport } = pen;
  const ratio = devicePixelRatio;
  const [width, height] = [viewport.width, viewport.height].map((side) => Math.max(1, Math.ceil(side * ratio)));
  const origin = toScreen(viewport, { x: 0, y: 0 });
  const [left, top, scale, margin] = [origin.x * ratio, origin.y * ratio, viewport.zoom * ratio, grow * ratio];
  const image = new ImageData(width, height);
  const pixels = new Int32Array(image.data.buffer);
  for (let i = 0; i < runs.length; i += 3) {
    // At least one pixel each way, so that nothing selected is lost in a reduced view.
    const x = Math.round(left + runs[i + 1] * scale - margin);
    const y = Math.round(top + runs[i] * scale - margin);
    const right = Math.min(width, Math.max(x + 1, Math.round(left + runs[i + 2] * scale + margin)));
    const bottom = Math.min(height, Math.max(y + 1, Math.round(top + (runs[i] + 1) * scale + margin)));
    for (let row = Math.max(0, y); row < bottom; row++)
      for (let at = row * width + Math.max(0, x); at < row * width + right; at++) pixels[at] = -1;
  }
  sheet = Object.assign(sheet ?? new OffscreenCanvas(width, height), { width, height });
  const painter = sheet.getContext('2d');
  if (!painter) return;
  painter.putImageData(image, 0, 0);
  painter.globalCompositeOperation = 'source-in';
  painter.fillStyle = colour;
  painter.fillRect(0, 0, width, height);
  context.globalAlpha = opacity * pen.layerOpacity;
  context.drawImage(sheet, 0, 0, width / ratio, height / ratio);
}
