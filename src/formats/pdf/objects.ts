import { heap, type Pdfium, type PdfPage, withMemory } from './pdfium';

/** As PDF writes it: x' = a x + c y + e, y' = b x + d y + f. */
type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

export const OBJECT_TYPE = { path: 2, image: 3, form: 5 };

export interface PageObject {
  handle: number;
  type: number;
  /** From the object's own coordinates to the page's, before the page is cropped and turned. */
  matrix: Matrix;
}

function compose([a, b, c, d, e, f]: Matrix, [A, B, C, D, E, F]: Matrix): Matrix {
  return [a * A + b * C, a * B + b * D, c * A + d * C, c * B + d * D, e * A + f * C + E, e * B + f * D + F];
}

function matrixOf(api: Pdfium, handle: number): Matrix {
  return withMemory(api, 24, (at) =>
    api.FPDFPageObj_GetMatrix(handle, at)
      ? ([...new Float32Array(heap(api).buffer, at, 6)] as Matrix)
      : [1, 0, 0, 1, 0, 0],
  );
}

function* flatten(api: Pdfium, handle: number, outer?: Matrix): Generator<PageObject> {
  const type = api.FPDFPageObj_GetType(handle);
  const matrix = outer ? compose(matrixOf(api, handle), outer) : matrixOf(api, handle);
  if (type !== OBJECT_TYPE.form) return yield { handle, type, matrix };
  const count = api.FPDFFormObj_CountObjects(handle);
  for (let i = 0; i < count; i++) yield* flatten(api, api.FPDFFormObj_GetObject(handle, i), matrix);
}

/** Everything drawn on the page, in order, with groups opened. */
export function* pageObjects({ api, handle }: PdfPage): Generator<PageObject> {
  const count = api.FPDFPage_CountObjects(handle);
  for (let i = 0; i < count; i++) yield* flatten(api, api.FPDFPage_GetObject(handle, i));
}
