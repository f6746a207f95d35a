import { CurvesOverlay } from './CurvesOverlay';
import { ActiveCellOverlay, SamplesOverlay } from './SamplesOverlay';
import { ZonesOverlay } from './ZonesOverlay';
import type { OverlayEntry } from './entry';

export const SAMPLE_OVERLAYS: readonly OverlayEntry[] = [
  { id: 'zones', steps: ['samples'], Overlay: ZonesOverlay },
  { id: 'curves', steps: ['samples'], Overlay: CurvesOverlay },
  { id: 'samples', steps: ['samples'], Overlay: SamplesOverlay },
  { id: 'active-cell', steps: ['samples'], Overlay: ActiveCellOverlay },
];
