import { CLEAN_OVERLAYS } from './cleanOverlays';
import type { OverlayEntry } from './entry';
import { LAYOUT_OVERLAYS } from './layoutOverlays';
import { MarqueeOverlay } from './MarqueeOverlay';
import { SAMPLE_OVERLAYS } from './sampleOverlays';

/** Bottom to top. */
export const OVERLAYS: readonly OverlayEntry[] = [
  ...LAYOUT_OVERLAYS,
  ...CLEAN_OVERLAYS,
  ...SAMPLE_OVERLAYS,
  { id: 'marquee', steps: ['image', 'columns', 'axes', 'clean', 'samples'], Overlay: MarqueeOverlay },
];
