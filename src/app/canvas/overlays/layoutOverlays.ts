import { ColumnsOverlay } from './ColumnsOverlay';
import { FrameOverlay, FrameOutline } from './FrameOverlay';
import { MarksOverlay } from './MarksOverlay';
import { ScalesOverlay } from './ScalesOverlay';
import type { OverlayEntry } from './entry';

export const LAYOUT_OVERLAYS: readonly OverlayEntry[] = [
  { id: 'frame', steps: ['image'], Overlay: FrameOverlay },
  { id: 'frame-outline', steps: ['columns', 'axes', 'clean'], Overlay: FrameOutline },
  { id: 'columns', steps: ['columns', 'axes'], Overlay: ColumnsOverlay },
  { id: 'scales', steps: ['axes'], Overlay: ScalesOverlay },
  { id: 'marks', steps: ['axes'], Overlay: MarksOverlay },
];
