import { create } from 'zustand';
import type { Scope } from '../../../../workers/tasks/cleanScope';
import { stageInputs } from '../../../core/pipeline/pipeline';
import type { Box, Point } from '../../../core/space';
import { useProject } from '../../store/project';
import { resetWithProject } from '../resetWithProject';

export type Way = 'finders' | 'regions' | 'shapes' | 'similar';

interface SearchSettings {
  tab: 'select' | 'ink' | 'view';
  way: Way;
  /** Where regions, shapes and profiles are looked for. */
  scope: Scope;
  /** The last box that was dragged, kept while another scope is chosen. */
  box: Box | null;
  /** A pixel of each feature that was clicked as an example. */
  examples: Point[];
  /** By how much a profile may differ from an example's, in percent. */
  difference: number;
}

export const useSearchSettings = create<SearchSettings>(() => ({
  tab: 'select',
  way: 'finders',
  scope: 'frame',
  box: null,
  examples: [],
  difference: 30,
}));
resetWithProject(useSearchSettings);

// Places mean nothing once the picture is turned or cropped.
useProject.subscribe((now, before) => {
  const [a, b] = [now, before].map(({ history }) => JSON.stringify(stageInputs.picture(history.present)));
  if (a !== b) useSearchSettings.setState({ scope: 'frame', box: null, examples: [] });
});
