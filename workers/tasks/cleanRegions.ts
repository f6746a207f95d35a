import { strToU8, zipSync } from 'fflate';
import { findGaps, findRegions } from '../../src/core/clean/findRegions';
import { placeRuns } from '../../src/core/clean/patch';
import type { RegionSettings } from '../../src/core/clean/regionSettings';
import { columnGeometry } from '../../src/core/document/columns';
import type { Job } from '../../src/core/job';
import { regionEllipses } from '../../src/core/morphology/salient/ellipses';
import { overlayRegions } from '../../src/core/morphology/salient/overlay';
import type { Regions } from '../../src/core/morphology/salient/regions';
import { maskOfRuns } from '../../src/core/raster/masks';
import type { Runs } from '../../src/core/raster/runs';
import type { Span } from '../../src/core/space';
import { encodePng } from '../../src/formats/image/encodePng';
import { writeEllipsesCsv } from '../../src/formats/regions/ellipsesCsv';
import { encodeMaskPng } from '../../src/formats/regions/encodeMaskPng';
import { type Scope, scopePatch } from './cleanScope';
import type { TaskContext } from './task';

/** Each column with its own baseline and without its neighbour's, counted from `left`. */
function columnSpans({ document }: TaskContext, strokeWidth: number, left: number): Span[] {
  return document.columns.map((_, index) => {
    const { start, end, direction } = columnGeometry(document, index);
    const shift = direction * (strokeWidth / 2 + 2) + left;
    return { start: start - shift, end: end - shift };
  });
}

export function* regionPixels(context: TaskContext, params: { scope: Scope; settings: RegionSettings }): Job<Runs> {
  const { kind, ...settings } = params.settings;
  const patch = yield* scopePatch(context, params.scope);
  if (kind !== 'gaps') return placeRuns(yield* findRegions(patch, kind, settings), patch.box);
  const { strokeWidth } = yield* context.pipeline.ink(context.document);
  const columns = columnSpans(context, strokeWidth, patch.box.left);
  const spans = columns.length > 0 ? columns : [{ start: 0, end: patch.mask.width }];
  return placeRuns(yield* findGaps(patch, spans, settings.radius), patch.box);
}

/** As large as the working picture, and white where the runs are. */
export function* maskFile({ pipeline, document }: TaskContext, runs: Runs): Job<Blob> {
  return new Blob([encodeMaskPng(maskOfRuns(yield* pipeline.picture(document), runs))], { type: 'image/png' });
}

/** The files of the `regions` command, in the coordinates of the working picture. */
export function* regionFiles(context: TaskContext, { scope, all }: { scope: Scope; all: RegionSettings[] }): Job<Blob> {
  const picture = yield* context.pipeline.picture(context.document);
  const regions: Partial<Regions> = {};
  const files: Record<string, Uint8Array> = {};
  for (const settings of all) {
    const mask = maskOfRuns(picture, yield* regionPixels(context, { scope, settings }));
    files[`${settings.kind}.png`] = encodeMaskPng(mask);
    if (settings.kind !== 'gaps') regions[settings.kind] = mask;
  }
  yield { stage: 'Fitting the ellipses', done: 0 };
  const { holes, indentations, islands, protrusions } = regions;
  const ellipses = [
    ...regionEllipses({ holes, indentations }, { connectivity: 4 }),
    ...regionEllipses({ islands, protrusions }, { connectivity: 8 }),
  ];
  files['ellipses.csv'] = strToU8(writeEllipsesCsv(ellipses));
  files['overlay.png'] = encodePng(overlayRegions(picture, regions));
  return new Blob([new Uint8Array(zipSync(files, { level: 1 }))], { type: 'application/zip' });
}
