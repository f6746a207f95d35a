import { CopyCheck, Scan } from 'lucide-react';
import type { Point } from '../../../core/space';
import { runTask } from '../../engine';
import { notifyError } from '../../ui';
import { marqueeDrag } from '../gestures';
import type { Tool } from '../tool';
import { selectInk, useInkSelection } from './inkSelection';
import { useSearchSettings } from './searchSettings';

const SIMILAR = 'similar';

/** The examples last as long as the selection that they made. */
export function useExamples(): readonly Point[] {
  const examples = useSearchSettings((settings) => settings.examples);
  return useInkSelection(({ terms }) => terms.some(({ key }) => key === SIMILAR)) ? examples : [];
}

useInkSelection.subscribe((now, before) => {
  const [is, was] = [now, before].map(({ terms }) => terms.some(({ key }) => key === SIMILAR));
  if (was && !is) useSearchSettings.setState({ examples: [] });
});

export function selectSimilar(): void {
  const { scope, examples, difference } = useSearchSettings.getState();
  selectInk({
    label: 'Similar features',
    role: 'erase',
    key: SIMILAR,
    find: (signal) => runTask('similarPixels', { scope, examples, difference }, { signal }),
  });
}

async function toggleExample(at: Point, reach: number): Promise<void> {
  const { scope } = useSearchSettings.getState();
  const example = await runTask('exampleAt', { scope, at, reach });
  if (!example) return;
  const { examples } = useSearchSettings.getState();
  const others = examples.filter(({ x, y }) => x !== example.x || y !== example.y);
  useSearchSettings.setState({
    tab: 'select',
    way: 'similar',
    examples: others.length < examples.length ? others : [...others, example],
  });
  selectSimilar();
}

export const similarTool: Tool = {
  id: 'select-similar',
  label: 'Select similar',
  icon: CopyCheck,
  key: 's',
  steps: ['clean'],
  cursor: () => 'crosshair',
  hint: 'Click a few examples to select all features like them. Click one again to drop it.',
  press: ({ at, margin }) => ({ click: () => void toggleExample(at, margin).catch(notifyError) }),
};

export const searchBoxTool: Tool = {
  id: 'search-box',
  label: 'Search box',
  icon: Scan,
  key: 'q',
  steps: ['clean'],
  cursor: () => 'crosshair',
  hint: 'Drag the box in which regions, shapes and similar features are looked for.',
  press: ({ at }) =>
    marqueeDrag(at, (box) =>
      useSearchSettings.setState(({ way }) => ({
        scope: box,
        box,
        tab: 'select',
        way: way === 'finders' ? 'regions' : way,
      })),
    ),
};
