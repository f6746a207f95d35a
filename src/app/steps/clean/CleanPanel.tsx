import type { ComponentType, ReactElement } from 'react';
import { EditsSection } from './EditsSection';
import { FindersSection } from './FindersSection';
import { InkSection } from './InkSection';
import { SelectionSection } from './SelectionSection';
import { ToolSection } from './ToolSection';

/** Top to bottom. A section that finds pixels hands them to `selectInk`; previewing and applying are shared. */
const SECTIONS: Record<string, ComponentType> = {
  SelectionSection,
  ToolSection,
  FindersSection,
  EditsSection,
  InkSection,
};

export function CleanPanel(): ReactElement {
  return (
    <>
      {Object.entries(SECTIONS).map(([key, PanelSection]) => (
        <PanelSection key={key} />
      ))}
    </>
  );
}
