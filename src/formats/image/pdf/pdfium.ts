import { init, type WrappedPdfiumModule } from '@embedpdf/pdfium';
import { InputError } from '../../../core/inputError';
import type { Size } from '../../../core/space';
import { loadAsset } from '../../bytes/assets';
import { cutShort, damaged } from '../../bytes/damage';
import { LIMITS } from '../../bytes/limits';

export type Pdfium = WrappedPdfiumModule;

/** A loaded page. Its size is in points, as it is shown: cropped and turned. */
export interface PdfPage extends Size {
  api: Pdfium;
  handle: number;
  /** The handle of its document, and its place there, counted from 0. */
  document: number;
  index: number;
}

export interface PdfDocument {
  pageCount: number;
  /** `page` is counted from 1, and is valid only during `work`. */
  withPage<T>(page: number, work: (page: PdfPage) => T): T;
}

/** FPDF_ERR_PASSWORD and FPDF_ERR_SECURITY. */
const LOCKED_ERRORS = [4, 5];

/** Growing the memory replaces its buffer, so a view must not be kept across a call into the library. */
export function heap(api: Pdfium): Uint8Array {
  return (api.pdfium as unknown as { HEAPU8: Uint8Array }).HEAPU8;
}

/** The library's functions without the package's wrappers, which cost more than a call about one character does. */
export function bare(
  api: Pdfium,
): Record<Extract<keyof Pdfium, `FPDFText${string}`>, (...numbers: number[]) => number> {
  return api.pdfium.wasmExports as unknown as ReturnType<typeof bare>;
}

function allocate(api: Pdfium, size: number): number {
  const address = api.pdfium.wasmExports.malloc(size) >>> 0;
  if (!address) throw new InputError('The PDF needs too much memory. Save the page alone, or use a lower resolution.');
  return address;
}

/** Lends `size` bytes of the library's memory, for arguments and results that are passed by address. */
export function withMemory<T>(api: Pdfium, size: number, work: (address: number) => T): T {
  const address = allocate(api, size);
  try {
    return work(address);
  } finally {
    api.pdfium.wasmExports.free(address);
  }
}

/** The numbers that a call writes to the address it is given; null if the call fails. */
export function readNumbers(
  api: Pdfium,
  Type: Float32ArrayConstructor | Float64ArrayConstructor | Uint32ArrayConstructor,
  count: number,
  call: (address: number) => boolean | number,
): number[] | null {
  return withMemory(api, count * Type.BYTES_PER_ELEMENT, (at) => {
    if (!call(at)) return null;
    const [written, numbers] = [new Type(heap(api).buffer as ArrayBuffer, at, count), [] as number[]];
    for (let i = 0; i < count; i++) numbers.push(written[i]);
    return numbers;
  });
}

/** The library repairs what it can, and would show a page without the part that is missing. */
function checkEnd(bytes: Uint8Array): void {
  const isBlank = (byte: number): boolean => byte <= 0x20;
  const end = bytes.findLastIndex((byte) => !isBlank(byte)) + 1;
  // Download services append notes of their own after the end mark.
  const tail = bytes.subarray(Math.max(0, end - 4096), end);
  if (!String.fromCharCode(...tail).includes('%%EOF')) throw cutShort('PDF');
}

const WASM_PAGE_BYTES = 2 ** 16;

/**
 * A PDF does not declare what its streams unpack to, and the library unpacks them without bound. Its memory grows
 * through this one method, so that is where it can be stopped.
 */
function withinUnpackingLimit<T>(api: Pdfium, load: () => T): T {
  const { memory } = api.pdfium.wasmExports as unknown as { memory: WebAssembly.Memory };
  const most = memory.buffer.byteLength + LIMITS.unpackedBytes;
  const tooLarge = new InputError(
    `The PDF unpacks to more than the limit of ${LIMITS.unpackedBytes / 2 ** 20} MB. Export the page as PNG or TIFF.`,
  );
  let refused = false;
  memory.grow = (pages): number => {
    refused = memory.buffer.byteLength + pages * WASM_PAGE_BYTES > most;
    if (refused) throw tooLarge;
    return WebAssembly.Memory.prototype.grow.call(memory, pages);
  };
  try {
    const loaded = load();
    if (refused) throw tooLarge;
    return loaded;
  } catch (error) {
    throw refused ? tooLarge : error;
  } finally {
    Reflect.deleteProperty(memory, 'grow');
  }
}

let compiled: WebAssembly.Module | undefined;

async function newInstance(): Promise<Pdfium> {
  // Kept, since compiling the library costs more than drawing a page.
  const module = (compiled ??= await WebAssembly.compile(await loadAsset('pdfium')));
  const options = {
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => void,
    ): WebAssembly.Exports {
      const instance = new WebAssembly.Instance(module, imports);
      receive(instance);
      return instance.exports;
    },
    // Its own complaints would come before the one line that names the cause.
    printErr: (): void => undefined,
  };
  // The package's types describe another hook than the one that it calls.
  return init(options as unknown as Parameters<typeof init>[0]);
}

/** Each document has an instance of the library to itself, whose memory goes when the document is dropped. */
export async function openPdfDocument(bytes: Uint8Array): Promise<PdfDocument> {
  checkEnd(bytes);
  const api = await newInstance();
  api.PDFiumExt_Init();
  const address = allocate(api, bytes.length);
  heap(api).set(bytes, address);
  const document = withinUnpackingLimit(api, () => api.FPDF_LoadMemDocument(address, bytes.length, ''));
  if (!document && LOCKED_ERRORS.includes(api.FPDF_GetLastError())) {
    throw new InputError(
      'The PDF is protected by a password. Open it in a PDF viewer, save or print a copy without one, and use that.',
    );
  }
  const pageCount = document ? api.FPDF_GetPageCount(document) : 0;
  if (pageCount < 1) throw damaged('PDF', 'no page can be found in it');
  return {
    pageCount,
    withPage<T>(page: number, work: (page: PdfPage) => T): T {
      const handle = withinUnpackingLimit(api, () => api.FPDF_LoadPage(document, page - 1));
      if (!handle) throw damaged('PDF', `page ${page} cannot be read`);
      try {
        const size = { width: api.FPDF_GetPageWidthF(handle), height: api.FPDF_GetPageHeightF(handle) };
        return work({ api, handle, document, index: page - 1, ...size });
      } finally {
        api.FPDF_ClosePage(handle);
      }
    },
  };
}
