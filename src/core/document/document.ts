import type { InkSettings } from '../morphology/ink/settings';
import type { Runs } from '../raster/runs';
import type { Box, Point, Span, TextBox } from '../space';
import type { ColumnKind } from './columnKinds';
import type { KeptReading } from './keptReading';
import type { PixelSettings } from './pixelSettings';

export const FORMAT_VERSION = 2;

/**
 * Everything the user has decided about a diagram, as plain JSON, with what was read from it. Masks, curves and the table
 * are derived from it. Every coordinate is in working pixels. Of a diagram in several parts, it is the part that is open.
 */
export interface ProjectDocument {
  version: typeof FORMAT_VERSION;
  name: string;
  source: Source;
  transform: Transform;
  ink: InkSettings;
  frame: Box | null;
  /**
   * The diagram is printed with time along the bottom, and `transform` turns it a quarter clockwise to be read. Its top
   * panel is then the last column, so the table lists the columns from last to first.
   */
  horizontal?: boolean;
  depthAxis: DepthAxis;
  /** Adds an age column to the table. */
  ages?: AgeModel;
  /** Sorted by `start`. */
  columns: Column[];
  /** Applied in order, so a later edit decides a pixel that two of them cover. */
  cleanups: Cleanup[];
  method: Method;
  sampling: Sampling;
  samples: SampleEdits;
  /** The number that stands for a presence mark in the table. */
  occurrenceValue: number;
  /** A value that was read as less than this, on an axis that starts at zero, is 0. */
  absentBelow?: number;
  /** Site, reference and the like, in the user's order. */
  metadata: MetadataEntry[];
  detection: Detection;
  /** What names the samples where the diagram has no numbers for them, from top to bottom. */
  labels?: { y: number; text: string }[];
  /** Layouts that did not fit after a turn or a flip. Each comes back when the picture lies its way round again. */
  setAside?: Layout[];
  /** The table is made from this, whatever a later reader would say. An edit of what it rests on removes it. */
  kept?: KeptReading;
  /** It comes from a format that kept no reading, and the user has yet to be told. */
  readAnew?: boolean;
  /** Tells this part from the project's others. The part that a project began with has none. */
  partId?: string;
  /** How this part goes on from the one before it. The first has none. */
  join?: Join;
  /** What follows the part that this one goes on from, until the user sets it here: the depth axis, and these columns' scales. */
  borrowed?: { depths: boolean; columnIds: string[] };
  /** The other parts, in the order of the table. */
  parts?: { before: Part[]; after: Part[] };
}

export const JOINS = ['beside', 'below'] as const;
/** `beside` has more columns of the same samples, and `below` more samples of the same columns. */
export type Join = (typeof JOINS)[number];

/** What all parts of a project have in common. */
export type Common = Pick<
  ProjectDocument,
  'version' | 'name' | 'occurrenceValue' | 'absentBelow' | 'metadata' | 'readAnew'
>;
export type Part = Omit<ProjectDocument, keyof Common | 'parts'>;

/** What is placed on a picture, with the transform under which it was. */
export type Layout = Pick<
  ProjectDocument,
  'transform' | 'frame' | 'horizontal' | 'depthAxis' | 'columns' | 'sampling' | 'samples' | 'labels' | 'detection'
>;

export const DETECTION_STAGES = ['page', 'columns', 'scales', 'names'] as const;
export type DetectionStage = (typeof DETECTION_STAGES)[number];

export const COLUMN_TOPICS = ['layout', 'name', 'scale'] as const;
export const TOPICS = ['turn', 'frame', 'columns', 'depth', 'depth-name', ...COLUMN_TOPICS] as const;
export type Topic = (typeof TOPICS)[number];

/** One thing that detection can propose and the user can set. */
export interface Subject {
  topic: Topic;
  /** Null unless the topic is one of a column. */
  columnId: string | null;
}

/** What one answer to a doubt does to each column that the doubt concerns, or to the diagram. */
export type Remedy =
  | { type: 'exaggeration'; factor: number | null }
  | { type: 'name'; name: string }
  | { type: 'kind'; kind: ColumnKind }
  /** Multiplies the numbers of the scale. */
  | { type: 'rescale'; factor: number }
  | { type: 'ignore'; ignored: boolean }
  | { type: 'add-column'; start: number; end: number; name: string }
  /** Takes the scale and exaggeration of the part that this one goes on from. */
  | { type: 'earlier-scale' }
  /** An index into `Detection.depthAxes`. */
  | { type: 'depth-axis'; index: number };

