import type { Point } from '../../../core/space';
import { type Pdfium, type PdfPage, readNumbers } from './pdfium';
import { POINTS_PER_INCH } from './render';

/** As PDF writes it: x' = a x + c y + e, y' = b x + d y + f. */
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

export const OBJECT_TYPE = { text: 1, path: 2, image: 3, form: 5 };

export interface PageObject {
  handle: number;
  type: number;
  /** From the object's own coordinates to the page's, before the page is cropped and turned. */
  matrix: Matrix;
  /** The group that holds it. */
  parent?: PageObject;
}

export function compose([a, b, c, d, e, f]: Matrix, [A, B, C, D, E, F]: Matrix): Matrix {
  return [a * A + b * C, a * B + b * D, c * A + d * C, c * B + d * D, e * A + f * C + E, e * B + f * D + F];
}

export function applyMatrix([a, b, c, d, e, f]: Matrix, x: number, y: number): Point<'source'> {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const area = a * d - b * c;
  return [d / area, -b / area, -c / area, a / area, (c * f - d * e) / area, (b * e - a * f) / area];
}

/** From the page's coordinates to the pixels in which it is rendered. */
export function pixelMatrix({ api, handle }: PdfPage, dpi: number): Matrix {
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

function matrixOf(api: Pdfium, handle: number): Matrix {
  const matrix = readNumbers(api, Float32Array, 6, (at) => api.FPDFPageObj_GetMatrix(handle, at));
  return (matrix as Matrix | null) ?? [1, 0, 0, 1, 0, 0];
}

function* flatten(api: Pdfium, handle: number, parent?: PageObject): Generator<PageObject> {
  const type = api.FPDFPageObj_GetType(handle);
  const matrix = parent ? compose(matrixOf(api, handle), parent.matrix) : matrixOf(api, handle);
  const object = { handle, type, matrix, parent };
  if (type !== OBJECT_TYPE.form) return yield object;
  const count = api.FPDFFormObj_CountObjects(handle);
  for (let i = 0; i < count; i++) yield* flatten(api, api.FPDFFormObj_GetObject(handle, i), object);
}

/** Everything drawn on the page, in order, with groups opened. */
export function* pageObjects({ api, handle }: PdfPage): Generator<PageObject> {
  const count = api.FPDFPage_CountObjects(handle);
  for (let i = 0; i < count; i++) yield* flatten(api, api.FPDFPage_GetObject(handle, i));
}

/** Their handles. */
export function textObjects(page: PdfPage): number[] {
  return [...pageObjects(page)].flatMap(({ type, handle }) => (type === OBJECT_TYPE.text ? handle : []));
}
