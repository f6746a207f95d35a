import { type ReactElement, useEffect } from 'react';
import { closeMark } from '../../tools/axes/marks';
import { useSnapping } from '../../tools/snapping';
import { Prerequisite } from '../Prerequisite';
import { AxisHelp } from './AxisHelp';
import { DepthSection } from './DepthSection';
import { GridSection } from './GridSection';
import { ScalesSection } from './ScalesSection';
import { SelectedScale } from './SelectedScale';

export function AxesPanel(): ReactElement {
  useEffect(() => closeMark, []);
  useSnapping();
  return (
    <Prerequisite needs="columns">
      <DepthSection />
      <ScalesSection />
      <SelectedScale />
      <GridSection />
      <AxisHelp />
    </Prerequisite>
  );
}
