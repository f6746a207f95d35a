import { axisProblem, calibrate } from '../axis';
import { hasLayers } from '../columnKinds';
import { columnAxis } from '../columns';
import type { Column, DepthAxis, ProjectDocument } from '../document';
import { isFree, release, subject } from '../subjects';
import { baselineOf, clearScales, shareScale } from './scales';

function copyDepthAxis(document: ProjectDocument, lead: ProjectDocument): void {
  const [to, from] = [document.frame, lead.frame];
  if (!to || !from || axisProblem(lead.depthAxis)) return;
  const stretch = (to.bottom - to.top) / (from.bottom - from.top);
  const marks = lead.depthAxis.marks.map(({ px, value }) => ({ px: to.top + stretch * (px - from.top), value }));
  document.depthAxis = { ...lead.depthAxis, marks };
}

/** A part that prints no depth axis is taken to span the depths of the part beside it, which the user is asked to check. */
export function borrowDepthAxis(document: ProjectDocument, lead: ProjectDocument): void {
  copyDepthAxis(document, lead);
  document.borrowed = { depths: true, columnIds: document.borrowed?.columnIds ?? [] };
  release(document, [subject('depth')]);
  const message = 'The depths are taken from the part beside this one. Do the two frames span the same depths?';
  document.detection.doubts.push({ ...subject('depth'), message, weight: 1 });
}

function unignoredColumns({ columns }: ProjectDocument): Column[] {
  return columns.filter(({ ignored }) => !ignored);
}

/** Whether the two parts have their columns in the same places, as one below the other has. */
function areInLine(document: ProjectDocument, lead: ProjectDocument): boolean {
  return document.join === 'below' && unignoredColumns(document).length === unignoredColumns(lead).length;
}

