import type { Style } from '../generator/diagram/style';

type Change = (style: Style) => void;

/** Taxa as filled curves on baselines, with level labels below. Each convention changes one thing. */
export const plain =
  (change: Change = () => {}): Change =>
  (style) => {
    Object.assign(style, {
      isHorizontal: false,
      isCounts: true,
      panel: 'baseline',
      series: 'silhouette',
      gap: 12,
      grid: null,
      padding: { share: 0, units: 0, ends: 0.03 },
      depthLabels: 'even',
      pairedCurves: 0,
    });
    Object.assign(style.tick, { isDrawn: true, direction: 1, minor: 1 });
    Object.assign(style.valueAxis, {
      side: 'below',
      angle: 0,
      measureAngle: 0,
      hasMultipliers: false,
      policy: 'all',
      pitch: 30,
      offset: 0,
      suffix: '',
    });
    Object.assign(style.names, {
      place: 'above',
      angle: 45,
      isCentred: false,
      wrapAt: Infinity,
      hasStripsForMeasures: false,
    });
    change(style);
  };
const boxed = (style: Style): Style =>
  Object.assign(style, {
    panel: 'box',
    grid: { colour: '#ddd', width: 1 },
    padding: { share: 0.05, units: 0, ends: 0.05 },
  });
const measured: Change = (style) => {
  boxed(Object.assign(style, { isCounts: false, series: 'marked line' }));
  Object.assign(style.valueAxis, { pitch: 45 });
  Object.assign(style.names, { place: 'strip', angle: 0 });
};

export const CONVENTIONS: Record<string, Change> = {
  'filled curves': () => {},
  bars: (style) => Object.assign(style, { series: 'bars' }),
  'upright labels with no zero': (style) =>
    Object.assign(style.valueAxis, { angle: 90, measureAngle: 90, policy: 'no zero' }),
  'a detached scale bar': (style) => Object.assign(style.valueAxis, { policy: 'scale bar' }),
  'boxes with an inset zero': (style) => Object.assign(boxed(style), { series: 'bars' }),
  'hollow curves': (style) => Object.assign(style, { series: 'hollow' }),
  'depths printed at the samples': (style) => Object.assign(style, { depthLabels: 'at samples' }),
  'measurements with names in strips': measured,
  'time along the bottom': (style) => {
    measured(style);
    Object.assign(style, { isHorizontal: true });
    Object.assign(style.valueAxis, { side: 'above', angle: -90, measureAngle: -90 });
    Object.assign(style.names, { place: 'above' });
  },
  'names inside the panels': (style) => Object.assign(style.quirks, { names: 'inside', hasAbsences: true }),
  'names that hang below': (style) => Object.assign(style.quirks, { names: 'hanging' }),
  'a scale bar with one label': (style) => {
    style.valueAxis.policy = 'scale bar';
    style.quirks.hasPlainScaleBar = true;
  },
  'baselines only under the data': (style) =>
    Object.assign(style.quirks, { baseline: 'under data', hasAbsences: true, path: 'smooth' }),
  'markers on stems': (style) => Object.assign(boxed(style).quirks, { hasStemmedMarkers: true }),
  'a hiatus': (style) => Object.assign(style.quirks, { hiatus: 'marked' }),
  'ticks inside every wall': (style) => {
    measured(style);
    style.quirks.hasWallTicks = true;
  },
};
