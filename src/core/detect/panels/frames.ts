import { mergeBoxes, panelPatches } from '../../page/glance';
import { DATA_LABELS } from '../../page/labelMap';
import { darknessProfile, dataRows, labelProfile, labelShare, peaksOf, spansAbove } from '../../page/profile';
import type { PageView } from '../../page/view';
import {
  acrossOf,
  areaOf,
  type Box,
  boxAround,
  downOf,
  gapBetween,
  lengthOf,
  overlap,
  type Span,
  widened,
} from '../../space';
import { bestOf, distanceToNearest, median } from '../../statistics';

export interface FoundDiagram {
  frame: Box;
  /** What its names and scales lie around: its panels, or the stack of rows of panels that shares them. */
  labelled: Box;
}

/** In heights of the text: the least height of a diagram, the widest gap between its panels, and that between its rows. */
const LEAST_HEIGHT = 5;
const WIDEST_GAP = { across: 14, down: 3 };
/** Panels of one diagram have this share of their height in common, and its rows this share of their baselines. */
const COMMON_SHARE = 0.7;
/** The title in a strip stands within this many heights of the strip's outer edge. */
const STRIP = 3.5;
const BARE_LEVEL = 24;
/** Of two diagrams whose areas differ by less than this share, the lower comes first, since the scales stand under it. */
const SAME_AREA = 0.05;

/** Rows of boxes may stand so close that only the bare paper between two level lines parts them. */
function partedAtGaps({ labels, darkness, textHeight }: PageView, box: Box): Span[] {
  const lines = peaksOf(
    labelProfile(labels, ['axis', 'rule'], widened(box, 0, -LEAST_HEIGHT * textHeight), 'y'),
    0.5,
  ).map(({ at }) => at);
  const isBare = (top: number, bottom: number): boolean =>
    darknessProfile(
      darkness,
      { ...box, top: top + (bottom - top) / 3, bottom: bottom - (bottom - top) / 3 },
      'x',
    ).values.every((level) => level < BARE_LEVEL);
  const gaps = lines
    .slice(1)
    .flatMap((end, index) =>
      end - lines[index] < WIDEST_GAP.down * textHeight && isBare(lines[index], end) ? [lines[index], end] : [],
    );
  const edges = [box.top, ...gaps, box.bottom];
  return edges.flatMap((start, index) => (index % 2 === 0 ? { start, end: edges[index + 1] } : []));
}

/** A patch may hold several rows of panels, and have ragged edges. */
function rowsIn(view: PageView, patch: Box): Box[] {
  const { labels, textHeight } = view;
  const profile = labelProfile(labels, ['panel'], patch, 'y');
  return spansAbove(profile, Math.max(...profile.values) / 2)
    .flatMap((rows) => partedAtGaps(view, { ...patch, top: rows.start, bottom: rows.end }))
    .filter((rows) => lengthOf(rows) > LEAST_HEIGHT * textHeight)
    .flatMap(({ start: top, end: bottom }) =>
      spansAbove(labelProfile(labels, ['panel'], { ...patch, top, bottom }, 'x'), 0.4).map(({ start, end }) => ({
        left: start,
        right: end,
        top,
        bottom,
      })),
    );
}

export function baselinesIn({ labels }: PageView, box: Box): number[] {
  return peaksOf(labelProfile(labels, ['start'], widened(box, 2 * labels.cell, 0), 'x'), 0.3).map(({ at }) => at);
}

/** Where ink begins on the way in from the paper, near a level. */
function inkEdge({ darkness, labels }: PageView, box: Box, near: number, inwards: 1 | -1): number {
  const reach = 1.5 * labels.cell + 1;
  const { origin, values } = darknessProfile(darkness, { ...box, top: near - reach, bottom: near + reach }, 'y');
  const rise = (index: number): number => inwards * (values[index] - values[index - 1] || 0);
  return origin + (bestOf([...values.keys()], rise) ?? reach);
}

/**
 * Where the panels end at the top (`inwards` is 1) or the bottom, and where the frame does. Strips with titles are no
 * part of the panels, and the frame keeps clear of the line, if the data leave room.
 */
