import type { ReactElement } from 'react';
import { useCalibrationGrid } from '../../tools/axes/grid';
import { Checkbox, Hint, Section } from '../../ui';

export function GridSection(): ReactElement {
  const { shown } = useCalibrationGrid();
  return (
    <Section title="Check the axes">
      <Checkbox
        label="Calibration grid"
        checked={shown}
        onChange={(to) => useCalibrationGrid.setState({ shown: to })}
      />
      <Hint>
        The dashed lines stand at round values, and should run through the printed ticks. Green dots are the ticks that
        marks snap to.
      </Hint>
    </Section>
  );
}
