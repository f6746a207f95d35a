import { axisProblem, calibrate } from '../axis';
import { hasLayers } from '../columnKinds';
import { columnAxis } from '../columns';
import type { Column, ProjectDocument } from '../document';
import { release, subject } from '../subjects';
import { baselineOf, clearScales, scaleOwner, shareScale } from './scales';

/** A part that prints no depth axis is taken to span the depths of the part beside it, which the user is asked to check. */
export function borrowDepthAxis(document: ProjectDocument, lead: ProjectDocument): void {
  const [to, from] = [document.frame, lead.frame];
  if (!to || !from || axisProblem(lead.depthAxis)) return;
  const stretch = (to.bottom - to.top) / (from.bottom - from.top);
  const marks = lead.depthAxis.marks.map(({ px, value }) => ({ px: to.top + stretch * (px - from.top), value }));
  document.depthAxis = { ...lead.depthAxis, marks };
  release(document, [subject('depth')]);
  const message = 'The depths were taken from the part beside this one. Do the two frames span the same depths?';
  document.detection.doubts.push({ ...subject('depth'), message, weight: 1 });
}

function readColumns({ columns }: ProjectDocument): Column[] {
  return columns.filter(({ ignored }) => !ignored);
}

/** Whether the two parts have their columns in the same places, as one below the other has. */
function areInLine(document: ProjectDocument, lead: ProjectDocument): boolean {
  return document.join === 'below' && readColumns(document).length === readColumns(lead).length;
}

/** How many pixels of this part are as long on the paper as one of the other. */
function magnification(document: ProjectDocument, lead: ProjectDocument): number {
  const pixelsPer = (part: ProjectDocument): number => {
    const columns = readColumns(part);
    if (areInLine(document, lead)) return columns[columns.length - 1].start - columns[0].start;
    const [axis, marks] = [calibrate(part.depthAxis), lead.depthAxis.marks.flatMap(({ value }) => value ?? [])];
    return axis && document.join === 'beside'
      ? Math.abs(axis.toPixel(Math.max(...marks)) - axis.toPixel(Math.min(...marks)))
      : NaN;
  };
  const rendered = ({ source, transform }: ProjectDocument): number => (source.dpi ?? 1) * transform.scale;
  const measured = pixelsPer(document) / pixelsPer(lead);
  if (Number.isFinite(measured) && measured > 0) return measured;
  return (document.source.dpi === null) === (lead.source.dpi === null) ? rendered(document) / rendered(lead) : 1;
}

/** The plain column whose pixels per unit most of the part's columns have. */
function usualColumn(lead: ProjectDocument): Column | undefined {
  const plain = readColumns(lead).filter((column) => !hasLayers(column.kind) && !axisProblem(columnAxis(lead, column)));
  const widthOf = (column: Column): number => {
    const axis = calibrate(columnAxis(lead, scaleOwner(lead, column)));
    return axis ? axis.toPixel(2) - axis.toPixel(1) : NaN;
  };
  return plain.toSorted((a, b) => widthOf(a) - widthOf(b))[plain.length >> 1];
}

/**
 * Gives the columns the scale and exaggeration of another part: each that of its own column above, or all the usual one.
 * Those that have no name take the one above too.
 */
export function borrowScales(document: ProjectDocument, lead: ProjectDocument, ids: readonly string[]): void {
  const [factor, usual, columns] = [magnification(document, lead), usualColumn(lead), readColumns(document)];
  const takers = new Map<Column, string>();
  const baselines = columns.map((column) => baselineOf(document, column));
  clearScales(document, ids);
  for (const [index, column] of columns.entries()) {
    const model = areInLine(document, lead) ? readColumns(lead)[index] : usual;
    if (!model || !ids.includes(column.id)) continue;
    const { marks, log } = columnAxis(lead, model);
    const place = (px: number): number => baselines[index] + factor * (px - baselineOf(lead, model));
    const first = takers.get(model);
    if (first) shareScale(document, first, [column.id]);
    else column.scale = { type: 'own', log, marks: marks.map(({ px, value }) => ({ px: place(px), value })) };
    takers.set(model, first ?? column.id);
    column.exaggeration = model.exaggeration ?? column.exaggeration;
    if (areInLine(document, lead)) column.name ||= model.name;
    release(document, [subject('scale', column.id)]);
  }
}

/** What a further part does not print, it shares with the part that it goes on from. The user is asked whether it does. */
export function completeFromLead(document: ProjectDocument, lead: ProjectDocument): void {
  if (document.join === 'beside' && axisProblem(document.depthAxis)) borrowDepthAxis(document, lead);
  const lacks = (column: Column): boolean => axisProblem(columnAxis(document, column)) !== null;
  const lacking = readColumns(document).filter(lacks);
  borrowScales(
    document,
    lead,
    lacking.map(({ id }) => id),
  );
  const [columnId, ...alsoColumnIds] = lacking.flatMap((column) => (lacks(column) ? [] : column.id));
  if (columnId === undefined) return;
  const message = 'No scale is printed here, so that of the earlier part was taken. Are both parts drawn to one scale?';
  const weight = (1 + alsoColumnIds.length) / readColumns(document).length;
  document.detection.doubts.push({ ...subject('scale', columnId), alsoColumnIds, message, weight });
}
