import type { CleanupRole } from '../../../core/project/document';
import type { Runs } from '../../../core/raster/runs';
import { runTask } from '../../engine';

export interface Finder {
  /** What it finds, in the plural. It also names the removal. */
  label: string;
  role: CleanupRole;
  find(this: void): Promise<Runs>;
}

export const FINDERS: readonly Finder[] = [
  { label: 'Axes', role: 'line', find: () => runTask('axisPixels', undefined) },
  { label: 'Zone lines', role: 'line', find: () => runTask('zoneLinePixels', undefined) },
];
