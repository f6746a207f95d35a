import type { Job } from '../../job';
import { type Box, pixelBox } from '../../space';
import { median, quantile } from '../../statistics';
import type { InkMap } from '../ink';
import { acrossAt } from './alignment';
import { findVerticalEdges, lengthCovered, type VerticalEdge } from './verticalEdges';

/** A solid or dashed line down the frame. `across` is its centre. */
export interface VerticalLine extends VerticalEdge {
  /** The darkness summed across the line where nothing touches it. */
  weight: number;
}

/** A dotted line shows in about a third of its rows, and a neighbour's curve may cover some of those. */
const MIN_ROW_SHARE = 0.2;
/** Dashes are closer than this, in strokes or as a share of the height, whichever is more. */
const DASH_GAP_STROKES = 6;
const DASH_GAP_SHARE = 0.012;
/** A line runs this share of the way that the longest ones do. A curve that stays level for a while does not. */
const MIN_RELATIVE_LENGTH = 0.8;
const MIN_FRAME_SHARE = 0.5;
/** The thinnest rows of a line, short of freaks, are those where the taxon is absent. */
const BARE_QUANTILE = 0.15;
/** Under a taxon that is never absent, the line is bare only above and below the record, where it is much thinner. */
const MARGIN_QUANTILE = 0.015;
const MARGIN_RATIO = 0.55;
/** The dots of a dotted line may take up only a third of it, with a faint line between them. */
const DASH_QUANTILE = 0.8;
const WIDEST_LINE_STROKES = 3;
/** A line that is never thinner than this many times its fellows has data along its whole length. */
const MAX_BARE_RATIO = 1.25;
/** Lines this much paler than the darkest are a grid. */
const GRID_CONTRAST = 0.3;
/** The ends of dashes are paler than this share of the line, and would pass for its thinnest part. */
const FULL_DASH_CONTRAST = 0.8;
/** An edge that shows in no more of its length than this is dashes if they are alike, and bars with no line if not. */
const MAX_BROKEN_SHARE = 0.5;

export function dashGap(ink: InkMap, height: number): number {
  return Math.max(DASH_GAP_STROKES * ink.strokeWidth, DASH_GAP_SHARE * height);
}

/** How far from its side the frame may lie from a line that it was meant to follow. */
export function frameSlack(ink: InkMap): number {
  return 2 * ink.strokeWidth + 2;
}

interface Section {
  /** Infinite if the ink goes on further than a line could. */
  weight: number;
  /** From the edge to the centre of gravity. */
  offset: number;
  peak: number;
}

function sectionAt({ darkness, threshold, strokeWidth }: InkMap, edge: number, y: number): Section {
  const row = darkness.data.subarray(y * darkness.width, (y + 1) * darkness.width);
  const end = Math.min(row.length, edge + WIDEST_LINE_STROKES * strokeWidth + 3);
  let x = Math.max(0, Math.floor(edge));
  while (x > 0 && row[x - 1] > 0 && row[x - 1] < row[x]) x--;
  let weight = 0;
  let moment = 0;
  let peak = 0;
  for (; x < end; x++) {
    weight += row[x];
    moment += row[x] * (x + 0.5 - edge);
    peak = Math.max(peak, row[x]);
    if (x > edge && peak >= threshold && row[x] < threshold) return { weight, offset: moment / weight, peak };
  }
  return { weight: Infinity, offset: 0, peak };
}

/** The section of a line where it is bare, or as bare as it gets. */
function bareSection(ink: InkMap, edge: VerticalEdge): Section & { mostlyBare: boolean } {
  const sections = edge.rows.map((y) => sectionAt(ink, acrossAt(edge, y + 0.5), y));
  const peak = quantile(
    sections.map((section) => section.peak),
    DASH_QUANTILE,
  );
  const whole = sections
    .filter((section) => section.peak >= FULL_DASH_CONTRAST * peak)
    .sort((a, b) => a.weight - b.weight || 0);
  const thinnestShare = (share: number): Section[] => whole.slice(0, Math.ceil(share * whole.length));
  const [margins, usual] = [thinnestShare(MARGIN_QUANTILE), thinnestShare(BARE_QUANTILE)];
  const isBareOnlyAtEnds = margins[margins.length - 1].weight < MARGIN_RATIO * usual[usual.length - 1].weight;
  const thinnest = isBareOnlyAtEnds ? margins : usual;
  const { weight } = thinnest[thinnest.length - 1];
  // The dots of a 1-bit scan differ by a whole pixel.
  const mostlyBare =
    Number.isFinite(weight) && whole[whole.length >> 1].weight <= Math.max(MAX_BARE_RATIO * weight, weight + peak);
  return { weight, offset: median(thinnest.map((section) => section.offset)), peak, mostlyBare };
}

/** The lines that run down most of the frame, left to right, including any that its sides lie on. */
export function* findVerticalLines(ink: InkMap, frame: Box): Job<VerticalLine[]> {
  const slack = frameSlack(ink);
  const box = pixelBox({ ...frame, left: frame.left - slack, right: frame.right + slack }, ink.mask);
  const height = box.bottom - box.top;
  const edges = yield* findVerticalEdges(ink, box, MIN_ROW_SHARE * height);
  const lengths = edges.map((edge) => lengthCovered(edge.rows, dashGap(ink, height)));
  const minLength = Math.max(MIN_FRAME_SHARE * height, MIN_RELATIVE_LENGTH * quantile(lengths, 0.75));
  const measured = edges.flatMap((edge, i) =>
    lengths[i] < minLength
      ? []
      : [{ edge, broken: edge.rows.length <= MAX_BROKEN_SHARE * lengths[i], ...bareSection(ink, edge) }],
  );
  // One vote for the whole diagram, since the bars of a single rare taxon may well be alike.
  const broken = measured.filter((line) => line.broken);
  const dashed = 2 * broken.filter((line) => line.mostlyBare).length >= broken.length;
  const long = measured.filter((line) => dashed || !line.broken);
  const darkest = Math.max(...long.map(({ peak }) => peak));
  const lines = long.filter(({ peak }) => peak >= GRID_CONTRAST * darkest);
  const usualWeight = median(lines.map(({ weight }) => weight).filter(Number.isFinite)) || 0;
  return lines.map(({ edge, weight, offset }) =>
    weight <= MAX_BARE_RATIO * usualWeight
      ? { ...edge, across: edge.across + offset, weight }
      : { ...edge, across: edge.across + usualWeight / darkest / 2, weight: usualWeight },
  );
}
