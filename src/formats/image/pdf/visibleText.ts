import type { RgbaImage } from '../../../core/raster/image';
import type { VectorCharacter } from '../../../core/read/vector/content';
import type { Size } from '../../../core/space';
import { charactersOf, type Glyph } from './characters';
import { pixelMatrix, textObjects } from './objects';
import type { PdfPage } from './pdfium';
import { POINTS_PER_INCH, renderPage } from './render';

/** The smallest lettering is drawn at this size, at which a full stop still darkens a pixel, if the page allows. */
const FONT_PX = 14;
const MAX_SIDE_PX = 3000;
/** Drawing is repeatable, so any change is the text's. One of fewer grey levels than this cannot be seen. */
const FAINTEST = 4;
/** A character shows if this much of its height does, and not if only a tail sticks out from under a cover. */
const MIN_HEIGHT_SHARE = 1 / 3;
/** From a character's middle to where its neighbour may begin, as a share of its advance. */
const OWN_ADVANCE_SHARE = 0.45;
/** An accent that hardly advances lies beside its place. */
const MIN_ADVANCE_EM = 0.1;
/** Each costs one drawing of the page. Text that is piled higher shares the last. */
const MAX_ROUNDS = 4;

interface Canvas extends Size {
  /** Its pixels to one of the glyphs'. */
  scale: number;
}

/** `up` is the pixel's distance above the character's middle. */
function forEachPixel({ character, box }: Glyph, canvas: Canvas, visit: (pixel: number, up: number) => void): void {
  const { scale, width, height } = canvas;
  const { centre, angle, advance, size } = character;
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const reach = advance < MIN_ADVANCE_EM * size ? Infinity : Math.max(1, OWN_ADVANCE_SHARE * advance * scale);
  // Small lettering is set on whole pixels, so it may lie one off.
  const [left, top] = [box.left, box.top].map((edge) => Math.max(0, Math.round(edge * scale) - 1));
  const [right, bottom] = [Math.min(width, box.right * scale + 1), Math.min(height, box.bottom * scale + 1)];
  for (let y = top; y < bottom; y++) {
    const dy = y + 0.5 - centre.y * scale;
    for (let x = left; x < right; x++) {
      const dx = x + 0.5 - centre.x * scale;
      if (Math.abs(dx * cos - dy * sin) <= reach) visit(y * width + x, -dx * sin - dy * cos);
    }
  }
}

/** The sides of an upright box around a turned shape add up to those of the shape times |cos| + |sin|. */
function shapeHeight({ character: { angle, advance, size }, box }: Glyph): number {
  if (advance < MIN_ADVANCE_EM * size) return 0;
  const turn = Math.abs(Math.cos((angle * Math.PI) / 180)) + Math.abs(Math.sin((angle * Math.PI) / 180));
  return (box.right - box.left + box.bottom - box.top) / turn - advance;
}

function shows(glyph: Glyph, canvas: Canvas, { data: bare }: RgbaImage, { data: lettered }: RgbaImage): boolean {
  let [lowest, highest] = [Infinity, -Infinity];
  forEachPixel(glyph, canvas, (pixel, up) => {
    for (let at = 4 * pixel; at < 4 * pixel + 3; at++) {
      if (Math.abs(bare[at] - lettered[at]) < FAINTEST) continue;
      if (up < lowest) lowest = up;
      if (up > highest) highest = up;
      break;
    }
  });
  return highest - lowest + 1 >= MIN_HEIGHT_SHARE * shapeHeight(glyph) * canvas.scale;
}

/** Parts the text objects so that no two of a round overlap: a name typed over another must not vouch for it. */
function inRounds(glyphs: readonly Glyph[], canvas: Canvas): Glyph[][] {
  const byObject = new Map<number, Glyph[]>();
  for (const glyph of glyphs) {
    const own = byObject.get(glyph.object);
    if (own) own.push(glyph);
    else byObject.set(glyph.object, [glyph]);
  }
  const rounds: Glyph[][] = Array.from({ length: MAX_ROUNDS }, () => []);
  const roundsAt = new Uint8Array(canvas.width * canvas.height);
  for (const own of byObject.values()) {
    let taken = 0;
    for (const glyph of own) forEachPixel(glyph, canvas, (pixel) => (taken |= roundsAt[pixel]));
    let round = 0;
    while (round < MAX_ROUNDS - 1 && taken & (1 << round)) round++;
    for (const glyph of own) {
      forEachPixel(glyph, canvas, (pixel) => (roundsAt[pixel] |= 1 << round));
      rounds[round].push(glyph);
    }
  }
  return rounds.filter((round) => round.length > 0);
}

/**
 * Those that change the picture, found by drawing the page without its text and with it. That one test serves for text
 * that is covered, clipped, transparent, white on white, off the page or in a hidden layer.
 */
function visibleGlyphs(page: PdfPage, dpi: number, glyphs: readonly Glyph[], texts: readonly number[]): Glyph[] {
  if (glyphs.length === 0) return [];
  const smallest = glyphs.reduce((least, { character }) => Math.min(least, character.size), Infinity);
  const longestSide = (Math.max(page.width, page.height) * dpi) / POINTS_PER_INCH;
  const scale = Math.min(FONT_PX / smallest, MAX_SIDE_PX / longestSide);
  const drawWith = (shown: readonly Glyph[]): RgbaImage => {
    const objects = new Set(shown.map(({ object }) => object));
    for (const handle of texts) page.api.FPDFPageObj_SetIsActive(handle, objects.has(handle));
    return renderPage(page, dpi * scale);
  };
  const bare = drawWith([]);
  const canvas = { width: bare.width, height: bare.height, scale };
  const visible = new Set(
    inRounds(glyphs, canvas).flatMap((round) => {
      const lettered = drawWith(round);
      return round.filter((glyph) => shows(glyph, canvas, bare, lettered));
    }),
  );
  return glyphs.filter((glyph) => visible.has(glyph));
}

/** The characters that a reader of the page sees, in pixels at this resolution. Leaves some of the text switched off. */
export function visibleCharacters(page: PdfPage, dpi: number): VectorCharacter[] {
  const toPixels = pixelMatrix(page, dpi);
  const texts = textObjects(page);
  const all = charactersOf(page, toPixels);
  let visible = visibleGlyphs(page, dpi, all, texts);
  const hidden = new Set(all.map(({ object }) => object));
  for (const { object } of visible) hidden.delete(object);
  if (hidden.size > 0) {
    // The library leaves out a letter that repeats one in the same place, as the 1 and 0 of a 160 typed over a 150 do.
    for (const handle of texts) page.api.FPDFPageObj_SetIsActive(handle, !hidden.has(handle));
    const rest = charactersOf(page, toPixels);
    const known = all.filter(({ object }) => !hidden.has(object));
    if (rest.length > known.length) visible = visibleGlyphs(page, dpi, rest, texts);
  }
  return visible.map(({ character }) => character);
}
