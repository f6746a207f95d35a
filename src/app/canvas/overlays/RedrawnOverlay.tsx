import { type ReactElement, useMemo } from 'react';
import { drawnY } from '../../../core/document/drawnLevels';
import type { Point } from '../../../core/space';
import { PLOT_INK, plotColour } from '../../../formats/plot/colours';
import { plotColumns } from '../../../formats/plot/columns';
import { useDerived } from '../../store/derived';
import { useDocument } from '../../store/project';
import { type OverlayProps, Painting } from '../Painting';
import { PALETTE } from '../palette';
import type { Pen } from '../pen';

/** Over the picture, the fill lets the original show through. */
const FILL = { over: 0.45, alone: 1, paleShare: 0.25 };
/** Screen pixels from the baseline to a presence mark. */
const PRESENCE_OFFSET = 5;

/** The table as a diagram, in the place of the original. `alone`, it has no picture beneath it and brings its names. */
export function RedrawnOverlay({ viewport, alone }: OverlayProps & { alone?: boolean }): ReactElement | null {
  const document = useDocument((whole) => whole);
  const table = useDerived((derived) => derived.table);
  const columns = useMemo(() => (table ? plotColumns(document, table) : []), [document, table]);
  const { frame } = document;
  if (!frame) return null;

  const paint = (pen: Pen): void => {
    columns.forEach(({ figures, presences, origin, shift, stretch, layerNames }, index) => {
      const shifted = (points: Point[], dx = 0): Point[] =>
        points.map(({ x, y }) => ({ x: x + dx, y: drawnY({ shift, stretch }, y) }));
      for (const { style, layer, points } of figures) {
        // One strong colour shows against any original.
        const colour = alone || layerNames.length > 0 ? plotColour(columns, index, layer) : PALETTE.selected;
        const opacity = FILL[alone ? 'alone' : 'over'] * (style === 'pale' ? FILL.paleShare : 1);
        if (style !== 'line') pen.polygon(shifted(points), colour, opacity);
        if (style === 'line' || !alone) pen.lines([shifted(points)], { colour, width: style === 'line' ? 1.5 : 1 });
      }
      pen.dots(shifted(presences, PRESENCE_OFFSET / viewport.zoom), { colour: PALETTE.presence, radius: 2.5 });
      if (!alone) return;
      pen.verticals([origin], frame.top + shift, frame.bottom + shift, { colour: PLOT_INK, width: 0.75 });
    });
    const headings = columns.map(({ heading, start, shift }) => ({
      text: heading,
      at: { x: start, y: Math.min(frame.top, frame.top + shift) },
    }));
    if (alone) pen.headings(headings.sort((a, b) => a.at.x - b.at.x));
  };
  return <Painting viewport={viewport} paint={paint} />;
}
