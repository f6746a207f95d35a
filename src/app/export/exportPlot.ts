import type { Size } from '../../core/space';
import { writeSvg } from '../../formats/plot/writeSvg';
import { upToDateTable } from '../engine/derive';
import { settledDocument } from '../store/project';
import { download } from './files';

/** About 300 dpi at the size that the SVG states. */
const PNG_SCALE = 3;
/** Every browser can make a canvas with sides this long. */
const LONGEST_SIDE = 8192;

export function svgAddress(svg: string): string {
  return `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
}

async function toPng({ svg, width, height }: Size & { svg: string }): Promise<Blob> {
  const image = Object.assign(new Image(), { src: svgAddress(svg) });
  await image.decode();
  const scale = Math.min(PNG_SCALE, LONGEST_SIDE / Math.max(width, height));
  const canvas = new OffscreenCanvas(Math.round(scale * width), Math.round(scale * height));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

export async function exportPlot(format: 'svg' | 'png'): Promise<void> {
  const table = await upToDateTable();
  const document = settledDocument();
  const plot = writeSvg(document, table);
  const fileName = `${document.name}.redrawn.${format}`;
  if (format === 'svg') download(plot.svg, fileName, 'image/svg+xml');
  else download(await toPng(plot), fileName, 'image/png');
}
