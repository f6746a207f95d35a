import type { ReactElement } from 'react';
import { DetectButton } from '../../detect/DetectButton';
import { useSnapping } from '../../tools/snapping';
import { Section } from '../../ui';
import { Prerequisite } from '../Prerequisite';
import { BaselineProposal } from './BaselineProposal';
import { ColumnList } from './ColumnList';
import { ColumnSettings } from './ColumnSettings';
import { NamesSection } from './NamesSection';

export function ColumnsPanel(): ReactElement {
  useSnapping();
  return (
    <Prerequisite needs="frame">
      <BaselineProposal />
      <ColumnList />
      <ColumnSettings />
      <NamesSection />
      <Section title="Detection">
        <DetectButton stages={['columns', 'scales', 'names']}>Detect the columns</DetectButton>
      </Section>
    </Prerequisite>
  );
}
