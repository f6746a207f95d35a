import type { ReactElement } from 'react';
import { Layer } from 'react-konva';
import styles from './DiagramCanvas.module.css';
import { RedrawnOverlay } from './overlays/RedrawnOverlay';
import { ActiveCellOverlay } from './overlays/SamplesOverlay';
import type { OverlayProps } from './Painting';
import { SharpStage } from './SharpStage';
import { Paper } from './tiles/PictureTiles';

/** It has the size and the viewport of the canvas beside it, so the two pan and zoom together. */
export function RedrawnPane({ viewport }: OverlayProps): ReactElement {
  return (
    <div className={styles.beside} role="img" aria-label="Redrawn diagram">
      {viewport.width > 0 && viewport.height > 0 && (
        <SharpStage viewport={viewport}>
          <Layer listening={false}>
            <Paper viewport={viewport} />
            <RedrawnOverlay viewport={viewport} alone />
            <ActiveCellOverlay viewport={viewport} />
          </Layer>
        </SharpStage>
      )}
    </div>
  );
}
