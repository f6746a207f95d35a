import { InkSelectionOverlay } from './InkSelectionOverlay';
import { SketchOverlay } from './SketchOverlay';
import { VeilOverlay } from './VeilOverlay';
import type { OverlayEntry } from './entry';

export const CLEAN_OVERLAYS: readonly OverlayEntry[] = [
  { id: 'veil', steps: ['clean'], Overlay: VeilOverlay },
  { id: 'ink-selection', steps: ['clean'], Overlay: InkSelectionOverlay },
  { id: 'sketch', steps: ['clean'], Overlay: SketchOverlay },
];
