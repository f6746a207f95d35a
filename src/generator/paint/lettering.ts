import { createCanvas, type SKRSContext2D } from '@napi-rs/canvas';
import { SUBSCRIPTS, SUPERSCRIPTS } from '../../core/page/alphabet';
import { FALLBACK, hersheyGlyph, isHershey, type Typeface } from './fonts';

/** Text is laid out at this size and scaled, so that no hinting changes its width. */
const EM = 64;
const SCRIPT = { size: 0.68, raised: -0.48, lowered: 0.25 };
const PLOTTER = { slant: -0.25, pen: 0.1, boldPen: 0.16 };

interface Run {
  text: string;
  size: number;
  /** Of the baseline, in heights of a capital. */
  drop: number;
}

function runsOf(text: string): Run[] {
  return text
    .split(new RegExp(`([${SUPERSCRIPTS}]+|[${SUBSCRIPTS}]+)`))
    .filter(Boolean)
    .map((part) => {
      const drop = SUPERSCRIPTS.includes(part[0]) ? SCRIPT.raised : SUBSCRIPTS.includes(part[0]) ? SCRIPT.lowered : 0;
      return drop ? { text: part.normalize('NFKC'), size: SCRIPT.size, drop } : { text: part, size: 1, drop };
    });
}

const ruler = createCanvas(1, 1).getContext('2d');
const capitals = new Map<string, number>();

/** Returns the height of a capital in that font. */
function setFont(context: SKRSContext2D, { family, italic, bold, spacing }: Typeface): number {
  const font = `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${EM}px "${isHershey(family) ? FALLBACK : family}", "${FALLBACK}"`;
  context.font = font;
  const capital = capitals.get(font) ?? context.measureText('H').actualBoundingBoxAscent;
  capitals.set(font, capital);
  context.letterSpacing = `${spacing * capital}px`;
  return capital;
}

function plot(context: SKRSContext2D | null, text: string, face: Typeface): number {
  let x = 0;
  context?.beginPath();
  for (const character of text) {
    const { advance = 0, strokes = [] } = hersheyGlyph(face.family, character) ?? {};
    for (const stroke of strokes) {
      for (const [index, [u, v]] of stroke.entries()) {
        context?.[index ? 'lineTo' : 'moveTo'](x + u + (face.italic ? PLOTTER.slant * v : 0), v);
      }
    }
    x += advance + face.spacing;
  }
  if (context)
    Object.assign(context, {
      lineWidth: face.bold ? PLOTTER.boldPen : PLOTTER.pen,
      lineCap: 'round',
      lineJoin: 'round',
    });
  context?.stroke();
  return x;
}

/** Draws a run with capitals of height 1, if there is a context, and returns its advance. */
function setRun(context: SKRSContext2D | null, text: string, face: Typeface): number {
  const ascii = text.replaceAll('−', '-');
  if (isHershey(face.family) && /^[ -~]*$/.test(ascii)) return plot(context, ascii, face);
  const capital = setFont(context ?? ruler, face);
  context?.scale(1 / capital, 1 / capital);
  context?.fillText(text, 0, 0);
  return (context ?? ruler).measureText(text).width / capital;
}

export function textLength(text: string, face: Typeface): number {
  const advance = runsOf(text).reduce((total, run) => total + run.size * setRun(null, run.text, face), 0);
  return (advance - face.spacing) * face.height * face.stretch;
}

/** From the origin, which is the left end of the baseline. */
export function letter(context: SKRSContext2D, text: string, face: Typeface): void {
  context.scale(face.height * face.stretch, face.height);
  let x = 0;
  for (const { text: part, size, drop } of runsOf(text)) {
    context.save();
    context.transform(size, 0, 0, size, x, drop);
    x += size * setRun(context, part, face);
    context.restore();
  }
}
