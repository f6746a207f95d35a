import { GRID_LAYER } from '../../tools/axes/grid';
import { AlignOverlay } from './AlignOverlay';
import { ColumnsOverlay } from './ColumnsOverlay';
import { CornersOverlay } from './CornersOverlay';
import { FrameOverlay, FrameOutline } from './FrameOverlay';
import { GridOverlay } from './GridOverlay';
import { ChangedColumnsOverlay, MarksOverlay } from './MarksOverlay';
import { ReadOutOverlay } from './ReadOutOverlay';
import { ScalesOverlay } from './ScalesOverlay';
import { StraightenOverlay } from './StraightenOverlay';
import { EndsOverlay, SweepOverlay } from './StrokeOverlays';
import type { OverlayEntry } from './entry';

export const LAYOUT_OVERLAYS: readonly OverlayEntry[] = [
  { id: 'frame', steps: ['image'], Overlay: FrameOverlay },
  { id: 'frame-outline', steps: ['columns', 'axes', 'clean'], Overlay: FrameOutline },
  { id: 'columns', steps: ['columns', 'axes'], Overlay: ColumnsOverlay },
  { id: 'scales', steps: ['axes'], Overlay: ScalesOverlay },
  { ...GRID_LAYER, Overlay: GridOverlay },
  { id: 'columns-of-a-mark', steps: ['axes'], Overlay: ChangedColumnsOverlay },
  { id: 'marks', steps: ['axes'], Overlay: MarksOverlay },
  { id: 'ends', steps: ['axes'], Overlay: EndsOverlay },
  { id: 'sweep', steps: ['columns'], Overlay: SweepOverlay },
  { id: 'straighten', steps: ['image'], Overlay: StraightenOverlay },
  { id: 'corners', steps: ['image'], Overlay: CornersOverlay },
  { id: 'align', steps: ['columns'], Overlay: AlignOverlay },
  { id: 'read-out', steps: ['columns', 'axes', 'clean', 'samples', 'review'], Overlay: ReadOutOverlay },
];
