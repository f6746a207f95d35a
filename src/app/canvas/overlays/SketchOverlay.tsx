import type { ReactElement } from 'react';
import { useActiveTool } from '../../tools';
import { useTemplate } from '../../tools/clean/liveSearches';
import { useSketch } from '../../tools/clean/selectionTools';
import { useSelectionSettings } from '../../tools/clean/settings';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';
import { useView } from '../view';
import { circle } from './circle';

const OUTLINE = { colour: PALETTE.layout, dash: [4, 3] };

/** The shape being drawn, the brush's tip and the template's box. */
export function SketchOverlay({ viewport }: OverlayProps): ReactElement {
  const shape = useSketch((sketch) => sketch.shape);
  const template = useTemplate();
  const brushing = useActiveTool().id === 'brush';
  const tip = useView(({ pointer }) => (brushing ? pointer : null));
  const brushSize = useSelectionSettings((settings) => settings.brushSize);
  const paint = (pen: Pen): void => {
    if (template) pen.outline(template, { colour: PALETTE.selected, width: 1.5 });
    if (tip) pen.lines([circle(tip, brushSize / 2)], { colour: PALETTE.layout });
    if (shape?.type === 'box') {
      pen.fill([shape.box], PALETTE.layout, 0.12);
      pen.outline(shape.box, OUTLINE);
    }
    if (shape?.type === 'polygon') pen.lines([[...shape.points, shape.points[0]]], OUTLINE);
    if (shape?.type === 'stroke')
      pen.lines([shape.points], { colour: PALETTE.layout, width: 2 * shape.radius * viewport.zoom, opacity: 0.35 });
  };
  return <Painting viewport={viewport} paint={paint} />;
}
