import type { ReactElement } from 'react';
import { stageInputs } from '../../../core/pipeline/pipeline';
import { useTask } from '../../engine';
import { useDocument } from '../../store/project';
import { useTemplate } from '../../tools/clean/liveSearches';
import { useSelectionSettings } from '../../tools/clean/settings';
import { type OverlayProps, Painting } from '../Painting';
import type { Pen } from '../pen';
import { toScreen } from '../viewport';

/** The features in colours of their own, and the correlation map of a template. */
export function VeilOverlay({ viewport }: OverlayProps): ReactElement {
  const { source, partial, colourParts, showMatchMap } = useSelectionSettings();
  const box = useTemplate();
  const version = useDocument((document) => JSON.stringify(stageInputs.cleaned(document)));
  const parts = useTask('partColours', colourParts ? source : null, version);
  const matches = useTask('matchMap', showMatchMap && box ? { source, box, partial } : null, version);
  const paint = ({ context }: Pen): void => {
    context.globalAlpha = 1;
    context.imageSmoothingEnabled = viewport.zoom < 1;
    for (const { result } of [parts, matches]) {
      if (!result) continue;
      const { left, top, right, bottom } = result.box;
      const { x, y } = toScreen(viewport, { x: left, y: top });
      context.drawImage(result.bitmap, x, y, (right - left) * viewport.zoom, (bottom - top) * viewport.zoom);
    }
  };
  return <Painting viewport={viewport} paint={paint} />;
}
