import type { ComponentType } from 'react';
import type { StepId } from '../../store/focus';
import type { OverlayProps } from '../Painting';
import { ColumnsOverlay } from './ColumnsOverlay';
import { CurvesOverlay } from './CurvesOverlay';
import { FrameOverlay, FrameOutline } from './FrameOverlay';
import { InkSelectionOverlay } from './InkSelectionOverlay';
import { MarksOverlay } from './MarksOverlay';
import { MarqueeOverlay } from './MarqueeOverlay';
import { ActiveCellOverlay, SamplesOverlay } from './SamplesOverlay';
import { ScalesOverlay } from './ScalesOverlay';
import { ZonesOverlay } from './ZonesOverlay';

interface OverlayEntry {
  id: string;
  steps: readonly StepId[];
  Overlay: ComponentType<OverlayProps>;
}

/** Bottom to top. */
export const OVERLAYS: readonly OverlayEntry[] = [
  { id: 'frame', steps: ['image'], Overlay: FrameOverlay },
  { id: 'frame-outline', steps: ['columns', 'axes', 'clean'], Overlay: FrameOutline },
  { id: 'columns', steps: ['columns', 'axes'], Overlay: ColumnsOverlay },
  { id: 'scales', steps: ['axes'], Overlay: ScalesOverlay },
  { id: 'marks', steps: ['axes'], Overlay: MarksOverlay },
  { id: 'ink-selection', steps: ['clean'], Overlay: InkSelectionOverlay },
  { id: 'zones', steps: ['samples'], Overlay: ZonesOverlay },
  { id: 'curves', steps: ['samples'], Overlay: CurvesOverlay },
  { id: 'samples', steps: ['samples'], Overlay: SamplesOverlay },
  { id: 'active-cell', steps: ['samples'], Overlay: ActiveCellOverlay },
  { id: 'marquee', steps: ['columns', 'axes', 'clean'], Overlay: MarqueeOverlay },
];
