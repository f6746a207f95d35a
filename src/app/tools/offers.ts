import { create } from 'zustand';
import { edit, type Recipe, useProject } from '../store/project';

export interface Offer {
  /** What the edit did. */
  text: string;
  /** What could follow from it. Each is one more undo step. */
  choices: { label: string; recipe: Recipe }[];
}

export const useOffer = create<{ offer: Offer | null }>(() => ({ offer: null }));

export function dropOffer(): void {
  useOffer.setState({ offer: null });
}

useProject.subscribe((now, before) => {
  const hasMovedOn =
    now.history.past !== before.history.past || now.history.present.partId !== before.history.present.partId;
  if (hasMovedOn && useOffer.getState().offer) dropOffer();
});

/** Follows an edit, and stands until the next. With no choices it shows nothing. */
export function offer(text: string, choices: (Offer['choices'][number] | false)[]): void {
  const open = choices.filter((choice) => choice !== false);
  if (open.length > 0) useOffer.setState({ offer: { text, choices: open } });
}

export function takeOffer({ label, recipe }: Offer['choices'][number]): void {
  dropOffer();
  edit(label, recipe);
}
