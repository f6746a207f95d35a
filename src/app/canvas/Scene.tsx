import type { ReactElement } from 'react';
import { Group, Layer } from 'react-konva';
import { useFocus } from '../store/focus';
import { INK_LAYER, isShown, type LayerEntry, PICTURE_LAYER, useLayers } from './layers';
import { OVERLAYS } from './overlays';
import type { OverlayProps } from './Painting';
import { SharpStage } from './SharpStage';
import { Paper, PictureTiles } from './tiles/PictureTiles';

/** The picture and the overlays of the open step. They are separate layers, so that a drag redraws no tiles. */
export function Scene({ viewport }: OverlayProps): ReactElement | null {
  const step = useFocus((focus) => focus.step);
  const layers = useLayers();
  if (viewport.width === 0 || viewport.height === 0) return null;
  const ifShown = (entry: LayerEntry, content: ReactElement): ReactElement | false =>
    isShown(layers, step, entry) && (
      <Group key={entry.id} opacity={layers.opacity[entry.id] ?? 1}>
        {content}
      </Group>
    );
  return (
    <SharpStage viewport={viewport}>
      <Layer listening={false}>
        <Paper viewport={viewport} />
        {ifShown(PICTURE_LAYER, <PictureTiles viewport={viewport} layer="picture" />)}
        {ifShown(INK_LAYER, <PictureTiles viewport={viewport} layer="ink" />)}
      </Layer>
      <Layer listening={false}>{OVERLAYS.map((entry) => ifShown(entry, <entry.Overlay viewport={viewport} />))}</Layer>
    </SharpStage>
  );
}
