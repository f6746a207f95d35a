/** Work that a package carries in compiled form, and of which its own licence file does not tell. */
export interface EmbeddedPart {
  name: string;
  /** An SPDX identifier. */
  licence: string;
  /** Files in the folder `licences`. */
  texts: string[];
  note?: string;
}

const APACHE = { licence: 'Apache-2.0', texts: ['apache-2.0'] };
const ABSEIL = { name: 'Abseil', ...APACHE, note: 'Copyright The Abseil Authors.' };
const EMSCRIPTEN = { name: 'Emscripten', licence: 'MIT', texts: ['emscripten'] };
const ZLIB = { name: 'zlib', licence: 'Zlib', texts: ['zlib'] };
const IJG_CREDIT = 'This software is based in part on the work of the Independent JPEG Group.';

/** By package. The build refuses a WebAssembly file or a model from a package that is not listed here. */
export const EMBEDDED_PARTS: Partial<Record<string, EmbeddedPart[]>> = {
  '@embedpdf/pdfium': [
    ABSEIL,
    { name: 'Anti-Grain Geometry 2.3', licence: 'LicenseRef-AGG-2.3', texts: ['agg'] },
    EMSCRIPTEN,
    { name: 'fast_float', licence: 'MIT', texts: ['fast-float'] },
    {
      name: 'FreeType',
      licence: 'FTL',
      texts: ['freetype'],
      note: 'Portions of this software are copyright The FreeType Project (www.freetype.org). All rights reserved.',
    },
    { name: 'ICU', licence: 'Unicode-3.0', texts: ['icu'] },
    { name: 'libjpeg-turbo', licence: 'IJG AND BSD-3-Clause', texts: ['libjpeg-turbo', 'ijg'], note: IJG_CREDIT },
    { name: 'libpng', licence: 'libpng-2.0', texts: ['libpng'] },
    { name: 'Little CMS', licence: 'MIT', texts: ['lcms'] },
    { name: 'OpenJPEG', licence: 'BSD-2-Clause', texts: ['openjpeg'] },
    { name: 'simdutf', licence: 'MIT', texts: ['simdutf'] },
    ZLIB,
  ],
  // These two packages hold the licences of their codecs, which are found with their own.
  '@jsquash/jpeg': [{ name: 'MozJPEG', licence: 'IJG AND BSD-3-Clause', texts: ['ijg'], note: IJG_CREDIT }, EMSCRIPTEN],
  '@jsquash/webp': [{ name: 'libwebp', licence: 'BSD-3-Clause', texts: [] }, EMSCRIPTEN],
  h5wasm: [
    {
      name: 'HDF5',
      licence: 'BSD-3-Clause',
      texts: [],
      note: 'HDF5 is by The HDF Group. The National Institute of Standards and Technology is the source of h5wasm.',
    },
    EMSCRIPTEN,
    { name: 'libaec', licence: 'BSD-2-Clause', texts: ['libaec'] },
    ZLIB,
  ],
};
