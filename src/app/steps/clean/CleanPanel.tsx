import type { ComponentType, ReactElement } from 'react';
import { FindersSection } from './FindersSection';
import { InkSection } from './InkSection';
import { RemovedSection } from './RemovedSection';
import { SelectionSection } from './SelectionSection';

/** Top to bottom. A section that finds pixels hands them to `selectInk`; previewing and removing are shared. */
const SECTIONS: Record<string, ComponentType> = { InkSection, FindersSection, SelectionSection, RemovedSection };

export function CleanPanel(): ReactElement {
  return (
    <>
      {Object.entries(SECTIONS).map(([key, PanelSection]) => (
        <PanelSection key={key} />
      ))}
    </>
  );
}
