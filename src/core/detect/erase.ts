import { type Cleanup, newId, type ProjectDocument } from '../document/document';
import type { Runs } from '../raster/runs';

/** The clean-up edits that detection makes. */
export const LABELS = {
  remarks: 'Lettering, arrows and ticks in the panels',
  axis: 'The axis line between the bars on it',
};

/** Replaces one of them. It comes first, so the user's own cleaning overrules it, and stays off if they have turned it off. */
export function erase(document: ProjectDocument, what: keyof typeof LABELS, runs: Runs): void {
  const label = LABELS[what];
  const enabled = document.cleanups.find((cleanup) => cleanup.label === label)?.enabled ?? true;
  const transform = { ...document.transform };
  const own: Cleanup[] =
    runs.length > 0 ? [{ id: newId(), label, role: 'erase', layerId: null, enabled, runs, transform }] : [];
  const others = document.cleanups.filter((cleanup) => cleanup.label !== label);
  if (own.length > 0 || others.length < document.cleanups.length) document.cleanups = [...own, ...others];
}
