import { type ReactElement, useEffect } from 'react';
import { DetectButton } from '../../detect/DetectButton';
import { closeMark } from '../../tools/axes/marks';
import { useSnapping } from '../../tools/snapping';
import { Section } from '../../ui';
import { Prerequisite } from '../Prerequisite';
import { AgesSection } from './AgesSection';
import { AxisHelp } from './AxisHelp';
import { BorrowSection } from './BorrowSection';
import { DepthChoice } from './DepthChoice';
import { DepthSection } from './DepthSection';
import { GridSection } from './GridSection';
import { LabelsSection } from './LabelsSection';
import { ScalesSection } from './ScalesSection';
import { SelectedScale } from './SelectedScale';

export function AxesPanel(): ReactElement {
  useEffect(() => closeMark, []);
  useSnapping();
  return (
    <Prerequisite needs="columns">
      <DepthChoice />
      <DepthSection />
      <ScalesSection />
      <SelectedScale />
      <BorrowSection />
      <AgesSection />
      <LabelsSection />
      <Section title="Detection">
        <DetectButton stages={['scales']}>Read the axes</DetectButton>
      </Section>
      <GridSection />
      <AxisHelp />
    </Prerequisite>
  );
}
