import { create } from 'zustand';
import { newId } from '../../core/document/document';
import { cancelGesture, editAutomatically, settledDocument, useProject } from '../store/project';
import { type StoredPicture, storageProblem } from './connection';
import { copyName, newSave, type Save, saveProject } from './database';
import { clearJournal, writeJournal } from './journal';
import { onChangeElsewhere } from './otherTabs';

export interface SaveState {
  state: 'saved' | 'saving' | 'failed';
  /** Why it failed. */
  reason: string;
  /** `outdated`: another tab has changed the project. `copied`: so has this one, which has gone on in a copy. */
  conflict: 'outdated' | 'copied' | null;
}

const SAVED: SaveState = { state: 'saved', reason: '', conflict: null };

export const useSaveState = create<SaveState>(() => SAVED);

/** Saves the open project after every undo step. IndexedDB runs the writes in the order in which they start. */
export class Autosave {
  private latest = settledDocument();
  /** The last revision known to be stored, and those of ours that have followed it. */
  private revisions: string[];
  /** The picture goes with every write until one has succeeded. */
  private storedPicture: StoredPicture | null;
  private unsaved: Save | null = null;
  private readonly listening = new AbortController();

  /** `revision` is null for a project that is not in the database yet. */
  constructor(
    private id: string,
    revision: string | null,
    private picture: StoredPicture,
  ) {
    this.revisions = revision === null ? [] : [revision];
    this.storedPicture = revision === null ? null : picture;
    const { signal } = this.listening;
    const unsubscribe = useProject.subscribe(() => {
      if (settledDocument() !== this.latest) void this.save();
    });
    signal.addEventListener('abort', unsubscribe);
    onChangeElsewhere((changed) => changed === this.id && this.report({ conflict: 'outdated' }), signal);
    window.addEventListener('pagehide', () => this.journal(), { signal });
    window.addEventListener('beforeunload', (event) => this.warnOfLoss(event), { signal });
    useSaveState.setState(SAVED);
    if (revision === null) void this.save();
  }

  get thumbnailPage(): number {
    return this.picture.page;
  }

  setThumbnail(thumbnail: Blob, page: number): void {
    this.picture = { ...this.picture, thumbnail, page };
    if (useSaveState.getState().conflict !== 'outdated') void this.save();
  }

  /** They are stored with the next edit, which is the one that uses them. */
  setAddedFiles(added: Record<string, Blob>): void {
    this.picture = { ...this.picture, added };
  }

  async save(): Promise<void> {
    this.latest = settledDocument();
    const { picture, id } = this;
    const save = newSave(id, this.latest, this.revisions);
    const { revision } = save.stored;
    this.revisions = [...this.revisions, revision];
    this.unsaved = save;
    if (useSaveState.getState().state !== 'failed') this.report({ state: 'saving' });
    try {
      if (!(await saveProject(save, picture === this.storedPicture ? null : picture))) {
        if (this.unsaved === save) this.goOnInCopy();
        return;
      }
      clearJournal(revision);
      // What we heard of was our own save, finished by another tab from the journal.
      if (useSaveState.getState().conflict === 'outdated') this.report({ conflict: null });
      this.storedPicture = picture;
      this.revisions = this.revisions.slice(Math.max(0, this.revisions.indexOf(revision)));
      if (this.unsaved !== save) return;
      this.unsaved = null;
      this.report({ state: 'saved' });
    } catch (error) {
      if (this.unsaved === save) this.report({ state: 'failed', reason: storageProblem(error) });
    }
  }

  stop(): void {
    this.journal();
    this.listening.abort();
    useSaveState.setState(SAVED);
  }

  private report(change: Partial<SaveState>): void {
    if (!this.listening.signal.aborted) useSaveState.setState(change);
  }

  /** Both tabs' work is kept without a question, which a user who closes the tab would never answer. */
  private goOnInCopy(): void {
    // Once the project is closed, the journal makes the copy.
    if (this.listening.signal.aborted) return;
    this.id = newId();
    this.revisions = [];
    this.storedPicture = null;
    this.report({ conflict: 'copied' });
    cancelGesture();
    useProject.setState({ id: this.id });
    // Like any edit, this one is saved.
    editAutomatically('Rename project', (draft) => void (draft.name = copyName(draft.name)), settledDocument());
  }

  private journal(): void {
    if (this.unsaved) writeJournal(this.unsaved);
  }

  private warnOfLoss(event: Event): void {
    // What is typed in a field counts once the field is left, and leaving the page does not do that.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    if (
      this.storedPicture?.added !== this.picture.added ||
      !this.storedPicture ||
      useSaveState.getState().state === 'failed'
    )
      event.preventDefault();
  }
}
