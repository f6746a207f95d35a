// oxlint-disable no-control-regex -- file signatures are binary

/** What a file begins with, read as one character per byte. The first match counts. */
const SIGNATURES = [
  ['PNG', /^\x89PNG/],
  ['JPEG', /^\xff\xd8\xff/],
  ['TIFF', /^(II[*+]\0|MM\0[*+])/],
  ['GIF', /^GIF8[79]a/],
  ['WebP', /^RIFF.{4}WEBP/s],
  ['BMP', /^BM(.{4}\0{4}|.{12}[\x0c(48l|]\0{3})/s],
  ['AVIF', /^.{4}ftypavi[fs]/s],
  ['HEIC', /^.{4}ftyp(hei[cx]|mif1)/s],
  ['JPEG 2000', /^(\0{3}\x0cjP {2}|\xff\x4f\xff\x51)/],
  ['JPEG XL', /^(\0{3}\x0cJXL |\xff\x0a)/],
  ['DjVu', /^AT&TFORM/],
  ['Windows metafile', /^(\xd7\xcd\xc6\x9a|\x01\0{3}.{36} EMF)/s],
  ['CorelDRAW', /^RIFF.{4}CDR/is],
  ['Office', /^\xd0\xcf\x11\xe0/],
  ['Photoshop', /^8BPS/],
  ['PostScript', /^(%!PS|\xc5\xd0\xd3\xc6)/],
  ['ZIP or Office', /^PK\x03\x04/],
  ['PDF', /%PDF-\d/],
  ['HTML', /<(!doctype )?html/i],
  ['SVG', /<svg[\s>]/],
  ['text', /^[\t\n\r -\xff]+$/],
] as const;

export type FileFormat = (typeof SIGNATURES)[number][0];

/** PDF, HTML and SVG may have other matter before their mark. */
const HEAD_BYTES = 1024;

/** Goes by content, since extensions are often wrong. */
export function identifyFormat(bytes: Uint8Array): FileFormat | null {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
  return SIGNATURES.find(([, signature]) => signature.test(head))?.[0] ?? null;
}
