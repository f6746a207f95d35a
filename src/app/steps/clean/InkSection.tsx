import type { ReactElement } from 'react';
import { useLayers } from '../../canvas/layers';
import { Hint, Section, Segmented } from '../../ui';

const VIEWS = [
  { value: 'ink', label: 'Ink mask' },
  { value: 'picture', label: 'Picture' },
];

export function InkSection(): ReactElement {
  const showInk = useLayers((layers) => layers.showInk);
  return (
    <Section title="Ink">
      <Segmented
        label="Show"
        hideLabel
        value={showInk ? 'ink' : 'picture'}
        options={VIEWS}
        onChange={(view) => useLayers.setState({ showInk: view === 'ink' })}
      />
      <Hint>In the mask, black is read and pale orange has been removed. Only the inside of the frame matters.</Hint>
    </Section>
  );
}
