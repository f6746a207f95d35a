import { SAMPLE_STEPS } from '../../tools/samples/activeSample';
import { CurvesOverlay } from './CurvesOverlay';
import { CandidatesOverlay, TallBarsOverlay } from './SampleHintsOverlay';
import { ActiveCellOverlay, SamplesOverlay } from './SamplesOverlay';
import { ZonesOverlay } from './ZonesOverlay';
import type { OverlayEntry } from './entry';

export const SAMPLE_OVERLAYS: readonly OverlayEntry[] = [
  { id: 'zones', steps: SAMPLE_STEPS, Overlay: ZonesOverlay },
  { id: 'curves', steps: SAMPLE_STEPS, Overlay: CurvesOverlay },
  { id: 'candidates', steps: ['samples'], Overlay: CandidatesOverlay },
  { id: 'tall-bars', steps: ['samples'], Overlay: TallBarsOverlay },
  { id: 'samples', steps: SAMPLE_STEPS, Overlay: SamplesOverlay },
  { id: 'active-cell', steps: SAMPLE_STEPS, Overlay: ActiveCellOverlay },
];
