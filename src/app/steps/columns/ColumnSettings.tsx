import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { COLUMN_KINDS, type Column, type ColumnKind } from '../../../core/project/document';
import { MIN_COLUMN_WIDTH, moveBaseline, setColumnEnd, setColumnKind } from '../../../core/project/edits/columns';
import { type Action, ActionButton, useActions } from '../../actions';
import { edit } from '../../store/project';
import { deleteSelectedColumns, idsOf, useSelectedColumns } from '../../tools/columns/columnSelection';
import { NumberField, Row, Section, Select } from '../../ui';
import { counted } from '../step';

export const KIND_LABELS: Record<ColumnKind, string> = {
  area: 'Area',
  line: 'Line',
  bars: 'Bars',
  'rounded-bars': 'Rounded bars',
  stacked: 'Stacked areas',
};

function Bounds({ column: { id, start, end } }: { column: Column }): ReactElement {
  const setEnd = (x: number | null): void => edit('Move right edge', (draft) => setColumnEnd(draft, id, x));
  return (
    <Row>
      <NumberField
        label="Baseline"
        unit="px"
        decimals={1}
        min={0}
        value={start}
        onCommit={(x) => edit('Move baseline', (draft) => moveBaseline(draft, id, x))}
      />
      <NumberField
        label="Right edge"
        unit="px"
        placeholder="Automatic"
        decimals={1}
        min={Math.ceil(start + MIN_COLUMN_WIDTH)}
        value={end}
        onCommit={setEnd}
        onClear={() => setEnd(null)}
      />
    </Row>
  );
}

export function ColumnSettings(): ReactElement | null {
  const selected = useSelectedColumns();
  const remove: Action = {
    id: 'delete-columns',
    label: 'Delete the selected columns',
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    enabled: selected.length > 0,
    run: deleteSelectedColumns,
  };
  useActions([remove]);
  if (selected.length === 0) return null;
  const [first] = selected;
  return (
    <Section title={`${counted(selected.length, 'column')} selected`} aside={<ActionButton action={remove} iconOnly />}>
      <Select
        label="Drawn as"
        value={selected.every(({ kind }) => kind === first.kind) ? first.kind : null}
        options={COLUMN_KINDS.map((value) => ({ value, label: KIND_LABELS[value] }))}
        onChange={(kind) => edit('Set column kind', (draft) => setColumnKind(draft, idsOf(selected), kind))}
      />
      {selected.length === 1 && <Bounds key={first.id} column={first} />}
    </Section>
  );
}
