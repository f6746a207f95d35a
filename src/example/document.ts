import { newColumn, newDocument, type ProjectDocument } from '../core/document/document';
import { COLUMNS, DEPTH_NAME, DEPTH_TICKS, FRAME, type Tick } from './layout';

function outerTicks(ticks: readonly Tick[]): Tick[] {
  return [ticks[0], ticks[ticks.length - 1]];
}

/** The example as it is once a user has marked its frame, columns and axes exactly, and cleaned nothing. */
export function exampleDocument(): ProjectDocument {
  return {
    ...newDocument('simulated-lake.png'),
    frame: FRAME,
    depthAxis: { name: DEPTH_NAME, marks: outerTicks(DEPTH_TICKS), log: false },
    columns: COLUMNS.map(({ name, start, end, ticks }) => ({
      ...newColumn(start),
      name,
      end,
      scale: { type: 'own', marks: outerTicks(ticks), log: false },
    })),
  };
}
