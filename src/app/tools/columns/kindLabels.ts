import type { ColumnKind } from '../../../core/document/columnKinds';

export const KIND_LABELS: Record<ColumnKind, string> = {
  area: 'Area',
  line: 'Line',
  bars: 'Bars',
  'rounded-bars': 'Rounded bars',
  stacked: 'Stacked areas',
  points: 'Markers alone',
  lines: 'Several curves',
};
