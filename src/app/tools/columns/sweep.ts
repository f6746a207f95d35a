import { create } from 'zustand';
import { counted } from '../../../core/counted';
import { changeColumns } from '../../../core/document/edits/columns';
import { addMissedBaselines } from '../../../core/document/edits/missedColumns';
import type { Point } from '../../../core/space';
import { findToEdit } from '../../engine';
import { currentDocument } from '../../store/project';
import { notify, notifyError } from '../../ui';
import { offer } from '../offers';
import type { Gesture, Pointer } from '../tool';
import { editColumns } from './addColumns';
import { idsOf } from './columnSelection';

/** A drag of fewer hit margins than this only aims a click in the magnifier. */
const LEAST_MARGINS = 4;

/** The stroke that is being drawn across baselines, or whose baselines are being looked for. */
export const useSweep = create<{ stroke: Point[] | null }>(() => ({ stroke: null }));

const showStroke = (stroke: Point[] | null): void => useSweep.setState({ stroke });

async function addCrossed(stroke: Point[]): Promise<void> {
  const { frame } = currentDocument();
  if (!frame) return;
  const sweep = await findToEdit('baselinesAcross', { frame, stroke });
  if (sweep.baselines.length + sweep.shortened.length === 0)
    return notify('The stroke crosses no upright line that is not a baseline yet.');
  const ids = editColumns('Add baselines', (draft) => addMissedBaselines(draft, sweep));
  const short = currentDocument().columns.filter(
    ({ id, extent }) => extent && (ids.includes(id) || sweep.shortened.some((one) => one.id === id)),
  );
  const added = `${counted(ids.length, 'baseline')} added.`;
  if (short.length === 0) return ids.length > 0 ? notify(added) : undefined;
  offer(`${added} Beyond the ends of ${counted(short.length, 'short one')}, the taxon counts as absent.`, [
    { label: 'Read the whole height', recipe: (draft) => changeColumns(draft, idsOf(short), { extent: undefined }) },
  ]);
}

/** A long drag adds every baseline that it crosses. A short one ends in `aim`. */
export function sweepDrag(from: Pointer, aim: (pointer: Pointer) => void): Gesture {
  const isSweep = ({ at }: Pointer): boolean => Math.abs(at.x - from.at.x) > LEAST_MARGINS * from.margin;
  return {
    drag: (to) => showStroke(isSweep(to) ? [from.at, to.at] : null),
    drop(to) {
      if (!isSweep(to)) return aim(to);
      void addCrossed([from.at, to.at])
        .catch(notifyError)
        .finally(() => showStroke(null));
    },
    cancel: () => showStroke(null),
  };
}
