import type { Source } from '../../core/document/document';
import { partsOf } from '../../core/document/parts';
import type { PictureEngine } from '../engine/pictureEngine';
import { Autosave, useSaveState } from '../storage/autosave';
import { type StoredPicture, storageProblem } from '../storage/connection';
import { replayJournal } from '../storage/journal';
import { downloadProject } from '../storage/projectFile';
import { settledDocument, useProject } from '../store/project';
import { notifyError } from '../ui/messages';

let open: { autosave: Autosave; engine: PictureEngine } | null = null;

/** Keeps the card on the start screen showing the page of the first part. */
function followPage(engine: PictureEngine, autosave: Autosave): () => void {
  const firstSource = (): Source => partsOf(settledDocument())[0].source;
  let wanted = `${firstSource().file}/${autosave.thumbnailPage}`;
  function follow(): void {
    const { page, file } = firstSource();
    const place = `${file}/${page}`;
    if (place === wanted) return;
    wanted = place;
    engine.thumbnail(page, file).then(
      (thumbnail) => wanted === place && open?.autosave === autosave && autosave.setThumbnail(thumbnail, page),
      // It is drawn when the project is next opened.
      () => {},
    );
  }
  follow();
  return useProject.subscribe(follow);
}

/** Saves the open project until the function that it returns is called. `revision` is null if it is not stored yet. */
export function startSaving(
  id: string,
  revision: string | null,
  picture: StoredPicture,
  engine: PictureEngine,
): () => void {
  const autosave = new Autosave(id, revision, picture);
  open = { autosave, engine };
  const unsubscribe = followPage(engine, autosave);
  return () => {
    unsubscribe();
    autosave.stop();
    open = null;
  };
}

export function saveAddedFiles(): void {
  open?.autosave.setAddedFiles(open.engine.added);
}

export function saveAgain(): void {
  void open?.autosave.save();
}

export function downloadOpenProject(): void {
  if (open) downloadProject(settledDocument(), open.engine.file, open.engine.added).catch(notifyError);
}

export function mayLeave(): boolean {
  return useSaveState.getState().state !== 'failed' || window.confirm('This project is not saved. Leave it anyway?');
}

/** Comes before the database is read. Returns what the user must be told of the saves that closed pages left. */
export function finishLeftSaves(): Promise<string[]> {
  return replayJournal().then(
    (copies) =>
      copies.map((name) => `Two tabs changed one project. The last changes of the closed one are in “${name}”.`),
    (error: unknown) => [
      `The last changes to a project are kept aside until they can be saved. ${storageProblem(error)}`,
    ],
  );
}
