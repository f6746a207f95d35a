import { type ReactElement, useEffect, useRef } from 'react';
import { useActiveTool } from '../../tools';
import { tuneLiveSearch } from '../../tools/clean/liveSearches';
import { useSelectionSettings } from '../../tools/clean/settings';
import { Checkbox, Row, Section, Select, Slider } from '../../ui';
import styles from './clean.module.css';

const SOURCES = [
  { value: 'ink', label: 'Ink' },
  { value: 'greys', label: 'Ink, by its greys' },
  { value: 'picture', label: 'Whole picture' },
  { value: 'removed', label: 'Removed ink' },
] as const;

const MODES = [
  { value: 'replace', label: 'Replace' },
  { value: 'add', label: 'Add' },
  { value: 'subtract', label: 'Subtract' },
  { value: 'intersect', label: 'Intersect' },
] as const;

const TOOLS_WITH_OPTIONS = ['brush', 'colour-wand', 'template'];

export function ToolSection(): ReactElement {
  const tool = useActiveTool();
  const settings = useSelectionSettings();
  const set = useSelectionSettings.setState;
  const options = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (TOOLS_WITH_OPTIONS.includes(tool.id)) options.current?.scrollIntoView({ block: 'nearest' });
  }, [tool]);
  return (
    <Section title={tool.label}>
      <div ref={options} className={styles.options}>
        <Row>
          <Select
            label="Select from"
            value={settings.source}
            options={SOURCES}
            onChange={(source) => set({ source })}
          />
          <Select label="Mode" value={settings.mode} options={MODES} onChange={(mode) => set({ mode })} />
        </Row>
        {tool.id === 'brush' && (
          <Slider
            label="Brush size"
            unit="px"
            min={1}
            max={100}
            value={settings.brushSize}
            onChange={(brushSize) => set({ brushSize })}
          />
        )}
        {tool.id === 'colour-wand' && (
          <>
            <Slider
              label="Tolerance"
              min={0}
              max={255}
              value={settings.tolerance}
              onChange={(tolerance) => tuneLiveSearch({ tolerance })}
            />
            <Checkbox
              label="Whole plot, not only the patch"
              checked={!settings.connected}
              onChange={(whole) => tuneLiveSearch({ connected: !whole })}
            />
          </>
        )}
        {tool.id === 'template' && (
          <>
            <Slider
              label="Least correlation"
              unit="%"
              min={20}
              max={100}
              value={settings.threshold}
              onChange={(threshold) => tuneLiveSearch({ threshold })}
            />
            <Checkbox
              label="Partial matches too"
              checked={settings.partial}
              onChange={(partial) => tuneLiveSearch({ partial })}
            />
            <Checkbox
              label="Show the correlation map"
              checked={settings.showMatchMap}
              onChange={(showMatchMap) => set({ showMatchMap })}
            />
          </>
        )}
      </div>
    </Section>
  );
}
