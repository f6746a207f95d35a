import type { ReactElement } from 'react';
import { Shape } from 'react-konva';
import { Pen } from './pen';
import type { Viewport } from './viewport';

/** Every overlay is drawn twice, in the canvas and in the magnifier, each with its own viewport. */
export interface OverlayProps {
  viewport: Viewport;
}

/** One Konva node, however much it draws. Tools do their own hit-testing, so it takes no events. */
export function Painting({ viewport, paint }: OverlayProps & { paint: (pen: Pen) => void }): ReactElement {
  return <Shape listening={false} sceneFunc={(context) => paint(new Pen(context, viewport))} />;
}
