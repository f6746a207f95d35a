import { type ReactElement, useEffect } from 'react';
import { closeMark } from '../../tools/axes/marks';
import { Prerequisite } from '../Prerequisite';
import { AxisHelp } from './AxisHelp';
import { DepthSection } from './DepthSection';
import { ScalesSection } from './ScalesSection';
import { SelectedScale } from './SelectedScale';

export function AxesPanel(): ReactElement {
  useEffect(() => closeMark, []);
  return (
    <Prerequisite needs="columns">
      <DepthSection />
      <ScalesSection />
      <SelectedScale />
      <AxisHelp />
    </Prerequisite>
  );
}
