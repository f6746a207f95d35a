import { CircleOff, FoldVertical, Magnet, Plus, RotateCcw, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../../core/counted';
import { FLAG_REASONS } from '../../../core/document/reading';
import type { TableCell } from '../../../core/table/table';
import { type Action, ActionButton, useActions } from '../../actions';
import { useDerived } from '../../store/derived';
import { spreadText } from '../../table/cellText';
import { activateCell } from '../../tools/samples/activeSample';
import { deselect, type Selection, useSelection } from '../../tools/samples/selection';
import {
  correctSelection,
  deleteSelectedSamples,
  fitSelection,
  mergeSelectedSamples,
} from '../../tools/samples/selectionEdits';
import { Button, Hint, Section, Select } from '../../ui';
import { rounded } from '../../ui/numberText';
import styles from './SamplesPanel.module.css';

const DELETE_KEYS = ['Delete', 'Backspace'];

function CellFacts({ cell }: { cell: TableCell }): ReactElement {
  const lack = cell.empty ? 'This column has no sample at this level.' : 'This column has no scale yet.';
  return (
    <>
      <p>{cell.value === null ? lack : `${rounded(cell.value)} ${spreadText(cell)}`}</p>
      {cell.occurrence && <Hint>A presence mark: seen, but too rare to draw.</Hint>}
      {cell.flags.map((flag) => (
        <Hint key={flag} tone="warning">
          {FLAG_REASONS[flag]}
        </Hint>
      ))}
    </>
  );
}

function FitButton(): ReactElement {
  return (
    <Button icon={Magnet} title="Takes the traced edge at the level of the sample" onClick={() => fitSelection()}>
      Fit to curve
    </Button>
  );
}

function Values({ rows, series, facts }: Selection & { facts: boolean }): ReactElement {
  const all = useDerived(({ table }) => table?.series);
  const columns = series.map((one) => all?.indexOf(one) ?? 0);
  const cells = rows.flatMap((row) => columns.map((column) => row.cells[column]));
  const clear: Action = {
    id: 'delete-value',
    label: 'Set to 0',
    icon: CircleOff,
    keys: DELETE_KEYS,
    enabled: cells.some(({ value }) => value !== 0),
    run: () => correctSelection('Set to 0', { type: 'value', value: 0 }),
  };
  useActions([clear]);
  const layers = cells.length === 1 ? (all?.filter(({ columnId }) => columnId === series[0].columnId) ?? []) : [];
  return (
    <Section title={cells.length === 1 ? series[0].name : counted(cells.length, 'value')}>
      {facts && cells.length === 1 && <CellFacts cell={cells[0]} />}
      {layers.length > 1 && (
        <Select
          label="Layer to drag or draw"
          value={series[0].id}
          options={layers.map(({ id, name }) => ({ value: id, label: name }))}
          onChange={(id) => activateCell(rows[0].id, id)}
        />
      )}
      <div className={styles.buttons}>
        <ActionButton action={clear} />
        <Button
          icon={RotateCcw}
          disabled={!cells.some(({ edited }) => edited)}
          onClick={() => correctSelection('Read again', null)}
        >
          Read again
        </Button>
        <FitButton />
        <Button
          icon={Plus}
          title="Seen, but too rare to draw"
          disabled={cells.every(({ occurrence }) => occurrence)}
          onClick={() => correctSelection('Mark as present', { type: 'occurrence' })}
        >
          Present
        </Button>
      </div>
    </Section>
  );
}

function Samples({ rows, depths }: Selection): ReactElement {
  const [{ depth }] = rows;
  const several = rows.length > 1;
  const remove: Action = {
    id: 'delete-sample',
    label: several ? 'Delete samples' : 'Delete sample',
    icon: Trash2,
    keys: depths ? DELETE_KEYS : [],
    run: deleteSelectedSamples,
  };
  const merge: Action = {
    id: 'merge-samples',
    label: 'Merge',
    icon: FoldVertical,
    keys: ['m'],
    enabled: several,
    run: mergeSelectedSamples,
  };
  useActions([remove, merge, { id: 'deselect-cell', label: 'Deselect', keys: ['Escape'], run: deselect }]);
  const single = depth === null ? 'Selected sample' : `Sample at ${rounded(depth)}`;
  return (
    <Section title={several ? `${counted(rows.length, 'sample')} selected` : single}>
      <div className={styles.buttons}>
        <ActionButton action={remove} />
        {several && <ActionButton action={merge} />}
        {depths && <FitButton />}
      </div>
    </Section>
  );
}

/** What can be done with the selected cells and their samples. `facts` also gives a cell's value and flags. */
export function ActiveCellSection({ facts = true }: { facts?: boolean }): ReactElement | null {
  const selection = useSelection();
  if (selection.rows.length === 0) return null;
  return (
    <>
      {!selection.depths && selection.series.length > 0 && <Values {...selection} facts={facts} />}
      <Samples {...selection} />
    </>
  );
}
