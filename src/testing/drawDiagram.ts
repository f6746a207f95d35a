import { newColumn, newDocument, type ProjectDocument } from '../core/document/document';
import { runToEnd } from '../core/job';
import { Pipeline } from '../core/pipeline/pipeline';
import type { RgbaImage } from '../core/raster/image';
import { deriveTable, type Table } from '../core/table/table';
import { seededRandom } from '../generator/random';
import { BLACK, Canvas } from './canvas';
import type { ColumnStyle } from './columnStyles';

export interface DiagramOptions {
  seed?: number;
  pen?: number;
  /** Values grow from the right edge of each column. */
  mirrored?: boolean;
  /** Puts zero in mid-column, with values on both sides. */
  signed?: boolean;
  /** Gap between samples in pixels, from least to most. */
  spacing?: [number, number];
  /** Draws what is not data, after the columns. */
  decorate?: (canvas: Canvas, diagram: Omit<Diagram, 'picture'>) => void;
}

/** A picture with its set-up and its table. Depths are y, and values are lengths, both in pixels. */
export interface Diagram {
  picture: RgbaImage;
  document: ProjectDocument;
  depths: number[];
  /** By column, then by sample. */
  values: number[][];
  zones: number[];
}

const COLUMN_WIDTHS = [130, 90, 60, 40, 40];
const FRAME = { top: 20, bottom: 420 };
const GUTTER = 14.3;
const MARGIN = 30.4;

/** Wanders like a taxon's share, and drops to nothing now and then. */
function simulate(count: number, longest: number, random: () => number, signed: boolean): number[] {
  let level = 0.2 + 0.5 * random();
  return Array.from({ length: count }, () => {
    level = Math.min(0.9, Math.max(0.05, level + 0.4 * (random() - 0.5)));
    if (signed) return longest * (level - 0.47);
    return random() < 0.12 ? 0 : longest * level * (longest < 50 ? level : 1);
  });
}

/** Five columns in the given styles, repeated as needed, with two zone lines across them. */
export function drawDiagram(styles: readonly ColumnStyle[], options: DiagramOptions = {}): Diagram {
  const { seed = 1, pen = 2, mirrored = false, signed = false, spacing = [12, 26], decorate } = options;
  const random = seededRandom(seed);
  const depths: number[] = [];
  for (let y = FRAME.top + 14; y < FRAME.bottom - 14; y += spacing[0] + (spacing[1] - spacing[0]) * random())
    depths.push(y);
  const right = COLUMN_WIDTHS.reduce((x, width) => x + width + GUTTER, MARGIN - GUTTER);
  const canvas = new Canvas(Math.ceil(right + MARGIN), FRAME.bottom + FRAME.top);
  const document = newDocument('drawn.png');
  document.frame = { ...FRAME, left: MARGIN, right };
  document.depthAxis.marks = [0, 100].map((px) => ({ px, value: px }));
  let start = MARGIN;
  const values = COLUMN_WIDTHS.map((width, index) => {
    const style = styles[index % styles.length];
    const direction = mirrored ? -1 : 1;
    const origin = signed ? start + width / 2 : mirrored ? start + width : start;
    const lengths = simulate(depths.length, width, random, signed);
    const points = lengths.map((length, k) => ({ x: origin + direction * length, y: depths[k] }));
    style.draw({ canvas, origin, end: mirrored ? start : start + width, points, pen });
    canvas.rectangle(origin - pen / 2, FRAME.top, origin + pen / 2, FRAME.bottom, BLACK);
    const marks = [0, 20].map((value) => ({ px: origin + direction * value, value }));
    const { kind, exaggeration = null } = style;
    document.columns.push({
      ...newColumn(start),
      kind,
      exaggeration,
      end: start + width,
      scale: { type: 'own', marks, log: false },
    });
    start += width + GUTTER;
    return lengths;
  });
  const zones = [0.3, 0.7]
    .map((share) => Math.floor(share * depths.length))
    .map((k) => (depths[k] + depths[k + 1]) / 2);
  for (const y of zones) canvas.rectangle(MARGIN, y - pen / 2, right + GUTTER, y + pen / 2, BLACK);
  decorate?.(canvas, { document, depths, values, zones });
  return { picture: canvas.toImage(), document, depths, values, zones };
}

export function readDiagram({ picture, document }: Pick<Diagram, 'picture' | 'document'>): Table {
  return deriveTable(document, runToEnd(new Pipeline(picture).reading(document)));
}

export function valuesOf({ rows }: Table, column = 0): (number | null)[] {
  return rows.map(({ cells }) => cells[column].value);
}

/** How a table compares with what was drawn. `right` is the share of all drawn cells that it has within a pixel. */
export function compare(
  { depths, values }: Diagram,
  { rows }: Table,
): { missed: number; invented: number; right: number } {
  const matches = depths.map((depth) => rows.find((row) => Math.abs(row.y - depth) <= 2));
  const found = matches.filter((row) => row !== undefined).length;
  const cells = values.flatMap((column, c) =>
    column.map((value, k) => Math.abs((matches[k]?.cells[c].value ?? NaN) - value) <= 1),
  );
  return {
    missed: depths.length - found,
    invented: rows.length - found,
    right: cells.filter(Boolean).length / cells.length,
  };
}
