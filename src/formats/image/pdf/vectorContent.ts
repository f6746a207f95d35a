import { boundsOf, isInside, type VectorContent, type VectorPath } from '../../../core/read/vector/content';
import type { Box } from '../../../core/space';
import { charactersOf } from './characters';
import { applyMatrix, compose, type Matrix, OBJECT_TYPE, pageObjects } from './objects';
import { pathsOf } from './paths';
import { type PdfPage, readNumbers } from './pdfium';
import { POINTS_PER_INCH } from './render';

/** Several times what 200 columns of 500 samples need. A page with more is a map or a traced scan, and gives no paths. */
const MAX_POINTS = 1_000_000;

/** From the page's coordinates to the pixels in which it is rendered. */
function pixelMatrix({ api, handle }: PdfPage, dpi: number): Matrix {
  const [left, top, right, bottom] = readNumbers(api, Float32Array, 4, (at) =>
    api.FPDF_GetPageBoundingBox(handle, at),
  ) ?? [0, 0, 0, 0];
  const byQuarterTurns: Matrix[] = [
    [1, 0, 0, -1, -left, top],
    [0, 1, 1, 0, -bottom, -left],
    [-1, 0, 0, 1, right, -bottom],
    [0, -1, -1, 0, top, right],
  ];
  const scale = dpi / POINTS_PER_INCH;
  return compose(byQuarterTurns[api.FPDFPage_GetRotation(handle)], [scale, 0, 0, scale, 0, 0]);
}

export function vectorContent(page: PdfPage, dpi: number): VectorContent {
  const { api } = page;
  const toPixels = pixelMatrix(page, dpi);
  const paths: VectorPath[][] = [];
  const pictures: Box<'source'>[] = [];
  /** How many pictures were drawn before each text object. */
  const picturesBeneath = new Map<number, number>();
  let points = 0;
  for (const object of pageObjects(page)) {
    if (object.type === OBJECT_TYPE.text) picturesBeneath.set(object.handle, pictures.length);
    if (object.type === OBJECT_TYPE.image) {
      const matrix = compose(object.matrix, toPixels);
      pictures.push(boundsOf([0, 1].flatMap((x) => [0, 1].map((y) => applyMatrix(matrix, x, y)))));
    }
    if (object.type !== OBJECT_TYPE.path) continue;
    points += api.FPDFPath_CountSegments(object.handle);
    if (points <= MAX_POINTS) paths.push(pathsOf(api, object, toPixels));
  }
  return {
    paths: points <= MAX_POINTS ? paths.flat() : [],
    characters: charactersOf(page, toPixels, (object, at) =>
      pictures.slice(picturesBeneath.get(object)).some((picture) => isInside(at, picture)),
    ),
  };
}
