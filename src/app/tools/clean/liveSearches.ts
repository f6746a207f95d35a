import { create } from 'zustand';
import { newId } from '../../../core/document/document';
import type { Box, Point } from '../../../core/space';
import { runTask } from '../../engine';
import { resetWithProject } from '../resetWithProject';
import { type Search, selectInk, useInkSelection } from './inkSelection';
import { type SelectionMode, type SelectionSettings, useSelectionSettings } from './settings';

/** The latest use of the colour wand or of a template, which follows the settings while it is in the selection. */
const useLiveSearch = create<{ search: Search | null; template: Box | null }>(() => ({
  search: null,
  template: null,
}));
resetWithProject(useLiveSearch);

function start(label: string, mode: SelectionMode, find: Search['find'], template: Box | null): void {
  const search: Search = { label, role: 'erase', key: newId(), mode, find };
  useLiveSearch.setState({ search, template });
  selectInk(search);
}

export function selectColour(at: Point, reach: number, mode: SelectionMode): void {
  const find: Search['find'] = (signal) => {
    const { source, tolerance, connected } = useSelectionSettings.getState();
    return runTask('pixelsOfColour', { source, at, reach, tolerance, connected }, { signal });
  };
  start('Colour', mode, find, null);
}

export function selectMatches(box: Box, mode: SelectionMode): void {
  const find: Search['find'] = (signal) => {
    const { source, threshold, partial } = useSelectionSettings.getState();
    return runTask('templateMatches', { source, box, threshold, partial }, { signal });
  };
  start('Template matches', mode, find, box);
}

export function tuneLiveSearch(change: Partial<SelectionSettings>): void {
  useSelectionSettings.setState(change);
  const { search } = useLiveSearch.getState();
  if (search && useInkSelection.getState().terms.some(({ key }) => key === search.key)) selectInk(search);
}

/** The box of the template whose matches are selected. */
export function useTemplate(): Box | null {
  const { search, template } = useLiveSearch();
  return useInkSelection(({ terms }) => terms.some(({ key }) => key === search?.key)) ? template : null;
}
