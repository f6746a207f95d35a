import type { LayerEntry } from '../../canvas/layers';

export const GRID_LAYER: LayerEntry = { id: 'calibration-grid', steps: ['axes'] };
