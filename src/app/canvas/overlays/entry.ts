import type { ComponentType } from 'react';
import type { LayerEntry } from '../layers';
import type { OverlayProps } from '../Painting';

export interface OverlayEntry extends LayerEntry {
  Overlay: ComponentType<OverlayProps>;
}
