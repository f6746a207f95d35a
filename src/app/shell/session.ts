import { newDocument, newId, type ProjectDocument } from '../../core/document/document';
import { withParts } from '../../core/document/parts';
import { workingSize } from '../../core/document/transform';
import { InputError, messageOf } from '../../core/inputError';
import type { Size } from '../../core/space';
import { tableProblems } from '../../core/table/table';
import { checkFileSize } from '../../formats/bytes/limits';
import { checkImageSize } from '../../formats/image/common/limits';
import { isProject } from '../../formats/project';
import { blobsOfFiles } from '../../formats/project/files';
import { isStraditize } from '../../formats/straditize';
import { stagesOnOpening } from '../detect/run';
import { isAbort } from '../engine/abort';
import { startDeriving } from '../engine/derive';
import { trackJob } from '../engine/jobs';
import { openEngine, sourceSize, startFollowingPage } from '../engine/pages';
import { PictureEngine } from '../engine/pictureEngine';
import { readSavedWork } from '../engine/readSavedWork';
import { switchEngine } from '../engine/runTask';
import { askForDiagrams, type Picked } from '../parts/ArticlePicker';
import { detectParts, pickedParts } from '../parts/partActions';
import type { StoredPicture } from '../storage/connection';
import { loadProject, newSave, saveProject } from '../storage/database';
import { askToPersist } from '../storage/persistence';
import { initialFocus, type StepId, useFocus } from '../store/focus';
import { hideProject, settledDocument, showProject } from '../store/project';
import { clearMessages, notifyError } from '../ui/messages';
import { type Example, fetchExample } from './examples';
import { startTellingOfNewReadings } from './keptNotices';
import { finishLeftSaves, mayLeave, startSaving } from './saving';

interface ProjectToOpen {
  id: string;
  document: ProjectDocument;
  file: Blob;
  /** The files of further parts, by their ids. */
  added?: Record<string, Blob>;
  /** The diagram, if the user has picked it already. */
  picked?: Picked;
  /** Null for a project that is not in the database yet. */
  stored: { revision: string; picture: StoredPicture } | null;
  /** Whether the document was made for the file's page and needs no detection. */
  isSavedWork: boolean;
  step: StepId;
  /** Shown once it is open. */
  warnings?: string[];
  /** The size that the picture must have for the document to fit it. */
  size?: Size;
}

const OPENING = 'Opening the picture';

let opening: AbortController | null = null;
let stopFollowers: (() => void)[] = [];

function release(): void {
  for (const stop of stopFollowers) stop();
  stopFollowers = [];
  switchEngine(null);
}

/** The revision is null if the project could not be stored: the user can still work, and autosave says why. */
async function storeNew(
  { id, document, file, added }: ProjectToOpen,
  thumbnail: Blob,
): Promise<{ revision: string | null; picture: StoredPicture }> {
  askToPersist();
  const picture = { file, added, thumbnail, page: document.source.page };
  const save = newSave(id, document, []);
  const isSaved = await saveProject(save, picture).catch(() => false);
  return { revision: isSaved ? save.stored.revision : null, picture };
}

function cannotOpen(name: string): (error: unknown) => never {
  return (error) => {
    throw isAbort(error) ? error : new InputError(`Cannot open “${name}”. ${messageOf(error)}`);
  };
}

function checkSameSize(given: Size, needed: Size): void {
  if (given.width === needed.width && given.height === needed.height) return;
  throw new InputError(
    `That picture is ${given.width} × ${given.height} pixels. To keep your work it must be ${needed.width} × ${needed.height}, like the original.`,
  );
}

/** The project's document, on the diagrams that the user picks if the file has pages to choose from. Null if they pick none. */
async function chosenDocument(
  project: ProjectToOpen,
  engine: PictureEngine,
  signal: AbortSignal,
): Promise<ProjectDocument | null> {
  const { document, isSavedWork, size } = project;
  const { fileName, file } = document.source;
  if (!project.picked && (isSavedWork || engine.pageCount(file) === 1)) return document;
  const picked =
    project.picked ?? (await askForDiagrams({ title: 'Which diagram?', engine, file, mayJoin: !size }, signal));
  if (!picked) return null;
  // A retouched picture takes over the work that was done on the original.
  if (size) return { ...document, source: { ...document.source, page: picked.places[0].page } };
  return withParts(document, pickedParts({ fileName }, picked), 0);
}

