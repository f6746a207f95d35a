import type { ReactElement } from 'react';
import { useLayers } from '../../canvas/layers';
import { useSelectionSettings } from '../../tools/clean/settings';
import { Checkbox, Hint, Section, Segmented, Slider } from '../../ui';

const VIEWS = [
  { value: 'ink', label: 'Ink mask' },
  { value: 'picture', label: 'Picture' },
];

export function ViewSection(): ReactElement {
  const showInk = useLayers((layers) => layers.showInk);
  const settings = useSelectionSettings();
  const set = useSelectionSettings.setState;
  return (
    <Section title="View">
      <Segmented
        label="Show"
        hideLabel
        value={showInk ? 'ink' : 'picture'}
        options={VIEWS}
        onChange={(view) => useLayers.setState({ showInk: view === 'ink' })}
      />
      <Hint>
        In the mask, black is read and pale orange has been removed. Pink is marked as exaggeration, green as
        occurrences and violet as a layer.
      </Hint>
      <Checkbox
        label="Colour each feature"
        checked={settings.colourParts}
        onChange={(colourParts) => set({ colourParts })}
      />
      <Checkbox
        label="Circle tiny selected bits"
        checked={settings.circleTinyBits}
        onChange={(circleTinyBits) => set({ circleTinyBits })}
      />
      <Slider
        label="Opacity of the selection"
        unit="%"
        min={10}
        max={100}
        value={settings.opacity}
        onChange={(opacity) => set({ opacity })}
      />
    </Section>
  );
}
