import { type Axis, newDocument, type ProjectDocument } from '../document';

/** Another page is another diagram: nothing that was placed on the old one means anything on it. */
export function setPage(document: ProjectDocument, page: number, dpi: number | null): void {
  const { transform, frame, depthAxis, columns, cleanups, samples, sampling } = newDocument('');
  Object.assign(document, { transform, frame, depthAxis, columns, cleanups, samples, sampling });
  Object.assign(document.source, { page, dpi });
}

/** Keeps everything at its place on the page. Clean-up edits name single pixels, so they go. */
export function setResolution(document: ProjectDocument, dpi: number): void {
  const factor = dpi / (document.source.dpi ?? dpi);
  document.source.dpi = dpi;
  if (factor === 1) return;
  const scaleAxis = ({ marks }: Axis): void => marks.forEach((mark) => (mark.px *= factor));
  const { frame, samples } = document;
  if (frame) for (const side of ['left', 'top', 'right', 'bottom'] as const) frame[side] *= factor;
  scaleAxis(document.depthAxis);
  for (const column of document.columns) {
    column.start *= factor;
    if (column.end !== null) column.end *= factor;
    if (column.scale.type === 'own') scaleAxis(column.scale);
    for (const layer of column.layers) layer.seed &&= { x: layer.seed.x * factor, y: layer.seed.y * factor };
  }
  for (const sample of samples.pinned) {
    sample.y *= factor;
    for (const correction of Object.values(sample.corrections))
      if (correction.type === 'position') correction.x *= factor;
  }
  samples.dismissed = samples.dismissed.map((y) => y * factor);
  document.cleanups = [];
}
