import type { RgbaImage } from '../raster/image';
import type { InkMap } from '../raster/ink';
import type { Box, Span } from '../space';
import type { ColumnKind } from './columnKinds';
import type { Column, Layer } from './document';
import type { RolePlane } from './roles';

/** Where a column lies and how it is drawn, in working pixels. */
export interface ColumnGeometry extends Pick<Column, 'stretch' | 'extent' | 'colour'> {
  id: string;
  kind: ColumnKind;
  start: number;
  end: number;
  /** The x from which fills and bars grow. */
  origin: number;
  /** False on a log axis, on one that does not reach zero, and before calibration. */
  originIsZero: boolean;
  /** 1 if values grow rightwards, -1 if leftwards. */
  direction: 1 | -1;
  exaggeration: number | null;
  /** Whole pixels by which the column is drawn lower than the frame says. */
  shift: number;
  /** Columns with short baselines that stand within this one. In their rows, it ends where they start. */
  insets?: { start: number; extent: Span }[];
  /** Empty unless the column is of a kind that has layers. */
  layers: Pick<Layer, 'id' | 'seed'>[];
}

/** The pixels and the layout that a reader works from. */
export interface Drawing {
  picture: RgbaImage;
  ink: InkMap;
  /** What the user's clean-up made of each pixel. */
  roles: RolePlane | null;
  frame: Box;
  columns: readonly ColumnGeometry[];
}
