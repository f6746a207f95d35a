import type { ComponentType } from 'react';
import type { StepId } from '../../store/focus';
import type { OverlayProps } from '../Painting';

export interface OverlayEntry {
  id: string;
  steps: readonly StepId[];
  Overlay: ComponentType<OverlayProps>;
}
