import { withoutQuirks } from '../generator/diagram/quirks';
import type { Style } from '../generator/diagram/style';
import type { PageOptions } from '../generator/page';
import { PACKAGED_FONTS } from '../generator/paint/fonts';

function restyle(style: Style): void {
  withoutQuirks(style);
  Object.assign(style, {
    isHorizontal: false,
    isCounts: true,
    height: 480,
    panel: 'baseline',
    series: 'silhouette',
    gap: 10,
    grid: null,
    padding: { share: 0, units: 0, ends: 0.02 },
    pen: { colour: '#000', width: 1.2 },
    depthLabels: 'even',
  } satisfies Partial<Style>);
  Object.assign(style.tick, { isDrawn: true, direction: 1, length: 6, minor: 2 });
  Object.assign(style.valueAxis, { side: 'below', angle: 0, policy: 'no zero', pitch: 30, offset: 0, suffix: '' });
  Object.assign(style.names, { place: 'above', angle: 45, isCentred: false, wrapAt: Infinity, gap: 8 });
  Object.assign(style.numbers, { colour: '#000', face: { ...style.numbers.face, height: 10 } });
}

/** Has the generator draw a pollen diagram as journals printed them, and as a library's scanner left it. */
export const JOURNAL_FIGURE: PageOptions = {
  fonts: PACKAGED_FONTS,
  room: 110,
  textHeight: 14,
  medium: '1-bit scan',
  capture: 'flat',
  isAlone: true,
  restyle,
};

/** That of the second example. No model was trained on it, and its page reads as well a size smaller or larger. */
export const JOURNAL_SEED = 810_002_785;