/** How many pixels of this part are as long on the paper as one of the other. */
function magnification(document: ProjectDocument, lead: ProjectDocument): number {
  const pixelsPer = (part: ProjectDocument): number => {
    const columns = unignoredColumns(part);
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

function pixelsPerUnit(part: ProjectDocument, column: Column | undefined): number {
  const axis = column && calibrate(columnAxis(part, column));
  return axis ? Math.abs(axis.toPixel(2) - axis.toPixel(1)) : NaN;
}

/** The plain column whose pixels per unit most of the part's columns have. */
function usualColumn(part: ProjectDocument): Column | undefined {
  const plain = unignoredColumns(part).filter(
    (column) => !hasLayers(column.kind) && !axisProblem(columnAxis(part, column)),
  );
  return plain.toSorted((a, b) => pixelsPerUnit(part, a) - pixelsPerUnit(part, b))[plain.length >> 1];
}

/** Each column gets the scale and exaggeration of its own column above, or all get the usual one. */
function copyScales(document: ProjectDocument, lead: ProjectDocument, ids: readonly string[]): void {
  const [factor, usual, columns] = [magnification(document, lead), usualColumn(lead), unignoredColumns(document)];
  const takers = new Map<Column, string>();
  const baselines = columns.map((column) => baselineOf(document, column));
  clearScales(document, ids);
  for (const [index, column] of columns.entries()) {
    const model = areInLine(document, lead) ? unignoredColumns(lead)[index] : usual;
    if (!model || !ids.includes(column.id)) continue;
    const { marks, log } = columnAxis(lead, model);
    const place = (px: number): number => baselines[index] + factor * (px - baselineOf(lead, model));
    const first = takers.get(model);
    if (first) shareScale(document, first, [column.id]);
    else column.scale = { type: 'own', log, marks: marks.map(({ px, value }) => ({ px: place(px), value })) };
    takers.set(model, first ?? column.id);
    column.exaggeration = model.exaggeration ?? column.exaggeration;
  }
}

/** Lets the columns follow another part's scale and exaggeration. Those that have no name take the one above. */
export function borrowScales(document: ProjectDocument, lead: ProjectDocument, ids: readonly string[]): void {
  if (ids.length === 0) return;
  copyScales(document, lead, ids);
  const { depths = false, columnIds = [] } = document.borrowed ?? {};
  document.borrowed = { depths, columnIds: [...new Set([...columnIds, ...ids])] };
  release(
    document,
    ids.map((id) => subject('scale', id)),
  );
  if (!areInLine(document, lead)) return;
  for (const [index, column] of unignoredColumns(document).entries())
    column.name ||= unignoredColumns(lead)[index].name;
}

/** Brings what a part has borrowed up to date. */
export function followLead(document: ProjectDocument, lead: ProjectDocument): void {
  if (document.borrowed?.depths) copyDepthAxis(document, lead);
  if (document.borrowed) copyScales(document, lead, document.borrowed.columnIds);
}

/** Follows an edit by the user that has not moved the picture: what they set here is no longer borrowed. */
export function stopBorrowing(document: ProjectDocument, before: ProjectDocument, after: ProjectDocument): void {
  const { borrowed } = after;
  if (!borrowed || borrowed !== before.borrowed) return;
  const scaleOf = (part: ProjectDocument, id: string): string => {
    const column = part.columns.find((one) => one.id === id);
    const { marks = [], log = false } = column ? columnAxis(part, column) : {};
    return JSON.stringify([
      marks.map(({ px, value }) => [(px - marks[0].px).toFixed(3), value]),
      log,
      column?.exaggeration,
    ]);
  };
  const columnIds = borrowed.columnIds.filter((id) => scaleOf(before, id) === scaleOf(after, id));
  const depths = borrowed.depths && before.depthAxis === after.depthAxis;
  if (depths !== borrowed.depths || columnIds.length < borrowed.columnIds.length)
    document.borrowed = { depths, columnIds };
}

/** Of several printed axes, a part must use the one that the earlier part does. The doubt of which is then settled. */
function matchDepthAxis(document: ProjectDocument, lead: ProjectDocument): void {
  const { depthAxes, doubts } = document.detection;
  const alike = depthAxes.filter(({ axis }) => axis.name === lead.depthAxis.name);
  if (depthAxes.length < 2 || alike.length !== 1 || !isFree(document, subject('depth'))) return;
  document.depthAxis = JSON.parse(JSON.stringify(alike[0].axis)) as DepthAxis;
  document.detection.doubts = doubts.filter(
    ({ answers = [] }) => !answers.some(({ remedy }) => remedy.type === 'depth-axis'),
  );
  const [{ doubt }] = alike;
  if (doubt && !document.detection.doubts.some(({ message }) => message === doubt))
    document.detection.doubts.push({ ...subject('depth'), message: doubt });
}

/** Scales that differ by less than this share are one, as well as two pages can be measured. */
const SAME_SCALE = 0.05;

/**
 * The parts of a diagram nearly always have one scale. Another is probably misread if it rests on doubtful labels, or
 * differs by the factor of a lost decimal point.
 */
function doubtOtherScale(document: ProjectDocument, lead: ProjectDocument): void {
  const [own, earlier] = [document, lead].map((part) => pixelsPerUnit(part, usualColumn(part)));
  const times = (magnification(document, lead) * earlier) / own;
  const isNear = (factor: number): boolean => Math.abs(times / factor - 1) <= SAME_SCALE;
  const isSuspect = [0.1, 10].some(isNear) || document.detection.doubts.some(({ topic }) => topic === 'scale');
  if (Number.isNaN(times) || isNear(1) || !isSuspect) return;
  const [columnId, ...alsoColumnIds] = unignoredColumns(document).map(({ id }) => id);
  const message = `The scale that was read here gives values ${Number(times.toPrecision(2))} times those of the earlier part’s. Are both parts drawn to one scale?`;
  const answers = [{ label: 'Yes, use the earlier scale', remedy: { type: 'earlier-scale' as const } }];
  document.detection.doubts.unshift({ ...subject('scale', columnId), alsoColumnIds, message, weight: 1, answers });
}

/** What a further part does not print, it shares with the part that it goes on from. The user is asked whether it does. */
export function completeFromLead(document: ProjectDocument, lead: ProjectDocument): void {
  matchDepthAxis(document, lead);
  doubtOtherScale(document, lead);
  if (document.frame && document.join === 'beside' && axisProblem(document.depthAxis)) borrowDepthAxis(document, lead);
  const columns = unignoredColumns(document);
  const ids = columns.flatMap((column) => (axisProblem(columnAxis(document, column)) ? column.id : []));
  if (ids.length === 0) return;
  borrowScales(document, lead, ids);
  const [columnId, ...alsoColumnIds] = ids;
  const message =
    'No scale could be read here, so that of the earlier part is taken. Are both parts drawn to one scale?';
  document.detection.doubts.push({
    ...subject('scale', columnId),
    alsoColumnIds,
    message,
    weight: ids.length / columns.length,
  });
}
