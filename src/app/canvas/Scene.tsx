import type { ReactElement } from 'react';
import { Layer, Stage } from 'react-konva';
import { useFocus } from '../store/focus';
import { OVERLAYS } from './overlays';
import type { OverlayProps } from './Painting';
import { PictureTiles } from './tiles/PictureTiles';

/** The picture and the overlays of the open step. They are separate layers, so that a drag redraws no tiles. */
export function Scene({ viewport }: OverlayProps): ReactElement | null {
  const step = useFocus((focus) => focus.step);
  if (viewport.width === 0 || viewport.height === 0) return null;
  return (
    <Stage width={viewport.width} height={viewport.height} listening={false}>
      <Layer listening={false}>
        <PictureTiles viewport={viewport} />
      </Layer>
      <Layer listening={false}>
        {OVERLAYS.filter(({ steps }) => steps.includes(step)).map(({ id, Overlay }) => (
          <Overlay key={id} viewport={viewport} />
        ))}
      </Layer>
    </Stage>
  );
}
