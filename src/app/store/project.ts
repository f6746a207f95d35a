import { produce } from 'immer';
import { create } from 'zustand';
import { newDocument, type ProjectDocument } from '../../core/document/document';
import { noteUserEdit } from '../../core/document/edits/detection';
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
  return produce(document, (draft) => {
    recipe(draft);
  });
}

function applyByHand(document: ProjectDocument, recipe: Recipe): ProjectDocument {
  const edited = apply(document, recipe);
  return apply(edited, (draft) => noteUserEdit(draft, document, edited));
}

/** An edit that is not the user's. It joins the step that led to `earlier`, if nothing has happened since. */
export function editAutomatically(label: string, recipe: Recipe, earlier: ProjectDocument | null): void {
  change((history) => {
    const present = apply(history.present, recipe);
    return history.present === earlier ? { ...history, present } : recordState(history, label, present);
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

export function undo(): void {
  change(stepBack);
}

export function redo(): void {
  change(stepForward);
}
