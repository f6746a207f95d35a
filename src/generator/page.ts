import { NO_TRANSFORM, type Transform } from '../core/document/document';
import { carryMap, workingSize } from '../core/document/transform';
import { type PlaneMap, chain, IDENTITY } from '../core/raster/planeMap';
import type { RgbaImage } from '../core/raster/image';
import { type Diagram, type DiagramOptions, drawDiagram } from './diagram/diagram';
import { UNIT } from './diagram/style';
import { Dice } from './dice';
import { type Capture, captured, chooseCapture } from './paint/capture';
import { chooseMedium, damage, type Medium } from './paint/damage';
import { paint } from './paint/paint';
import { surround } from './surroundings';

export interface Page extends Diagram {
  picture: RgbaImage;
  medium: Medium;
  capture: Capture;
  /** What turns the picture upright. */
  transform: Transform;
  /** From the units of the sketch to the upright picture, and to the picture as it is. */
  toUpright: PlaneMap;
  toPicture: PlaneMap;
}

export interface PageOptions extends DiagramOptions {
  /** These fix what the seed would choose. The height is that of the names' capitals, in pixels. */
  textHeight?: number;
  medium?: Medium;
  capture?: Capture;
  isAlone?: boolean;
}

/** A page with a diagram. The same seed and options give the same page. */
export async function drawPage(seed: number, options: PageOptions): Promise<Page> {
  const dice = new Dice(seed);
  const diagram = drawDiagram(dice, options);
  const { sketch, style } = diagram;
  const isAlone = options.isAlone ?? (style.isHorizontal || dice.chance(0.65));
  if (!isAlone) surround(diagram, dice, options);
  const textHeight = options.textHeight ?? dice.size(7, 20);
  const medium = options.medium ?? chooseMedium(dice, 0.75 * textHeight);
  const capture = options.capture ?? chooseCapture(dice, medium);
  const isSideways = !isAlone && dice.chance(0.2);
  const turn = {
    ...NO_TRANSFORM,
    quarterTurns: style.isHorizontal ? 3 : isSideways ? dice.pick([3, 3, 3, 1]) : 0,
    rotation: medium.endsWith('scan') && dice.chance(0.7) ? 0.5 * dice.normal() : 0,
  };
  const { left, top, right, bottom } = sketch.bounds();
  const [scale, margin] = [
    textHeight / UNIT,
    UNIT * dice.size(turn.rotation || capture === 'photographed' ? 2 : 0.25, 5),
  ];
  const upright = {
    width: Math.ceil(scale * (right - left + 2 * margin)),
    height: Math.ceil(scale * (bottom - top + 2 * margin)),
  };
  const size = workingSize(turn, upright);
  const toUpright = { ...IDENTITY, xx: scale, yy: scale, dx: scale * (margin - left), dy: scale * (margin - top) };
  const mapOf = (transform: Transform): PlaneMap => chain(toUpright, carryMap(transform, NO_TRANSFORM, size));
  const printed = await damage(paint(sketch, mapOf(turn), size), dice, medium, 0.85 * textHeight);
  const { picture, undo } = captured(printed, dice, capture);
  const transform = { ...turn, ...undo };
  return { ...diagram, picture, medium, capture, transform, toUpright, toPicture: mapOf(transform) };
}
