import { produce } from 'immer';
import { create } from 'zustand';
import { newDocument, type ProjectDocument } from '../../core/document/document';
import { noteUserEdit } from '../../core/document/edits/detection';
import { outdatesKept } from '../../core/pipeline/keeping';
import { cancelPreview, type History, previewState, recordState, startHistory, stepBack, stepForward } from './history';

/** Changes a draft of the document in place, as the functions of `core/document/edits` do. */
export type Recipe = (draft: ProjectDocument) => void;

interface ProjectState {
  /** Null on the start screen, where the document is an empty stand-in. */
  id: string | null;
  history: History<ProjectDocument>;
}

const closed: ProjectState = { id: null, history: startHistory(newDocument('')) };

export const useProject = create<ProjectState>(() => closed);

export function useDocument<T>(select: (document: ProjectDocument) => T): T {
  return useProject((state) => select(state.history.present));
}

export function currentDocument(): ProjectDocument {
  return useProject.getState().history.present;
}

/** The document without the gesture in progress: what is saved, read and exported. */
export function settledDocument(): ProjectDocument {
  const { beforeGesture, present } = useProject.getState().history;
  return beforeGesture ?? present;
}

export function showProject(id: string, document: ProjectDocument): void {
  useProject.setState({ id, history: startHistory(document) });
}

export function hideProject(): void {
  useProject.setState(closed);
}

function change(next: (history: History<ProjectDocument>) => History<ProjectDocument>): void {
  useProject.setState((state) => ({ history: next(state.history) }));
}

function apply(document: ProjectDocument, recipe: Recipe): ProjectDocument {
  // The block drops what the recipe returns, which immer would take for a new document.
  const edited = produce(document, (draft) => {
    recipe(draft);
  });
  if (edited === document || !edited.kept || !outdatesKept(document, edited)) return edited;
  return produce(edited, (draft) => {
    delete draft.kept;
  });
}

/** For each amended document, the one that an edit gave. */
const unamended = new WeakMap<ProjectDocument, ProjectDocument>();

/** Changes the document without an undo step: for what follows from it, such as its reading, and for the part that is open. */
export function amend(next: (document: ProjectDocument) => ProjectDocument): void {
  const { history } = useProject.getState();
  const present = history.beforeGesture === null ? next(history.present) : history.present;
  if (present === history.present) return;
  unamended.set(present, unamended.get(history.present) ?? history.present);
  useProject.setState({ history: { ...history, present } });
}

/** One undo step that no recipe makes: it changes the project's parts, or a kept reading. */
export function replaceProject(label: string, document: ProjectDocument): void {
  change((history) => recordState(cancelPreview(history), label, document));
}

/** Tells the open part from every other, of any project. */
export function partKey({ id, history }: ProjectState): string {
  return `${id}/${history.present.partId ?? ''}`;
}

function applyByHand(document: ProjectDocument, recipe: Recipe): ProjectDocument {
  const edited = apply(document, recipe);
  return apply(edited, (draft) => noteUserEdit(draft, document, edited));
}

/** An edit that is not the user's. It joins the step that led to `earlier`, if nothing has happened since. */
export function editAutomatically(label: string, recipe: Recipe, earlier: ProjectDocument | null): void {
  change((history) => {
    const present = apply(history.present, recipe);
    const origin = (document: ProjectDocument): ProjectDocument => unamended.get(document) ?? document;
    return earlier && origin(history.present) === origin(earlier)
      ? { ...history, present }
      : recordState(history, label, present);
  });
}

/** One undo step. */
export function edit(label: string, recipe: Recipe): void {
  change((history) => recordState(history, label, applyByHand(history.present, recipe)));
}

/** Shows the state of a gesture in progress. Each call starts again from the document before the gesture. */
export function previewGesture(recipe: Recipe): void {
  change((history) => previewState(history, applyByHand(history.beforeGesture ?? history.present, recipe)));
}

export function commitGesture(label: string): void {
  change((history) => recordState(history, label, history.present));
}

export function cancelGesture(): void {
  change(cancelPreview);
}

/** An edit in the middle of a drag would end the drag. */
export function gestureEnded(): Promise<void> {
  return new Promise((resolve) => {
    const unsubscribe = useProject.subscribe(check);
    check();

    function check(): void {
      if (useProject.getState().history.beforeGesture !== null) return;
      unsubscribe();
      resolve();
    }
  });
}

export function undo(): void {
  change(stepBack);
}

export function redo(): void {
  change(stepForward);
}
