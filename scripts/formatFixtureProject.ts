import {
  CLEANUP_ROLES,
  type Cleanup,
  type ImportedSamples,
  JOINS,
  NO_TRANSFORM,
  newDetection,
  type ProjectDocument,
} from '../src/core/document/document';
import { withParts } from '../src/core/document/parts';
import { defaultPixelSettings } from '../src/core/document/pixelSettings';
import { workingPicture } from '../src/core/document/transform';
import { runToEnd } from '../src/core/job';
import { withAllKept } from '../src/core/pipeline/keeping';
import { Pipeline } from '../src/core/pipeline/pipeline';
import type { RgbaImage } from '../src/core/raster/image';
import { BLACK, type Colour } from '../src/testing/canvas';
import { drawStacked } from '../src/testing/drawStacked';

const MARGIN = 6;
const GREY: Colour = [150, 150, 150];

function withMargin({ width, height, data }: RgbaImage): RgbaImage {
  const stride = width + 2 * MARGIN;
  const padded = new Uint8Array(4 * stride * (height + 2 * MARGIN)).fill(255);
  for (let y = 0; y < height; y++) {
    padded.set(data.subarray(4 * y * width, 4 * (y + 1) * width), 4 * ((y + MARGIN) * stride + MARGIN));
  }
  return { width: stride, height: height + 2 * MARGIN, data: padded };
}

/** One of each role, in the margin above the frame. */
function cleanups({ transform }: ProjectDocument): Cleanup[] {
  return CLEANUP_ROLES.map((role, index) => ({
    id: `cleanup-${role}`,
    label: `Marked as ${role}`,
    role,
    layerId: role === 'layer' ? 'trees' : null,
    enabled: role !== 'layer',
    runs: [3, 10 * index, 10 * index + 4, 4, 10 * index, 10 * index + 5],
    transform: index === 0 ? { ...transform, rotation: 0 } : transform,
  }));
}

/** A drawn diagram, lying sideways and askew, with a document that gives every field a value of its own. */
function fixturePart(): { picture: RgbaImage; document: ProjectDocument } {
  const { picture, document, depths } = drawStacked([BLACK, GREY], false, { spacing: [30, 50] });
  // A mirror followed by turns undoes itself.
  const turned = { ...NO_TRANSFORM, mirrored: true, quarterTurns: 1, rotation: 0.5 };
  const source = runToEnd(workingPicture(picture, { ...turned, scale: 1.25 }));
  const crop = { left: MARGIN, top: MARGIN, right: MARGIN + source.width, bottom: MARGIN + source.height };
  document.name = 'Lac d’Isoëtes';
  document.source.fileName = 'picture.png';
  document.transform = { ...turned, crop, scale: 0.8 };
  document.ink = { method: 'fixed', level: 40, stains: { attribute: 'area', min: 100_000, max: 200_000 } };
  document.depthAxis.name = 'Depth (cm)';
  document.ages = {
    name: 'Age (cal BP)',
    points: [
      { depth: 0, age: -50 },
      { depth: 500, age: 200 },
    ],
  };

  const names = ['Summary', 'Pinus', 'Isoëtes', '=1+1', 'Lithology'];
  document.columns.forEach((column, index) => Object.assign(column, { id: `column-${index}`, name: names[index] }));
  const [stack, pine, quillwort, , ignored] = document.columns;
  stack.layers = [
    { id: 'trees', name: 'Trees', seed: null },
    { id: 'herbs', name: 'Herbs', seed: { x: stack.start + 115, y: depths[2] } },
  ];
  const nameBox = { centre: { x: pine.start, y: 9 }, length: 30, height: 8, angle: 45 };
  Object.assign(pine, { nameBox, otherName: 'Pinaceae', group: 'Trees', unit: '%', inSum: true });
  quillwort.scale = { type: 'shared', columnId: pine.id };
  Object.assign(ignored, { ignored: true, end: null, exaggeration: 5, shift: 2, kind: 'bars' });
  Object.assign(ignored, { extent: { start: 30, end: 200 }, colour: '#00aa11', stretch: { y: 40, factor: 1.1 } });
  Object.assign(pine.scale, { fromBar: true });

  document.cleanups = cleanups(document);
  const corrections = {
    [pine.id]: { type: 'value', value: -12.25 },
    [quillwort.id]: { type: 'position', x: quillwort.start + 33 },
    'column-3': { type: 'occurrence' },
  } as const;
  document.samples = {
    pinned: [{ id: 'corrected', y: depths[1], corrections, accepted: [{ seriesId: 'trees', x: 100 }] }],
    dismissed: [depths[4]],
  };
  document.occurrenceValue = 0.5;
  document.absentBelow = 0.25;
  document.metadata = [{ key: 'sitename', value: 'a,"b" <b>' }];
  const marks = [
    { px: 20, value: 100 },
    { px: 420, value: null },
  ];
  document.detection = {
    pending: ['names'],
    proposed: [{ topic: 'frame', columnId: null }],
    doubts: [
      { topic: 'name', columnId: pine.id, message: 'The name is hard to read.' },
      {
        topic: 'layout',
        columnId: pine.id,
        alsoColumnIds: [quillwort.id],
        message: '×5 or ×10?',
        weight: 0.5,
        box: { left: 1, top: 2, right: 30, bottom: 40 },
        answers: [{ label: '×10', remedy: { type: 'exaggeration', factor: 10 } }],
      },
    ],
    refusedBaselines: [12.5],
    depthAxes: [{ axis: { name: 'Age', marks, log: true }, doubt: 'One number is missing.' }],
    stack: { top: 20, bottom: 420 },
    diagram: 1,
  };
  return { picture: withMargin(source), document };
}

