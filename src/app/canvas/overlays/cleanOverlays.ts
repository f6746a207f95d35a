import { InkSelectionOverlay } from './InkSelectionOverlay';
import { SearchOverlay } from './SearchOverlay';
import { SketchOverlay } from './SketchOverlay';
import { VeilOverlay } from './VeilOverlay';
import type { OverlayEntry } from './entry';

export const CLEAN_OVERLAYS: readonly OverlayEntry[] = [
  { id: 'veil', steps: ['clean'], Overlay: VeilOverlay },
  { id: 'ink-selection', steps: ['clean'], Overlay: InkSelectionOverlay },
  { id: 'search-box-and-examples', steps: ['clean'], Overlay: SearchOverlay },
  { id: 'sketch', steps: ['clean'], Overlay: SketchOverlay },
];
