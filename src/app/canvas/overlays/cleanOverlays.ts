import { InkSelectionOverlay } from './InkSelectionOverlay';
import type { OverlayEntry } from './entry';

export const CLEAN_OVERLAYS: readonly OverlayEntry[] = [
  { id: 'ink-selection', steps: ['clean'], Overlay: InkSelectionOverlay },
];
