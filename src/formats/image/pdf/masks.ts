import type { Size } from '../../../core/space';
import { heap, type PdfPage, withMemory } from './pdfium';

/** The size in pixels of a picture, and of the mask through which it is painted. */
export interface MaskedPicture {
  picture: Size;
  mask: Size;
}

/** The page as a file of its own: the latest version of each of its objects, unencrypted and spelt in one way. */
function savedAlone({ api, document, index }: PdfPage): Uint8Array {
  const copy = api.FPDF_CreateNewDocument();
  const writer = api.PDFiumExt_OpenFileWriter();
  try {
    const imported = withMemory(api, Int32Array.BYTES_PER_ELEMENT, (at) => {
      new DataView(heap(api).buffer).setInt32(at, index, true);
      return api.FPDF_ImportPagesByIndex(copy, document, at, 1, 0);
    });
    if (!imported || !api.PDFiumExt_SaveAsCopy(copy, writer)) return new Uint8Array();
    const size = api.PDFiumExt_GetFileWriterSize(writer);
    return withMemory(api, size, (at) => {
      api.PDFiumExt_GetFileWriterData(writer, at, size);
      return heap(api).slice(at, at + size);
    });
  } finally {
    api.PDFiumExt_CloseFileWriter(writer);
    api.FPDF_CloseDocument(copy);
  }
}

/** The text of each object by its number, without the data of streams. */
function objectsIn(file: Uint8Array): Map<string, string> {
  const text = new TextDecoder('latin1').decode(file);
  const objects = new Map<string, string>();
  const start = /\n(\d+) 0 obj\r\n/g;
  const end = />>stream\r\n|\r\nendobj/g;
  for (let found = start.exec(text); found; found = start.exec(text)) {
    end.lastIndex = start.lastIndex;
    const stop = end.exec(text)?.index ?? text.length;
    objects.set(found[1], text.slice(start.lastIndex, stop));
    start.lastIndex = stop;
  }
  return objects;
}

/**
 * A layered scan keeps its colours in a coarse picture and its detail in that picture's mask. The library draws masks,
 * but has no call that tells of them, so their sizes are taken from the file.
 */
export function maskedPictures(page: PdfPage): MaskedPicture[] {
  const objects = objectsIn(savedAlone(page));
  const sizeOf = (object: string): Size => {
    const [width, height] = [/\/Width (\d+)( 0 R)?/, /\/Height (\d+)( 0 R)?/].map((field) => {
      const [, number, isReference] = field.exec(object) ?? [];
      return Number(isReference ? objects.get(number) : number);
    });
    return { width, height };
  };
  return [...objects.values()].flatMap((object) => {
    const [, number] = /\/S?Mask (\d+) 0 R/.exec(object) ?? [];
    const [picture, mask] = [sizeOf(object), sizeOf(objects.get(number) ?? '')];
    return picture.width * picture.height * mask.width * mask.height > 0 ? [{ picture, mask }] : [];
  });
}
