import { DEPTH_RANGE, SAMPLES } from './counts';
import {
  COLUMNS,
  DEPTH_AXIS_X,
  DEPTH_NAME,
  DEPTH_TICKS,
  depthToY,
  type ExampleColumn,
  FRAME,
  NOTE_BOX,
  NOTE_TEXT,
  PICTURE,
  PX_PER_PERCENT,
  SPECKS,
  ZONE_DEPTHS,
} from './layout';

const INK = '#111';
const STROKE = `stroke="${INK}" stroke-width="2"`;
/** Each group runs from its first taxon up to the next group. */
const GROUPS = [
  { name: 'Trees and shrubs', first: 0, fill: '#2f5d46' },
  { name: 'Heaths and herbs', first: 7, fill: '#8a5a1e' },
];

function line(x1: number, y1: number, x2: number, y2: number): string {
  return `<path d="M${x1} ${y1}L${x2} ${y2}" ${STROKE} stroke-linecap="square"/>`;
}

function text(content: string, x: number, y: number, size: number, attributes = '', angle = 0): string {
  return `<text transform="translate(${x} ${y}) rotate(${angle})" font-size="${size}" ${attributes}>${content}</text>`;
}

function depthAxis(): string[] {
  return [
    line(DEPTH_AXIS_X, FRAME.top, DEPTH_AXIS_X, FRAME.bottom),
    ...DEPTH_TICKS.flatMap(({ px, value }) => [
      line(DEPTH_AXIS_X - 9, px, DEPTH_AXIS_X, px),
      text(String(value), DEPTH_AXIS_X - 16, px + 7, 20, 'text-anchor="end"'),
    ]),
    text(DEPTH_NAME, 62, (FRAME.top + FRAME.bottom) / 2, 24, 'text-anchor="middle"', -90),
  ];
}

function column({ name, start, end, ticks }: ExampleColumn, taxon: number): string[] {
  const fill = GROUPS.findLast(({ first }) => first <= taxon)?.fill;
  const curve = SAMPLES.map(
    ({ depth, percentages }) => `${start + percentages[taxon] * PX_PER_PERCENT},${depthToY(depth)}`,
  );
  // Genera are set in italics, families upright.
  const style = name.endsWith('aceae') ? '' : 'font-style="italic"';
  return [
    `<polygon points="${start},${FRAME.top} ${curve.join(' ')} ${start},${FRAME.bottom}" fill="${fill}" ${STROKE} stroke-linejoin="round"/>`,
    line(start, FRAME.bottom, end, FRAME.bottom),
    ...ticks.map(({ px, value }) => line(px, FRAME.bottom, px, FRAME.bottom + (value % 20 ? 6 : 11))),
    ...ticks
      .filter(({ value }) => value > 0 && value % 20 === 0)
      .map(({ px, value }) => text(String(value), px, FRAME.bottom + 34, 19, 'text-anchor="middle"')),
    text(name, start + 12, FRAME.top - 12, 26, style, -45),
  ];
}

function groupBrackets(): string[] {
  const y = FRAME.top - 140;
  return GROUPS.flatMap(({ name, first }, i) => {
    const left = COLUMNS[first].start;
    const right = COLUMNS[(GROUPS[i + 1]?.first ?? COLUMNS.length) - 1].end;
    return [
      `<path d="M${left} ${y + 10}V${y}H${right}v10" fill="none" ${STROKE}/>`,
      text(name, (left + right) / 2, y - 12, 22, 'text-anchor="middle"'),
    ];
  });
}

function zones(): string[] {
  const edges = [DEPTH_RANGE.top, ...ZONE_DEPTHS, DEPTH_RANGE.bottom].map(depthToY);
  return [
    ...edges.slice(1, -1).map((y) => line(FRAME.left, y, FRAME.right + 84, y)),
    ...edges.slice(1).map((y, i) => text(`SL-${edges.length - 1 - i}`, FRAME.right + 30, (edges[i] + y) / 2 + 8, 22)),
  ];
}

function strayMarks(): string[] {
  return [
    text(NOTE_TEXT, NOTE_BOX.left + 4, NOTE_BOX.bottom - 8, 22, 'font-style="italic"'),
    ...SPECKS.map(({ x, y, radius }) => `<circle cx="${x}" cy="${y}" r="${radius}"/>`),
  ];
}

/** The example as SVG, in the manner of the program Tilia. */
export function drawExample(): string {
  const { width, height } = PICTURE;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" fill="${INK}" font-family="Liberation Sans, Arial, Helvetica, sans-serif">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text('Simulated Lake', 44, 68, 36, 'font-weight="bold"'),
    text('Pollen percentages, drawn from simulated counts. Not a real site.', 44, 104, 22),
    ...groupBrackets(),
    ...depthAxis(),
    ...COLUMNS.flatMap(column),
    ...zones(),
    ...strayMarks(),
    text(
      'Percentage of total land pollen',
      (FRAME.left + FRAME.right) / 2,
      FRAME.bottom + 84,
      24,
      'text-anchor="middle"',
    ),
    '</svg>',
  ].join('\n');
}
