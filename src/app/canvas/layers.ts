import { create } from 'zustand';
import type { StepId } from '../store/focus';

interface LayersState {
  /** The Clean step shows the ink in place of the picture. */
  showInk: boolean;
  /** By step and layer, where the user has overruled what the step shows. */
  switched: Partial<Record<`${StepId}/${string}`, boolean>>;
  /** By layer, from 0 to 1. */
  opacity: Partial<Record<string, number>>;
  /** The Review step shows the redrawn diagram in a pane of its own. */
  beside: boolean;
}

export const useLayers = create<LayersState>(() => ({ showInk: true, switched: {}, opacity: {}, beside: false }));

export interface LayerEntry {
  /** Also its name in the list of layers, with spaces for hyphens. */
  id: string;
  /** The steps that show it unless the user says otherwise. */
  steps: readonly StepId[];
}

export const PICTURE_LAYER: LayerEntry = {
  id: 'picture',
  steps: ['image', 'columns', 'axes', 'clean', 'samples', 'review'],
};
export const INK_LAYER: LayerEntry = { id: 'ink', steps: ['clean'] };
export const REDRAWN_LAYER: LayerEntry = { id: 'redrawn-diagram', steps: [] };

export function isShown({ showInk, switched }: LayersState, step: StepId, { id, steps }: LayerEntry): boolean {
  if (id === INK_LAYER.id && step === 'clean') return showInk;
  return switched[`${step}/${id}`] ?? steps.includes(step);
}

export function showLayer(step: StepId, { id }: LayerEntry, shown: boolean): void {
  if (id === INK_LAYER.id && step === 'clean') useLayers.setState({ showInk: shown });
  else useLayers.setState(({ switched }) => ({ switched: { ...switched, [`${step}/${id}`]: shown } }));
}
