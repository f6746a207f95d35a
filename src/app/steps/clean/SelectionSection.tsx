import { Eraser } from 'lucide-react';
import type { ReactElement } from 'react';
import { areaOfRuns } from '../../../core/raster/runs';
import { type Action, ActionButton, useActions } from '../../actions';
import { clearInkSelection, removeSelectedInk, useInkSelection } from '../../tools/clean/inkSelection';
import { Hint, Row, Section } from '../../ui';
import { counted } from '../step';

export function SelectionSection(): ReactElement {
  const selection = useInkSelection((state) => state.selection);
  const enabled = selection !== null;
  const remove: Action = {
    id: 'remove-ink',
    label: 'Remove',
    icon: Eraser,
    keys: ['Delete', 'Backspace'],
    enabled,
    run: removeSelectedInk,
  };
  const deselect: Action = { id: 'deselect-ink', label: 'Deselect', keys: ['Escape'], enabled, run: clearInkSelection };
  useActions([remove, deselect]);
  return (
    <Section title="Selection">
      <Hint>
        {selection
          ? `${selection.label}: ${counted(areaOfRuns(selection.runs), 'pixel')}, shown in blue. Check that no curve is among them.`
          : 'Find lines above, or pick lettering and specks on the picture. Nothing goes until you remove it.'}
      </Hint>
      <Row>
        <ActionButton action={remove} variant="primary" />
        <ActionButton action={deselect} />
      </Row>
    </Section>
  );
}