function edgeOf(
  view: PageView,
  box: Box,
  data: Span,
  inwards: 1 | -1,
  strokeWidth: number,
): { panels: number; frame: number } {
  const { labels, textHeight } = view;
  const [rough, inked] = inwards > 0 ? [box.top, data.start] : [box.bottom, data.end];
  const deeper = (y: number, than: number): number => inwards * (y - than);
  const titles = view.lines.filter(
    ({ box: { centre, angle }, bounds }) =>
      Math.abs(Math.sin((angle * Math.PI) / 180)) < 0.5 &&
      deeper(centre.y, rough) > 0 &&
      deeper(centre.y, rough) < STRIP * textHeight &&
      deeper(inked, centre.y) > textHeight / 2 &&
      gapBetween(acrossOf(bounds), acrossOf(box)) < 0,
  );
  const behindTitles =
    titles.length > 1
      ? median(titles.map(({ box: { centre } }) => centre.y)) + 0.7 * inwards * textHeight
      : rough - inwards * textHeight;
  const [top, bottom] = [behindTitles, behindTitles + inwards * (titles.length > 1 ? 2.2 : STRIP) * textHeight].sort(
    (a, b) => a - b,
  );
  const lines = peaksOf(labelProfile(labels, ['axis'], { ...box, top, bottom }, 'y'), 0.3).filter(
    ({ at }) => deeper(inked, at) > -2.5 * labels.cell,
  );
  const line = bestOf(lines, ({ at }) => -Math.abs(at - rough))?.at;
  const near = line ?? (titles.length > 1 ? behindTitles + 0.5 * inwards * textHeight : rough);
  const panels = inkEdge(view, box, near, inwards) + (inwards * strokeWidth) / 2;
  // The first and last bars or markers may stand out beyond the ends of the baselines.
  if (deeper(inked, panels) < (line === undefined ? -1.5 : -2.5) * labels.cell) return { panels, frame: inked };
  const hasRoom = line !== undefined && deeper(inked, panels) > strokeWidth + 1.5 * labels.cell;
  return { panels, frame: panels + (hasRoom ? inwards * (strokeWidth + 1) : 0) };
}

/** Where nothing is drawn between them, the panels seem to end before their baselines do. Those of the next row are not theirs. */
function alongBaselines(view: PageView, box: Box, others: readonly Box[]): Box {
  const { labels, textHeight } = view;
  const spans = baselinesIn(view, box).flatMap((x) => {
    const strip = widened({ ...box, left: x, right: x }, labels.cell, STRIP * textHeight);
    const pieces = spansAbove(labelProfile(labels, ['start'], strip, 'y'), 0.15).filter(
      (span) => gapBetween(span, downOf(box)) < 0,
    );
    return pieces.length > 0 ? { start: pieces[0].start, end: pieces[pieces.length - 1].end } : [];
  });
  const top = Math.min(box.top, median(spans.map(({ start }) => start)) || Infinity);
  const bottom = Math.max(box.bottom, median(spans.map(({ end }) => end)) || 0);
  const isFree = (added: Box): boolean => !others.some((other) => overlap(other, added));
  return {
    ...box,
    top: isFree({ ...box, top, bottom: box.top }) ? top : box.top,
    bottom: isFree({ ...box, top: box.bottom, bottom }) ? bottom : box.bottom,
  };
}

function sharpened(view: PageView, box: Box, strokeWidth: number): FoundDiagram {
  const data = dataRows(view.labels, widened(box, 0, view.textHeight)) ?? downOf(box);
  const [top, bottom] = ([1, -1] as const).map((inwards) => edgeOf(view, box, data, inwards, strokeWidth));
  return {
    frame: { ...box, top: top.frame, bottom: bottom.frame },
    labelled: { ...box, top: top.panels, bottom: bottom.panels },
  };
}

/** The diagrams in a view, largest first. Their sides are rough until their columns are found. */
export function findFrames(view: PageView, strokeWidth: number): FoundDiagram[] {
  const { labels, textHeight } = view;
  const areBeside = (a: Box, b: Box): boolean =>
    gapBetween(acrossOf(a), acrossOf(b)) < WIDEST_GAP.across * textHeight &&
    -gapBetween(downOf(a), downOf(b)) > COMMON_SHARE * Math.min(lengthOf(downOf(a)), lengthOf(downOf(b)));
  const diagrams = mergeBoxes(
    panelPatches(labels).flatMap((patch) => rowsIn(view, patch)),
    areBeside,
  )
    .flatMap((box) => {
      const rows = rowsIn(view, box);
      return rows.length > 0 ? mergeBoxes(rows, areBeside) : [];
    })
    .filter((box) => baselinesIn(view, box).length > 0 && labelShare(labels, DATA_LABELS, box) > 0.002)
    .map((box, index, all) => alongBaselines(view, box, all.toSpliced(index, 1)))
    .map((box) => sharpened(view, box, strokeWidth));
  const areStacked = (a: Box, b: Box): boolean => {
    const [own, other] = [baselinesIn(view, a), baselinesIn(view, b)];
    const shared = own.filter((x) => distanceToNearest(other, x) < 1.5 * labels.cell);
    return gapBetween(downOf(a), downOf(b)) < WIDEST_GAP.down * textHeight && shared.length > COMMON_SHARE * own.length;
  };
  const stacks = mergeBoxes(
    diagrams.map(({ labelled }) => labelled),
    areStacked,
  );
  return diagrams
    .sort((a, b) =>
      Math.abs(areaOf(b.frame) / areaOf(a.frame) - 1) < SAME_AREA
        ? b.frame.top - a.frame.top
        : areaOf(b.frame) - areaOf(a.frame),
    )
    .map(({ frame, labelled }) => {
      const { top, bottom } =
        stacks.find((stack) => areaOf(boxAround([stack, labelled])) === areaOf(stack)) ?? labelled;
      return { frame, labelled: { ...frame, top, bottom } };
    });
}
