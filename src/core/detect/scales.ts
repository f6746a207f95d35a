import { calibrate } from '../document/axis';
import { columnAxis, columnEnd } from '../document/columns';
import type { Column, ProjectDocument } from '../document/document';
import { chooseDepthAxis } from '../document/edits/detection';
import { scaleSharers } from '../document/edits/scales';
import { isFree, propose, subject } from '../document/subjects';
import type { InkMap } from '../raster/ink';
import { findVerticalLines } from '../raster/lines/verticalLines';
import type { Box } from '../space';
import { type DetectContext, labelledBox, textReaderOf } from './context';
import { inkDensity } from './inkDensity';
import { type FoundDepthAxis, readDepthAxes } from './scales/depthAxes';
import type { FoundScale } from './scales/fitColumns';
import { readValueScales } from './scales/valueScales';

export interface FoundColumnScale extends FoundScale {
  columnId: string;
  /** Where the column should start, if its zero shows that to be elsewhere. */
  start: number | null;
}

/** A zero this far inside a column, from `least` pixels to a `share` of its width, is that of a padded panel. */
export const INSET = { least: 2, share: 0.12 };
/** Grid and zone lines cross the padding, and may ink this share of it. */
const BLANK_SHARE = 0.08;
/** Side panels take up no more than this share of the frame's height, and have no more than so many upright lines. */
const SIDE_PANELS = { width: 0.4, lines: 3 };

export async function findDepthAxes(context: DetectContext): Promise<FoundDepthAxis[]> {
  const { pipeline, document, run, report } = context;
  const { frame } = document;
  if (!frame) return [];
  const ink = await run(pipeline.ink(document));
  report({ stage: 'Reading the depth axis', done: 0 });
  const reader = textReaderOf(context);
  const axes = await readDepthAxes({ ink, frame }, reader);
  if (axes.length > 0) return axes;
  // Coarse symbols in a lithology panel, such as rings for gravel, pass for rows of numbers and hide an axis beyond.
  const left = Math.max(0, frame.left - SIDE_PANELS.width * (frame.bottom - frame.top));
  const lines = await run(findVerticalLines(ink, { ...frame, left, right: frame.left }));
  for (const { across } of lines
    .filter((line) => line.across < frame.left - ink.strokeWidth)
    .slice(0, SIDE_PANELS.lines)) {
    const beyond = await readDepthAxes({ ink, frame: { ...frame, left: across } }, reader);
    if (beyond.length > 0) return beyond;
  }
  return [];
}

export function applyDepthAxes(document: ProjectDocument, axes: readonly FoundDepthAxis[]): void {
  document.detection.depthAxes = axes.map(({ axis, doubt }) => ({ axis, doubt }));
  if (axes.length === 0 || !isFree(document, subject('depth'))) return;
  const ownName = isFree(document, subject('depth-name')) ? null : document.depthAxis.name;
  chooseDepthAxis(document, 0);
  const names = axes.map(({ axis }, index) => `${index + 1}. ${axis.name}`).join(', ');
  const choice = axes.length > 1 ? `There are ${axes.length} depth axes (${names}), and the first was taken.` : null;
  propose(document, subject('depth'), [choice, axes[0].doubt]);
  if (ownName === null) propose(document, subject('depth-name'));
  else document.depthAxis.name = ownName;
}

function paddedZero(ink: InkMap, frame: Box, { start }: Column, end: number, zero: number): number | null {
  if (!(zero - start > INSET.least && zero - start < INSET.share * (end - start))) return null;
  const [left, right] = [Math.ceil(start + ink.strokeWidth), Math.floor(zero - ink.strokeWidth)];
  return right <= left || inkDensity(ink, { ...frame, left, right }) < BLANK_SHARE ? zero : null;
}

export async function findScales(context: DetectContext): Promise<FoundColumnScale[]> {
  const { pipeline, document, run, report } = context;
  const { frame, columns } = document;
  if (!frame) return [];
  const ink = await run(pipeline.ink(document));
  report({ stage: 'Reading the scales', done: 0 });
  const labelled = labelledBox(frame, document);
  const found = await readValueScales({ ink, frame, labelled, columns }, textReaderOf(context));
  const scaled = columns.map(
    (column, i): Column => ({ ...column, scale: found[i].scale ?? { type: 'own', marks: [], log: false } }),
  );
  return scaled.map((column, i) => {
    const { scale, doubt } = found[i];
    const calibration = calibrate(columnAxis({ ...document, columns: scaled }, column));
    const end = columnEnd(document, i);
    const falls = calibration !== null && calibration.toValue(end) < calibration.toValue(column.start);
    const zero = calibration && !calibration.log && !falls ? calibration.toPixel(0) : NaN;
    return {
      columnId: column.id,
      scale,
      doubt: doubt ?? (falls ? 'Its numbers fall to the right, so the curve is read as growing from the right.' : null),
      start: paddedZero(ink, frame, column, end, zero),
    };
  });
}

export function applyScales(document: ProjectDocument, found: readonly FoundColumnScale[]): void {
  const { columns } = document;
  const isFreeScale = ({ id }: Column): boolean => isFree(document, subject('scale', id));
  // A scale that the user has shared out is one that they rely on.
  const free = columns.filter((column) => isFreeScale(column) && scaleSharers(document, column.id).every(isFreeScale));
  for (const { columnId, scale, doubt, start } of found) {
    const column = free.find(({ id }) => id === columnId);
    if (!column) continue;
    const source = scale?.type === 'shared' ? columns.find(({ id }) => id === scale.columnId) : undefined;
    // The user may have made the source share in its turn, and scales are shared straight from their owner.
    const passedOn = source && !free.includes(source) && source.scale.type === 'shared' ? { ...source.scale } : null;
    const isCircular = passedOn?.columnId === columnId;
    column.scale = (isCircular ? null : (passedOn ?? scale)) ?? { type: 'own', marks: [], log: false };
    propose(document, subject('scale', columnId), [doubt]);
    if (start === null || !isFree(document, subject('layout', columnId))) continue;
    const before = columns[columns.indexOf(column) - 1];
    if (before && isFree(document, subject('layout', before.id))) before.end ??= column.start;
    column.start = start;
  }
}
