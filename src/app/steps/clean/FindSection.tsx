import { type ComponentType, lazy, type ReactElement, Suspense } from 'react';
import { chooseTool } from '../../tools';
import { useSearchSettings, type Way } from '../../tools/clean/searchSettings';
import { searchBoxTool, similarTool } from '../../tools/clean/searchTools';
import { SELECTION_TOOLS } from '../../tools/clean/selectionTools';
import { Row, Section, Select } from '../../ui';
import { Finders } from './Finders';

const WAYS: Record<Way, { label: string; Controls: ComponentType }> = {
  finders: { label: 'Lines and parts', Controls: Finders },
  regions: { label: 'Regions', Controls: lazy(async () => ({ default: (await import('./Regions')).Regions })) },
  shapes: {
    label: 'Shape filter',
    Controls: lazy(async () => ({ default: (await import('./ShapeFilter')).ShapeFilter })),
  },
  similar: { label: 'Select similar', Controls: lazy(async () => ({ default: (await import('./Similar')).Similar })) },
};

const SCOPES = [
  { value: 'frame', label: 'In the frame' },
  { value: 'picture', label: 'Everywhere' },
  { value: 'box', label: 'In a box' },
] as const;

export function FindSection(): ReactElement {
  const { way, scope, box } = useSearchSettings();
  const { Controls } = WAYS[way];
  return (
    <Section title="Find">
      <Row>
        <Select
          label="Find by"
          hideLabel
          value={way}
          options={(Object.keys(WAYS) as Way[]).map((value) => ({ value, label: WAYS[value].label }))}
          onChange={(chosen) => {
            useSearchSettings.setState({ way: chosen });
            if (chosen === 'similar') chooseTool(similarTool);
            else if (way === 'similar') chooseTool(SELECTION_TOOLS[0]);
          }}
        />
        {way !== 'finders' && (
          <Select
            label="Where to look"
            hideLabel
            value={typeof scope === 'string' ? scope : 'box'}
            options={SCOPES}
            onChange={(chosen) => {
              useSearchSettings.setState({ scope: chosen === 'box' ? (box ?? scope) : chosen });
              if (chosen === 'box') chooseTool(searchBoxTool);
            }}
          />
        )}
      </Row>
      <Suspense>
        <Controls />
      </Suspense>
    </Section>
  );
}
