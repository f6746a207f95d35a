import type { Runs } from '../../raster/runs';
import { gapBetween, type TextBox } from '../../space';
import { columnEnd } from '../columns';
import type { Column, ProjectDocument } from '../document';
import { isFree, subject } from '../subjects';
import { addCleanup } from './cleanups';
import { HARD_TO_READ, setReadName } from './detection';

/** A name that is written upright among the curves. */
export interface NameInside {
  text: string;
  /** A listed name that is near it. */
  other: string | null;
  box: TextBox;
  isUnsure: boolean;
}

const LABEL = 'Names inside the panels';
/** A name may stand above or below its short baseline. That distance counts this much against one across. */
const DOWN_WEIGHT = 0.1;

/** How far a name is from a column's baseline; Infinity if it is not in the column. */
function distance(document: ProjectDocument, index: number, { centre, length, height }: TextBox): number {
  const { start, extent, ignored } = document.columns[index];
  if (ignored || centre.x < start - height / 2 || centre.x > columnEnd(document, index)) return Infinity;
  const down = extent ? gapBetween(extent, { start: centre.y - length / 2, end: centre.y + length / 2 }) : 0;
  return Math.abs(centre.x - start) + DOWN_WEIGHT * Math.max(0, down);
}

/** Gives each column the nearest of the names, unless the user has named it, and removes their ink from the data. */
export function takeNamesInside(document: ProjectDocument, names: readonly NameInside[], runs: Runs): void {
  const pairs = document.columns
    .flatMap((column, index) => names.map((name) => ({ column, name, away: distance(document, index, name.box) })))
    .filter(({ away }) => away < Infinity)
    .sort((a, b) => a.away - b.away);
  const taken = new Set<Column | NameInside>();
  for (const { column, name } of pairs) {
    if (taken.has(column) || taken.has(name)) continue;
    taken.add(column).add(name);
    // Detection may have read this very name, and with more care for its ends.
    const { nameBox } = column;
    const isRead =
      nameBox &&
      Math.hypot(nameBox.centre.x - name.box.centre.x, nameBox.centre.y - name.box.centre.y) < name.box.height &&
      nameBox.length >= name.box.length;
    if (isRead || !isFree(document, subject('name', column.id))) continue;
    setReadName(document, column.id, { ...name, doubt: name.isUnsure ? HARD_TO_READ : null });
    if (name.other) column.otherName = name.other;
  }
  document.cleanups = document.cleanups.filter(({ label }) => label !== LABEL);
  addCleanup(document, { label: LABEL, role: 'erase', runs, layerId: null });
}
