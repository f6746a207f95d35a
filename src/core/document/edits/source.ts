import type { Box, Size } from '../../space';
import { newDocument, type ProjectDocument, type Transform } from '../document';
import { carryMap, keptBox } from '../transform';
import { carryLayout } from './transform';

/** Another page is another diagram: nothing that was placed on the old one means anything on it. */
export function setPage(document: ProjectDocument, page: number, dpi: number | null): void {
  const { transform, frame, depthAxis, columns, cleanups, samples, sampling, detection } = newDocument('');
  Object.assign(document, { transform, frame, depthAxis, columns, cleanups, samples, sampling, detection });
  delete document.ages;
  delete document.horizontal;
  delete document.labels;
  delete document.setAside;
  delete document.borrowed;
  Object.assign(document.source, { page, dpi });
}

/** Whether working coordinates count from the page's right or bottom edge, which each resolution rounds differently. */
export function countsFromFarEdge({ crop, mirrored, quarterTurns }: Transform): boolean {
  return crop === null && (mirrored || quarterTurns !== 0);
}

function mapCrop(crop: Box<'source'> | null, to: (edge: number) => number): Box<'source'> | null {
  return crop && { left: to(crop.left), top: to(crop.top), right: to(crop.right), bottom: to(crop.bottom) };
}

/**
 * Keeps everything at its place on the page. `page` is its size before the change: without it, places that count from
 * a far edge are only right to a pixel of the coarser resolution.
 */
export function setResolution(document: ProjectDocument, dpi: number, page?: Size): void {
  const factor = dpi / (document.source.dpi ?? dpi);
  document.source.dpi = dpi;
  if (factor === 1) return;
  // The transform that gives the old working picture from the new rendering.
  const restated = (transform: Transform): Transform => {
    const crop = page && countsFromFarEdge(transform) ? keptBox(transform, page) : transform.crop;
    const corners = transform.corners && {
      corners: transform.corners.map(({ x, y }) => ({ x: x * factor, y: y * factor })),
    };
    return { ...transform, ...corners, crop: mapCrop(crop, (edge) => edge * factor), scale: transform.scale / factor };
  };
  for (const cleanup of document.cleanups) cleanup.transform = restated(cleanup.transform);
  for (const layout of document.setAside ?? []) layout.transform = restated(layout.transform);
  const from = restated(document.transform);
  const to = { ...from, scale: document.transform.scale, crop: mapCrop(from.crop, Math.round) };
  // Both are cropped or neither is, so the page's size cancels out.
  carryLayout(document, carryMap(from, to, { width: 0, height: 0 }));
  document.transform = to;
}
