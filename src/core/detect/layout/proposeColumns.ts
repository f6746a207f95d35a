import type { ColumnKind } from '../../document/columnKinds';
import { type Column, newColumn, newId } from '../../document/document';
import type { ColumnGeometry, Drawing } from '../../document/drawing';
import type { Job } from '../../job';
import type { RgbaImage } from '../../raster/image';
import type { InkMap } from '../../raster/ink';
import { findLayers, lieSideBySide } from '../../read/trace/layers';
import { sketchDrawing } from '../../read/trace/traceDrawing';
import { isFilled } from '../../read/trace/traceLane';
import type { Box, Point } from '../../space';
import { quantile } from '../../statistics';
import { findColumnEnds } from './columnEnds';
import { hasLongBars, hasTwoCurves, type PanelContent, panelContent } from './columnStyle';
import { findExaggerations } from './exaggerationFactor';
import { findInsetZeros } from './insetZeros';
import { proposeBaselines } from './proposeBaselines';

export interface ProposedColumns {
  /** Without names or scales. */
  columns: Column[];
  /** The frame without the panels at its sides that hold no data. */
  frame: Box;
  /** What was assumed, in words for the user. */
  doubts: { columnId: string | null; message: string }[];
}

const MIN_LINES = 2;

const isBars = (content: string): boolean => content === 'bars' || content === 'rounded-bars';
const isKind = (content: PanelContent): content is Exclude<ColumnKind, 'stacked'> =>
  content === 'area' || content === 'line' || isBars(content);

/** A column with too little in it to tell is drawn like its nearest neighbour, as groups of taxa are. */
function kindAt(contents: readonly PanelContent[], index: number): ColumnKind {
  // One line among areas is a concentration or the like, and no model for the taxa beside it.
  const lineIsUsual = contents.filter((content) => content === 'line').length > MIN_LINES;
  for (let away = 0; away < contents.length; away++) {
    for (const near of [contents[index - away], contents[index + away]]) {
      if (near && isKind(near) && (near !== 'line' || away === 0 || lineIsUsual)) return near;
    }
  }
  return 'area';
}

/** A line this much nearer to the one before than columns usually are is a curve along an inset zero. */
const ZERO_LINE_GAP = 0.4;

function withoutZeroLines(sides: readonly number[]): number[] {
  const gaps = sides.slice(1).map((x, i) => x - sides[i]);
  return sides.filter((_, i) => gaps.length < 3 || !(gaps[i - 1] < ZERO_LINE_GAP * quantile(gaps, 0.25)));
}

function* findPanels(ink: InkMap, frame: Box): Job<Column[]> {
  const sides = withoutZeroLines(yield* proposeBaselines(ink, frame));
  const ends = findColumnEnds(ink, frame, sides);
  const spans = sides.map((start, i) => ({ start, end: ends[i] ?? sides[i + 1] ?? frame.right }));
  const starts = findInsetZeros(ink, frame, spans);
  return starts.map((start, i) => ({ ...newColumn(start), end: start === sides[i] ? ends[i] : spans[i].end }));
}

function plainGeometry({ id, start, end }: Column, next: number): ColumnGeometry {
  return {
    id,
    kind: 'area',
    start,
    end: end ?? next,
    origin: start,
    originIsZero: true,
    direction: 1,
    exaggeration: null,
    shift: 0,
    layers: [],
  };
}

/** The places inside its layers if a block is a stack, and otherwise none. */
function* layersOf(drawing: Drawing, column: ColumnGeometry): Job<Point[]> {
  const seeds = yield* findLayers(drawing, column);
  return seeds.length > 1 && lieSideBySide(drawing, column, seeds) ? seeds : [];
}

/** The columns of the diagram in a frame, with their kinds, exaggerations and layers. */
export function* proposeColumns(picture: RgbaImage, ink: InkMap, frame: Box): Job<ProposedColumns> {
  const panels = yield* findPanels(ink, frame);
  const geometries = panels.map((panel, i) => plainGeometry(panel, panels[i + 1]?.start ?? frame.right));
  const drawing = { picture, ink, roles: null, frame, columns: geometries };
  const sketches = yield* sketchDrawing(drawing);
  const looks = sketches.map(panelContent);
  const hasBars = sketches.some((sketch, i) => isBars(looks[i]) && hasLongBars(sketch));
  const contents = looks.map((look) => (isBars(look) && !hasBars ? 'unclear' : look));
  const seeds: Point[][] = [];
  for (const [i, content] of contents.entries())
    seeds.push(content === 'block' ? yield* layersOf(drawing, geometries[i]) : []);
  const isData = contents.map(
    (content, i) =>
      content !== 'dendrogram' &&
      content !== 'text' &&
      (content !== 'block' || seeds[i].length > 0 || isFilled(sketches[i]) === true),
  );
  const { factors, unusual } = findExaggerations(sketches, (i) => contents[i] !== 'block');
  // Under its exaggeration, a thin fill can look like anything.
  const exaggeratesAreas = contents.some((content, i) => factors[i] && content === 'area');
  // Lithology and dendrograms stand at the sides. Between two taxa, such a look is more likely a mistake of ours.
  const [first, last] = [isData.indexOf(true), isData.lastIndexOf(true)];
  const doubts: ProposedColumns['doubts'] = [];
  const columns = panels.flatMap((panel, i): Column[] => {
    if (i < first || i > last) return [];
    const doubt = (message: string): void => void doubts.push({ columnId: panel.id, message });
    if (seeds[i].length > 0) {
      doubt('This column looks like a stack of layers. Check them, and name them.');
      return [{ ...panel, kind: 'stacked', layers: seeds[i].map((seed) => ({ id: newId(), name: '', seed })) }];
    }
    const own = kindAt(contents, i);
    const kind = factors[i] && exaggeratesAreas ? 'area' : own;
    if (!isData[i] && !factors[i])
      doubt('This column may hold no data. Ignore it if it shows lithology or a dendrogram.');
    if (kind === 'line' && hasTwoCurves(sketches[i]))
      doubt('This column has two curves, and only the outer one is read.');
    return [{ ...panel, kind, exaggeration: factors[i] }];
  });
  if (unusual !== null) {
    doubts.push({
      columnId: null,
      message: `The exaggeration measures about ×${unusual.toFixed(1)}, which is no usual factor. Check it against the caption.`,
    });
  }
  const sides = [first > 0 && 'left', last >= 0 && last < panels.length - 1 && 'right'].filter(Boolean);
  if (sides.length > 0) {
    const message = `What stands to the ${sides.join(' and ')} of the columns was taken for lithology, text or a dendrogram. Widen the frame if it holds data.`;
    doubts.push({ columnId: null, message });
  }
  const left = first > 0 ? panels[first].start : frame.left;
  const right = last >= 0 && last < panels.length - 1 ? geometries[last].end : frame.right;
  return { columns, frame: { ...frame, left, right }, doubts };
}