/** The picture is decoded in a worker of its own, so the open project is not touched unless that succeeds. */
async function enter(project: ProjectToOpen, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  const { fileName } = project.document.source;
  const engine = new PictureEngine(project.file, project.added);
  const close = (): void => engine.close();
  const decoding = <T>(work: () => Promise<T>): Promise<T> =>
    trackJob(
      OPENING,
      (cancelled) => {
        cancelled.addEventListener('abort', close);
        return work()
          .catch(cannotOpen(project.isSavedWork ? project.document.name : fileName))
          .finally(() => cancelled.removeEventListener('abort', close));
      },
      signal,
    );
  try {
    if (!project.isSavedWork && project.document.detection.pending.length > 0) engine.expectDetection();
    await decoding(() => engine.open());
    const chosen = await chosenDocument(project, engine, signal);
    if (chosen === null) return close();
    const { source, transform } = chosen;
    const { size, dpi } = await decoding(async () => {
      const shown = await engine.showPage(source);
      checkImageSize(workingSize(transform, shown.size));
      return shown;
    });
    if (project.size) checkSameSize(size, project.size);
    if (!mayLeave()) return close();
    const document = { ...chosen, source: { ...source, dpi } };
    const { revision, picture } =
      project.stored ?? (await storeNew({ ...project, document }, await engine.thumbnail(source.page, source.file)));
    signal.throwIfAborted();
    release();
    clearMessages();
    switchEngine(engine);
    showProject(project.id, document);
    useFocus.setState({ ...initialFocus, step: project.step });
    stopFollowers = [
      startFollowingPage(engine, size),
      startDeriving(size),
      startSaving(project.id, revision, picture, engine),
      startTellingOfNewReadings(),
    ];
    project.warnings?.forEach(notifyError);
    if (!project.isSavedWork) detectParts();
  } catch (error) {
    close();
    throw error;
  }
}

/** Of several projects asked for in quick succession, the last one opens. A failure is shown, not thrown. */
async function open(load: (signal: AbortSignal) => Promise<ProjectToOpen>): Promise<void> {
  opening?.abort();
  opening = new AbortController();
  const { signal } = opening;
  const work = async (cancelled: AbortSignal): Promise<ProjectToOpen> => {
    const project = await load(cancelled);
    cancelled.throwIfAborted();
    return project;
  };
  await trackJob(OPENING, work, signal)
    .then((project) => enter(project, signal))
    .catch(notifyError);
}

/** Projects keep a copy, because a File stops being readable once it changes on disk. */
async function bytesOf(file: File): Promise<Uint8Array<ArrayBuffer>> {
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

function newProject(file: Blob, document: ProjectDocument): ProjectToOpen {
  return { id: newId(), document, file, stored: null, isSavedWork: false, step: initialFocus.step };
}

function documentToDetect(fileName: string): ProjectDocument {
  const document = newDocument(fileName);
  document.detection.pending = stagesOnOpening();
  return document;
}

async function projectOf(file: File, signal: AbortSignal): Promise<ProjectToOpen> {
  const bytes = await bytesOf(file);
  if (!isProject(bytes) && !isStraditize(bytes)) return newProject(new Blob([bytes]), documentToDetect(file.name));
  const { document, original, added } = await readSavedWork(file, signal);
  const step = tableProblems(document).length === 0 ? 'review' : initialFocus.step;
  return {
    ...newProject(new Blob([original as Uint8Array<ArrayBuffer>]), document),
    added: blobsOfFiles(added),
    isSavedWork: true,
    step,
  };
}

/** A picture, a project file or a straditize file. Each becomes a new project, so none replaces stored work. */
export function openFile(file: File): Promise<void> {
  return open((signal) => projectOf(file, signal).catch(cannotOpen(file.name)));
}

/** Carries all work over to a retouched picture. That makes a new project, so the one on the original stays. */
export function openEditedPicture(file: File): Promise<void> {
  const { kept: _kept, ...before } = settledDocument();
  const [size, engine] = [sourceSize() ?? undefined, openEngine()];
  const document = { ...before, name: `${before.name} (edited picture)`, source: newDocument(file.name).source };
  return open(async () => {
    const edited = new Blob([await bytesOf(file)]);
    if (!before.parts || !engine) return { ...newProject(edited, document), size };
    // The other parts still need their files.
    const source = { ...document.source, file: newId() };
    return {
      ...newProject(engine.file, { ...document, source }),
      added: { ...engine.added, [source.file]: edited },
      size,
    };
  });
}

/** Another diagram of the open part's file becomes a project of its own, so the one that is open stays as it is. */
export function openOtherDiagram(file: Blob, picked: Picked): Promise<void> {
  const document = documentToDetect(settledDocument().source.fileName);
  document.name += `, page ${picked.places[0].page}`;
  return open(async () => ({ ...newProject(file, document), picked }));
}

/** Returns the id that the project has if it opened. */
export async function openExample(example: Example): Promise<string> {
  const id = newId();
  const document = { ...documentToDetect(example.fileName), name: example.name };
  await open(async () => ({ ...newProject(await fetchExample(example), document), id }));
  return id;
}

export function openStored(id: string, step = initialFocus.step): Promise<void> {
  return open(async () => {
    const warnings = await finishLeftSaves();
    const { document, ...stored } = await loadProject(id);
    return {
      id,
      document,
      file: stored.picture.file,
      added: stored.picture.added,
      stored,
      isSavedWork: true,
      step,
      warnings,
    };
  });
}

export function closeProject(): void {
  if (!mayLeave()) return;
  opening?.abort();
  release();
  clearMessages();
  hideProject();
}
