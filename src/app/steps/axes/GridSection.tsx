import type { ReactElement } from 'react';
import { isShown, showLayer, useLayers } from '../../canvas/layers';
import { GRID_LAYER } from '../../tools/axes/grid';
import { Checkbox, Hint, Section } from '../../ui';

export function GridSection(): ReactElement {
  const shown = useLayers((layers) => isShown(layers, 'axes', GRID_LAYER));
  return (
    <Section title="Check the axes">
      <Checkbox label="Calibration grid" checked={shown} onChange={(to) => showLayer('axes', GRID_LAYER, to)} />
      <Hint>
        Each dashed line should meet the printed tick of its value. Green dots are the ticks that marks snap to.
      </Hint>
    </Section>
  );
}
