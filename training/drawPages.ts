// Usage: tsx training/drawPages.ts FILE FIRST_SEED PAGES
import { NO_TRANSFORM } from '../src/core/document/document';
import { carryMap, turned, workingSize } from '../src/core/document/transform';
import { runToEnd } from '../src/core/job';
import { LABELS } from '../src/core/page/labels';
import { chain, invert, magnification } from '../src/core/raster/planeMap';
import { plainTones } from '../src/core/raster/ink';
import { resampleGrey } from '../src/core/raster/resample';
import { UNIT } from '../src/generator/diagram/style';
import { Dice } from '../src/generator/dice';
import { drawPage } from '../src/generator/page';
import { allFonts } from '../src/generator/paint/fonts';
import { paintLabels, WORD } from '../src/generator/paint/paintLabels';
import { writeExamples } from './examples';

const fonts = allFonts();

// As detection shows pages to the labeller: flat and dark on light, first whole, small and any way up, and then upright at about its best size.
await writeExamples({ labels: LABELS, ...WORD }, async (seed) => {
  const dice = new Dice(-seed);
  const isGlance = dice.chance(0.28);
  const textHeight = dice.size(5.5, 15);
  const isAlone = isGlance ? dice.chance(0.4) : dice.chance(0.85) || undefined;
  const page = await drawPage(seed, {
    fonts,
    room: dice.size(35, isGlance ? 160 : 85),
    textHeight,
    isAlone,
    capture: 'flat',
  });
  const wanted = isGlance ? dice.size(1.8, 8) : dice.size(6, 13);
  const scale = Math.min(1.8, wanted / (UNIT * magnification(page.toPicture)));
  const upright = { ...page.transform, rotation: page.transform.rotation + 0.1 * dice.normal(), scale };
  const view = isGlance
    ? turned(
        { ...page.transform, rotation: dice.chance(0.2) ? dice.normal() : 0, scale },
        dice.pick([0, 0, 1, 1, 1, 3, 2]),
      )
    : upright;
  const toView = carryMap(NO_TRANSFORM, view, page.picture);
  const { width, height } = workingSize(view, page.picture);
  const size = { width: width + (width % 2), height: height + (height % 2) };
  const picture = resampleGrey(runToEnd(plainTones(page.picture)).darkness, invert(toView), size);
  return [{ picture, answer: paintLabels(page.sketch, chain(page.toPicture, toView), size) }];
});
