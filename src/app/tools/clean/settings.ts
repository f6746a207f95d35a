import { create } from 'zustand';
import type { SelectionSource } from '../../../../workers/tasks/cleanSource';
import { resetWithProject } from '../resetWithProject';

export type SelectionMode = 'replace' | 'add' | 'subtract' | 'intersect';

export interface SelectionSettings {
  source: SelectionSource;
  mode: SelectionMode;
  /** Diameter, in pixels of the picture. */
  brushSize: number;
  tolerance: number;
  connected: boolean;
  /** The least correlation of a template match, in percent. */
  threshold: number;
  partial: boolean;
  showMatchMap: boolean;
  colourParts: boolean;
  circleTinyBits: boolean;
  /** Of the selection, in percent. */
  opacity: number;
}

export const useSelectionSettings = create<SelectionSettings>(() => ({
  source: 'ink',
  mode: 'replace',
  brushSize: 12,
  tolerance: 30,
  connected: true,
  threshold: 75,
  partial: false,
  showMatchMap: false,
  colourParts: false,
  circleTinyBits: true,
  opacity: 100,
}));

resetWithProject(useSelectionSettings);