export interface Doubt extends Subject {
  message: string;
  /** Further columns that have the same doubt for the same cause. */
  alsoColumnIds?: string[];
  /** The share of the table's numbers that could be wrong. The weightiest doubt is asked first. */
  weight?: number;
  /** Where on the picture to look. */
  box?: Box;
  /** The likely answers, besides leaving things as they are. */
  answers?: { label: string; remedy: Remedy }[];
}

/** What automatic detection has done to the document. No number in the table depends on it. */
export interface Detection {
  /** The stages that an interrupted run has left. */
  pending: DetectionStage[];
  /** What stands as detection wrote it, and so may be written again. */
  proposed: Subject[];
  doubts: Doubt[];
  /** Where the user deleted a proposed baseline, or moved it from. */
  refusedBaselines: number[];
  /** Those that were read, for the user to choose from. */
  depthAxes: { axis: DepthAxis; doubt: string | null }[];
  /** How far the panels reach that share their names and scales with the frame's, if there are such. */
  stack: { top: number; bottom: number } | null;
  /** Which of the page's diagrams to detect, if the user has chosen before detection ran. */
  diagram?: number;
}

export interface MetadataEntry {
  key: string;
  value: string;
}

export interface Source {
  fileName: string;
  /** The id of a file that was added to the project. None is the file that it began with. */
  file?: string;
  /** Counted from 1. */
  page: number;
  /** The resolution at which a PDF page is rendered; null for a picture, and until the decoder has chosen one. */
  dpi: number | null;
}

/** From the source picture to the working picture, in this order. */
export interface Transform {
  /** Light ink on a dark ground is read as its negative. */
  inverted?: boolean;
  /**
   * Four points of a photograph that are the corners of a rectangle on the paper, clockwise from the top left. The
   * picture is warped on the same canvas so that they become one, and the other steps apply to the result.
   */
  corners?: Point<'source'>[];
  /** Whole pixels; null keeps the whole picture. */
  crop: Box<'source'> | null;
  /** Left for right. */
  mirrored: boolean;
  /** Counter-clockwise, from 0 to 3. */
  quarterTurns: number;
  scale: number;
  /** Degrees counter-clockwise about the centre, on the same canvas. */
  rotation: number;
}

export const NO_TRANSFORM: Transform = { crop: null, mirrored: false, quarterTurns: 0, scale: 1, rotation: 0 };

export interface Mark {
  px: number;
  /** Null until the user has typed the number of a mark they placed. */
  value: number | null;
}

/** Straight between neighbouring marks, in the logarithm of the value if `log` is set. */
export interface Axis {
  marks: Mark[];
  log: boolean;
}

export interface DepthAxis extends Axis {
  name: string;
}

export interface AgeModel {
  /** The heading of the age column. */
  name: string;
  /** By rising depth, in the units of the depth axis. */
  points: { depth: number; age: number }[];
}

export interface ValueAxis extends Axis {
  /** The marks give the length of a scale bar and stand on no ticks, so they move with the baseline. */
  fromBar?: boolean;
}

export type Scale =
  | ({ type: 'own' } & ValueAxis)
  /** The other column's own axis, moved by the distance between the two baselines. */
  | { type: 'shared'; columnId: string };

export interface Column {
  id: string;
  name: string;
  /** Where the name is printed, if it was read. */
  nameBox?: TextBox;
  /** A listed name that is near the one which was read, for the user to take or leave. */
  otherName?: string;
  kind: ColumnKind;
  /** The centre of the baseline, or the left edge of a boxed panel. */
  start: number;
  /** Null runs the column up to the next one, or to the frame. */
  end: number | null;
  scale: Scale;
  /** Factor of a second, exaggerated curve, if one is drawn. */
  exaggeration: number | null;
  /** From the baseline outwards. They count only while the kind is one with several series. */
  layers: Layer[];
  /** Such as trees or herbs. */
  group: string;
  unit: string;
  /** How many pixels lower than the depth axis the column is drawn. */
  shift: number;
  /** It is drawn `factor` times as tall as the depth axis. The level `y` stays in its place, but for the shift. */
  stretch?: { y: number; factor: number };
  /** The rows that a short baseline covers. Above and below them the taxon is absent, and its neighbour has the room. */
  extent?: Span;
  /** As `#rrggbb`. Strokes of other colours are not the column's: arrows, notes, or the curve of a neighbour. */
  colour?: string;
  /** It still ends its neighbour, but is not read. */
  ignored: boolean;
  /** It is one of the columns that add up to 100 %. */
  inSum: boolean;
}

