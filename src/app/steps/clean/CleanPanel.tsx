import { lazy, type ReactElement, Suspense } from 'react';
import { useLayers } from '../../canvas/layers';
import { useSearchSettings } from '../../tools/clean/searchSettings';
import { Segmented } from '../../ui';
import styles from './clean.module.css';
import { EditsSection } from './EditsSection';
import { FindSection } from './FindSection';
import { SelectionSection } from './SelectionSection';
import { ToolSection } from './ToolSection';
import { ViewSection } from './ViewSection';

const InkSection = lazy(async () => ({ default: (await import('./InkSection')).InkSection }));

const TABS = [
  { value: 'select', label: 'Select' },
  { value: 'ink', label: 'Ink' },
  { value: 'view', label: 'View' },
] as const;

/** A section that finds pixels hands them to `selectInk`; previewing and applying are shared. */
export function CleanPanel(): ReactElement {
  const tab = useSearchSettings((settings) => settings.tab);
  return (
    <>
      <SelectionSection />
      <div className={styles.tabs}>
        <Segmented
          label="Settings to show"
          hideLabel
          value={tab}
          options={TABS}
          onChange={(chosen) => {
            useSearchSettings.setState({ tab: chosen });
            if (chosen === 'ink') useLayers.setState({ showInk: true });
          }}
        />
      </div>
      {tab === 'select' && (
        <>
          <FindSection />
          <ToolSection />
          <EditsSection />
        </>
      )}
      <Suspense>{tab === 'ink' && <InkSection />}</Suspense>
      {tab === 'view' && <ViewSection />}
    </>
  );
}
