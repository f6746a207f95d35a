/**
 * Binary files that ship with the product. Each address is a literal `new URL(path, import.meta.url)`: unbundled code
 * finds the file where it lies, and both builds copy the file and rewrite the address.
 */
const ASSETS = {
  jpegDecoder: new URL('../../../node_modules/@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm', import.meta.url),
  kernel: new URL('../../models/kernel.wasm', import.meta.url),
  labeller: new URL('../../models/labeller.bin', import.meta.url),
  recogniser: new URL('../../models/recogniser.bin', import.meta.url),
  taxa: new URL('../../models/taxa.bin', import.meta.url),
  pdfium: new URL('../../../node_modules/@embedpdf/pdfium/dist/pdfium.wasm', import.meta.url),
  webpDecoder: new URL('../../../node_modules/@jsquash/webp/codec/dec/webp_dec.wasm', import.meta.url),
};

export async function loadAsset(name: keyof typeof ASSETS): Promise<Uint8Array<ArrayBuffer>> {
  const url = ASSETS[name];
  // Node cannot fetch a file, and an import of its modules would end up in the browser's bundle.
  if (url.protocol === 'file:') return process.getBuiltinModule('node:fs/promises').readFile(url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Part of the app could not be loaded (${url.pathname}: ${response.status}).`);
  return new Uint8Array(await response.arrayBuffer());
}
