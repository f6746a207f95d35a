import { followShift } from '../../core/detect/setupFit';
import { newDetection } from '../../core/document/document';
import { messageOf } from '../../core/inputError';
import { checkFileSize } from '../../formats/bytes/limits';
import { applySetup, decodeSetup } from '../../formats/setup/setup';
import { cancelDetection } from '../detect/run';
import { isAbort, runTask } from '../engine';
import { openEngine, preparePage, sourceSize } from '../engine/pages';
import { edit, partKey, settledDocument, useProject } from '../store/project';
import { notify, notifyError } from '../ui';

export async function loadSetup(file: File): Promise<void> {
  const part = partKey(useProject.getState());
  try {
    checkFileSize(file.size);
    const { text, warnings } = decodeSetup(new Uint8Array(await file.arrayBuffer()));
    const implied = await openEngine()?.impliedDpi(applySetup(text, settledDocument()).source);
    const { source } = applySetup(text, settledDocument(), null, implied);
    const isRendered = settledDocument().source.dpi !== null;
    const dpi = await preparePage({ ...source, dpi: isRendered ? source.dpi : null });
    const trial = { ...applySetup(text, settledDocument(), sourceSize(), implied), source: { ...source, dpi } };
    const shift = await runTask('setupShift', undefined, { document: trial });
    // It was meant for the part that was open when it was given.
    if (partKey(useProject.getState()) !== part) return;
    cancelDetection();
    // The user may have worked on while the page was drawn.
    const before = settledDocument();
    const loaded = structuredClone(applySetup(text, before, sourceSize(), implied));
    const moved = followShift(loaded, shift) ?? [];
    edit('Load set-up', (draft) =>
      Object.assign(draft, loaded, { source: { ...source, dpi }, detection: newDetection(), borrowed: undefined }),
    );
    const lostCleaning = loaded.cleanups.length < before.cleanups.length;
    const note = lostCleaning ? ' Its page differs, so your cleaning was discarded. Undo brings it back.' : '';
    notify([`Loaded the frame, axes and columns of “${file.name}”.${note}`, moved, ...warnings].flat().join(' '));
  } catch (error) {
    if (!isAbort(error)) notifyError(`Cannot load “${file.name}”. ${messageOf(error)}`);
  }
}