/** One band of a stacked column. It is a series of the table, and its value is its thickness. */
export interface Layer {
  id: string;
  name: string;
  /** A place inside the layer that shows how it is filled. Null leaves that to the reader. */
  seed: Point | null;
}

/**
 * `erase` turns pixels into paper, `fill` turns them into ink, and `restore` undoes earlier edits there. `line` says
 * that a line covers them, so data may lie beneath. The others say what the pixels show.
 */
export const CLEANUP_ROLES = ['erase', 'line', 'fill', 'restore', 'exaggeration', 'occurrence', 'layer'] as const;
export type CleanupRole = (typeof CLEANUP_ROLES)[number];

export interface Cleanup {
  /** Names these very pixels: caches rely on an edit's `runs` never changing under the same id. */
  id: string;
  label: string;
  role: CleanupRole;
  /** The stacked layer, for that role. */
  layerId: string | null;
  enabled: boolean;
  runs: Runs;
  /** The transform under which `runs` were picked. They are carried over to the current one when they are applied. */
  transform: Transform;
}

/** `pixel` follows straditize's rules, for reproducing earlier work. */
export type Method = { type: 'fitted' } | { type: 'pixel'; settings: PixelSettings };

/** At which levels the table is read. Depths are in the units of the depth axis. */
export type Sampling =
  /** Where the drawing shows samples. */
  | { type: 'found' }
  /** The samples are known to lie at these depths. If `between`, the depths are no samples and the curves are read there. */
  | { type: 'depths'; depths: number[]; between?: boolean }
  /** At each multiple of `step`, between the first sample and the last. */
  | { type: 'step'; step: number }
  | { type: 'rows' }
  | ImportedSamples;

/** The samples of a straditize project, which stand in for a reading until the user chooses another sampling. */
export interface ImportedSamples {
  type: 'imported';
  ys: number[];
  /** By series id, one for each sample: pixels from the column's start, or null for a presence mark. */
  lengths: Partial<Record<string, (number | null)[]>>;
}

/** What the user changed in the samples that the reader finds. It is applied again after every reading. */
export interface SampleEdits {
  /** Samples that the user added, moved or corrected. Each replaces a found sample at the same level. */
  pinned: PinnedSample[];
  /** Levels at which a found sample was deleted, or from which it was moved. */
  dismissed: number[];
}

export interface PinnedSample {
  id: string;
  y: number;
  /** By series id. */
  corrections: Record<string, Correction>;
  /** Cells whose flags the user has checked and dismissed, with where each was read then. */
  accepted: { seriesId: string; x: number }[];
}

export type Correction =
  /** Typed: stays that number whatever happens to the scale. */
  | { type: 'value'; value: number }
  /** Dragged: stays at that place on the picture, and follows the scale. */
  | { type: 'position'; x: number }
  | { type: 'occurrence' };

const DEFAULT_OCCURRENCE_VALUE = 0.1;

export function newDocument(fileName: string): ProjectDocument {
  return {
    version: FORMAT_VERSION,
    name: fileName.replace(/\.[^.]*$/, '') || 'Untitled',
    source: { fileName, page: 1, dpi: null },
    transform: { ...NO_TRANSFORM },
    ink: { method: 'automatic' },
    frame: null,
    depthAxis: { name: 'Depth', marks: [], log: false },
    columns: [],
    cleanups: [],
    method: { type: 'fitted' },
    sampling: { type: 'found' },
    samples: { pinned: [], dismissed: [] },
    occurrenceValue: DEFAULT_OCCURRENCE_VALUE,
    metadata: [],
    detection: newDetection(),
  };
}

export function newDetection(): Detection {
  return { pending: [], proposed: [], doubts: [], refusedBaselines: [], depthAxes: [], stack: null };
}

export function newColumn(start: number): Column {
  const scale: Scale = { type: 'own', marks: [], log: false };
  return {
    id: newId(),
    name: '',
    kind: 'area',
    start,
    end: null,
    scale,
    exaggeration: null,
    layers: [],
    group: '',
    unit: '',
    shift: 0,
    ignored: false,
    inSum: false,
  };
}

/** Unique enough within one browser's projects. `crypto.randomUUID` is missing on pages served over plain HTTP. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
