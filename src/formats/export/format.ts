import type { ProjectDocument } from '../../core/document/document';
import type { Job } from '../../core/job';
import type { Pipeline } from '../../core/pipeline/pipeline';
import type { RgbaImage } from '../../core/raster/image';
import type { Table } from '../../core/table/table';
import type { ExportOptions } from './options';

/** A field keeps its type until it is written, so no name is taken for a number or a formula. Null is empty. */
export type Field = string | number | boolean | null;
export type Grid = Field[][];

export interface Sheet {
  name: string;
  grid: Grid;
}

/** The open project, in the worker or on the command line. An export asks only for what it needs. */
export interface ExportSource {
  document: ProjectDocument;
  pipeline: Pipeline;
  /** Rejects unless the table is in data units and has samples. */
  table(): Promise<Table>;
  /** The picture or PDF as the user gave it. */
  original(): Promise<Uint8Array>;
  /** The files that were added for further parts, by their ids. */
  added?(): Promise<Record<string, Uint8Array>>;
  run: <T>(job: Job<T>) => Promise<T>;
}

export type Preview =
  { type: 'text'; text: string } | { type: 'sheets'; sheets: Sheet[] } | { type: 'image'; image: RgbaImage };

export type Content = string | Uint8Array;

/** A field of the project's metadata that changes an export, and that its dialog therefore offers. */
export interface MetadataField {
  key: string;
  label: string;
  example: string;
}

export interface ExportFormat {
  id: string;
  label: string;
  summary: string;
  /** The ends of file names that choose it, without their first dot. A new file gets the first that fits. */
  endings: readonly string[];
  /** Those that change it. */
  options: readonly (keyof ExportOptions)[];
  /** What must be in place: nothing, calibrated axes and columns, or also the values that they give. */
  needs: 'nothing' | 'layout' | 'values';
  /** It describes one picture, so of a project in several parts it holds the one that is open. */
  onePart?: boolean;
  /** It cannot be written without the site's latitude and longitude. */
  needsPosition?: boolean;
  metadataFields?: readonly MetadataField[];
  /** What the file leaves unsaid, or says otherwise than the table. */
  warnings?(this: void, table: Table, document: ProjectDocument): string[];
  write(source: ExportSource, options: ExportOptions): Promise<Content>;
  preview(source: ExportSource, options: ExportOptions): Promise<Preview>;
}

/** A preview shows no more rows than this, so an export with a great many need not make the rest. */
export const PREVIEW_ROWS = 60;

/** A project file needs no table, but keeps the reading that gives one. */
export function needsReading({ needs, id }: ExportFormat): boolean {
  return needs !== 'nothing' || id === 'project';
}