/** The id of the project's second file, which has the same bytes as its first. */
export const ADDED_FILE = 'ad0ded';

/** That diagram, with itself as a second part beside it and as a third below, and the reading of each. */
export async function fixtureProject(): Promise<{ picture: RgbaImage; document: ProjectDocument }> {
  const { picture, document } = fixturePart();
  const [beside, below] = JOINS.map((join): ProjectDocument => {
    const part = structuredClone(document);
    return { ...part, join, partId: join, samples: { pinned: [], dismissed: [] }, detection: newDetection() };
  });
  beside.source = { fileName: 'second.png', file: ADDED_FILE, page: 1, dpi: null };
  beside.columns = beside.columns.slice(1, 3).map((column) => ({ ...column, name: `${column.name} type` }));
  beside.horizontal = true;
  beside.borrowed = { depths: true, columnIds: [beside.columns[1].id] };
  below.depthAxis.marks = below.depthAxis.marks.map(({ px }) => ({ px, value: px + 450 }));
  below.labels = [{ y: 34, text: 'Top of the lower part' }];
  const corners = [
    [0, 0],
    [300, 1],
    [301, 400],
    [0, 400],
  ].map(([x, y]) => ({ x, y }));
  const { frame, depthAxis, columns, sampling, samples, detection } = below;
  below.setAside = [
    {
      transform: { ...NO_TRANSFORM, inverted: true, corners },
      frame,
      depthAxis,
      columns,
      sampling,
      samples,
      detection,
    },
  ];
  const pipeline = new Pipeline(picture);
  const joined = withParts(document, [document, beside, below]);
  return { picture, document: await withAllKept(joined, async (part) => runToEnd(pipeline.reading(part))) };
}

/** The choices that one document cannot make all at once. */
export function variantsOf({
  kept: _kept,
  parts: _parts,
  ...document
}: ProjectDocument): Record<string, ProjectDocument> {
  const method = { type: 'pixel', settings: defaultPixelSettings() } as const;
  const imported: ImportedSamples = { type: 'imported', ys: [50, 150], lengths: { 'column-1': [7.5, null] } };
  return {
    depths: { ...document, name: 'Depths', ink: { method: 'otsu' }, sampling: { type: 'depths', depths: [50, 200.5] } },
    step: { ...document, name: 'Step', ink: { method: 'automatic' }, sampling: { type: 'step', step: 25 } },
    rows: { ...document, name: 'Rows', method, sampling: { type: 'rows' } },
    imported: { ...document, name: 'Imported', ink: { method: 'data-driven' }, sampling: imported },
  };
}
