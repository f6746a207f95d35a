import { boundsOf, type VectorCharacter } from '../../../core/read/vector/content';
import type { Box } from '../../../core/space';
import { applyMatrix, compose, type Matrix } from './objects';
import { bare, type Pdfium, type PdfPage, readNumbers } from './pdfium';

/** Several pages of small print. */
const MAX_CHARACTERS = 50_000;
/** Text in these modes paints nothing. It is another program's guess at the words of a scan. */
const UNPAINTED_MODES = [3, 7];
/** Half the height of a digit, as a share of the size of the font. */
const MIDDLE_EM = 0.35;

/** A character as the file places it, whether or not it can be seen. */
export interface Glyph {
  character: VectorCharacter;
  /** The handle of the text object that draws it. */
  object: number;
  /** The bounds of its shape. */
  box: Box<'source'>;
}

function textOf(api: Pdfium, textPage: number, index: number): string {
  // The library swaps a hyphen that ends a line for a control code.
  if (bare(api).FPDFText_IsHyphen(textPage, index) === 1) return '-';
  const code = bare(api).FPDFText_GetUnicode(textPage, index);
  if (bare(api).FPDFText_HasUnicodeMapError(textPage, index) === 1 || code < 0 || code > 0x10ffff) return '';
  return String.fromCodePoint(code).replace(/[\p{Cc}\p{Co}\p{Cs}\p{Cn}\ufffd]/u, '');
}

function characterAt(api: Pdfium, textPage: number, index: number, toPixels: Matrix): VectorCharacter | null {
  const own = readNumbers(api, Float32Array, 6, (at) => bare(api).FPDFText_GetMatrix(textPage, index, at));
  const start = readNumbers(api, Float64Array, 2, (at) =>
    bare(api).FPDFText_GetCharOrigin(textPage, index, at, at + 8),
  );
  const box = readNumbers(api, Float32Array, 4, (at) => bare(api).FPDFText_GetLooseCharBox(textPage, index, at));
  if (!own || !start || !box) return null;
  const fontSize = bare(api).FPDFText_GetFontSize(textPage, index);
  const [a, b, c, d] = compose(own as Matrix, toPixels).map((entry) => entry * fontSize);
  const [width, area] = [Math.hypot(a, b), a * d - b * c];
  if (area === 0) return null;
  const origin = applyMatrix(toPixels, start[0], start[1]);
  const middle = applyMatrix(toPixels, (box[0] + box[2]) / 2, (box[1] + box[3]) / 2);
  // The loose box spans the advance, so at any angle its middle lies halfway along that.
  const half = ((middle.x - origin.x) * d - (middle.y - origin.y) * c) / area;
  return {
    text: textOf(api, textPage, index),
    centre: applyMatrix([a, b, c, d, origin.x, origin.y], half, MIDDLE_EM),
    angle: (Math.atan2(-b, a) * 180) / Math.PI,
    advance: 2 * half * width,
    size: Math.abs(area) / width,
  };
}

function shapeBounds(api: Pdfium, textPage: number, index: number, toPixels: Matrix): Box<'source'> {
  const [left, right, bottom, top] = readNumbers(api, Float64Array, 4, (at) =>
    bare(api).FPDFText_GetCharBox(textPage, index, at, at + 8, at + 16, at + 24),
  ) ?? [0, 0, 0, 0];
  return boundsOf([applyMatrix(toPixels, left, top), applyMatrix(toPixels, right, bottom)]);
}

/** The characters that are painted, and if asked the others too, without the spaces. */
export function charactersOf({ api, handle }: PdfPage, toPixels: Matrix, withUnpainted = false): Glyph[] {
  const textPage = api.FPDFText_LoadPage(handle);
  if (!textPage) return [];
  try {
    const count = api.FPDFText_CountChars(textPage);
    const glyphs: Glyph[] = [];
    for (let index = 0; count <= MAX_CHARACTERS && index < count; index++) {
      const object = bare(api).FPDFText_GetTextObject(textPage, index);
      if (!object || bare(api).FPDFText_IsGenerated(textPage, index) === 1) continue;
      if (!withUnpainted && UNPAINTED_MODES.includes(bare(api).FPDFTextObj_GetTextRenderMode(object))) continue;
      const character = characterAt(api, textPage, index, toPixels);
      if (!character || /\s/.test(character.text)) continue;
      const last = glyphs.at(-1);
      const { x, y } = character.centre;
      // The letters of a ligature come one by one, each in the place of the whole.
      const joined = last?.object === object && last.character.centre.x === x && last.character.centre.y === y;
      if (joined) last.character.text += character.text;
      else glyphs.push({ character, object, box: shapeBounds(api, textPage, index, toPixels) });
    }
    return glyphs;
  } finally {
    api.FPDFText_ClosePage(textPage);
  }
}
