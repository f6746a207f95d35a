import { PICTURE_LAYER, REDRAWN_LAYER } from '../layers';
import { CLEAN_OVERLAYS } from './cleanOverlays';
import type { OverlayEntry } from './entry';
import { LAYOUT_OVERLAYS } from './layoutOverlays';
import { MarqueeOverlay } from './MarqueeOverlay';
import { QuestionOverlay } from './QuestionOverlay';
import { RedrawnOverlay } from './RedrawnOverlay';
import { SAMPLE_OVERLAYS } from './sampleOverlays';

/** Bottom to top. */
export const OVERLAYS: readonly OverlayEntry[] = [
  { ...REDRAWN_LAYER, Overlay: RedrawnOverlay },
  ...LAYOUT_OVERLAYS,
  ...CLEAN_OVERLAYS,
  ...SAMPLE_OVERLAYS,
  { id: 'question', steps: ['image', 'columns', 'axes', 'review'], Overlay: QuestionOverlay },
  { id: 'marquee', steps: PICTURE_LAYER.steps, Overlay: MarqueeOverlay },
];
