import { InputError, messageOf } from '../../core/inputError';
import { newDocument, newId, type ProjectDocument } from '../../core/project/document';
import type { Size } from '../../core/space';
import { continueDetection, stagesOnOpening } from '../detect/run';
import { isAbort } from '../engine/abort';
import { startDeriving } from '../engine/derive';
import { trackJob } from '../engine/jobs';
import { sourceSize, startFollowingPage } from '../engine/pages';
import { PictureEngine } from '../engine/pictureEngine';
import { switchEngine } from '../engine/runTask';
import { startAutosave, useSaveState } from '../storage/autosave';
import { loadProject, type StoredPicture, saveProject } from '../storage/database';
import { initialFocus, type StepId, useFocus } from '../store/focus';
import { hideProject, settledDocument, showProject } from '../store/project';
import { clearMessages, notifyError } from '../ui/messages';
import { askForPage } from './PagePicker';

interface ProjectToOpen {
  id: string;
  document: ProjectDocument;
  file: Blob;
  isNew: boolean;
  step: StepId;
  /** The size that the picture must have for the document to fit it. */
  size?: Size;
}

const OPENING = 'Opening the picture';

let opening: AbortController | null = null;
let stopFollowers: (() => void)[] = [];

function mayLeave(): boolean {
  return useSaveState.getState().state !== 'failed' || window.confirm('This project is not saved. Leave it anyway?');
}

function release(): void {
  for (const stop of stopFollowers) stop();
  stopFollowers = [];
  switchEngine(null);
  useSaveState.setState({ state: 'saved' }, true);
}

/** Returns the picture if it could not be stored: the user can still work, and autosave tries again and says why. */
async function storeNew({ id, document, file }: ProjectToOpen, thumbnail: Blob): Promise<StoredPicture | null> {
  const picture = { file, thumbnail };
  return saveProject({ id, savedAt: Date.now(), document }, picture).then(
    () => null,
    () => picture,
  );
}

function checkSameSize(given: Size, needed: Size): void {
  if (given.width === needed.width && given.height === needed.height) return;
  throw new InputError(
    `That picture is ${given.width} × ${given.height} pixels. To keep your work it must be ${needed.width} × ${needed.height}, like the original.`,
  );
}

/** The picture is decoded in a worker of its own, so the open project is not touched unless that succeeds. */
async function enter(project: ProjectToOpen, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  const { source } = project.document;
  const engine = new PictureEngine(project.file);
  const close = (): void => engine.close();
  const decoding = <T>(work: () => Promise<T>): Promise<T> =>
    trackJob(
      OPENING,
      (cancelled) => {
        cancelled.addEventListener('abort', close);
        return work()
          .catch((error: unknown) => {
            throw isAbort(error) ? error : new InputError(`Cannot open “${source.fileName}”. ${messageOf(error)}`);
          })
          .finally(() => cancelled.removeEventListener('abort', close));
      },
      signal,
    );
  try {
    await decoding(() => engine.open());
    const page = project.isNew && engine.pageCount > 1 ? await askForPage(engine, null, signal) : source.page;
    if (page === null) return close();
    const { size, dpi } = await decoding(() => engine.showPage({ page, dpi: source.dpi }));
    if (project.size) checkSameSize(size, project.size);
    if (!mayLeave()) return close();
    const document = { ...project.document, source: { ...source, page, dpi } };
    const unstored = project.isNew ? await storeNew({ ...project, document }, await engine.thumbnail(page)) : null;
    signal.throwIfAborted();
    release();
    clearMessages();
    switchEngine(engine);
    showProject(project.id, document);
    useFocus.setState({ ...initialFocus, step: project.step });
    stopFollowers = [startFollowingPage(engine, size), startDeriving(size), startAutosave(project.id, unstored)];
    if (project.isNew) continueDetection();
  } catch (error) {
    close();
    throw error;
  }
}

/** Of several projects asked for in quick succession, the last one opens. A failure is shown, not thrown. */
async function open(load: () => Promise<ProjectToOpen>): Promise<void> {
  opening?.abort();
  opening = new AbortController();
  const { signal } = opening;
  const work = async (cancelled: AbortSignal): Promise<ProjectToOpen> => {
    const project = await load();
    cancelled.throwIfAborted();
    return project;
  };
  await trackJob(OPENING, work, signal)
    .then((project) => enter(project, signal))
    .catch(notifyError);
}

async function newProject(source: Blob | Response, document: ProjectDocument): Promise<ProjectToOpen> {
  // A copy, because a File stops being readable once it changes on disk.
  const file = new Blob([await source.arrayBuffer()]);
  return { id: newId(), document, file, isNew: true, step: initialFocus.step };
}

function documentToDetect(fileName: string): ProjectDocument {
  const document = newDocument(fileName);
  document.detection.pending = stagesOnOpening();
  return document;
}

export function openPicture(file: File): Promise<void> {
  return open(() => newProject(file, documentToDetect(file.name)));
}

/** Carries all work over to a retouched picture. That makes a new project, so the one on the original stays. */
export function openEditedPicture(file: File): Promise<void> {
  const before = settledDocument();
  const size = sourceSize() ?? undefined;
  const document = { ...before, name: `${before.name} (edited picture)`, source: newDocument(file.name).source };
  return open(async () => ({ ...(await newProject(file, document)), size }));
}

const EXAMPLE_FOLDER = `${import.meta.env.BASE_URL}example/`;
const EXAMPLE_PICTURE = 'simulated-lake.png';
export const EXAMPLE_URL = EXAMPLE_FOLDER + EXAMPLE_PICTURE;

async function fetchExample(): Promise<Response> {
  const response = await fetch(EXAMPLE_URL).catch(() => null);
  if (!response?.ok) throw new Error('The example could not be loaded from the server.');
  return response;
}

/** Returns the id that the project has if it opened. */
export async function openExample(): Promise<string> {
  const id = newId();
  const document = { ...documentToDetect(EXAMPLE_PICTURE), name: 'Simulated lake' };
  await open(async () => ({ ...(await newProject(await fetchExample(), document)), id }));
  return id;
}

export function openStored(id: string, step = initialFocus.step): Promise<void> {
  return open(async () => ({ id, ...(await loadProject(id)), isNew: false, step }));
}

export function closeProject(): void {
  if (!mayLeave()) return;
  opening?.abort();
  release();
  clearMessages();
  hideProject();
}
