import { CircleOff, Plus, RotateCcw, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Correction } from '../../../core/project/document';
import { correctCell, deleteSamples } from '../../../core/project/edits/samples';
import { FLAG_REASONS } from '../../../core/project/reading';
import type { TableCell, TableRow, TableSeries } from '../../../core/project/table';
import { type Action, ActionButton, useActions } from '../../actions';
import { useDerived } from '../../store/derived';
import { useFocus } from '../../store/focus';
import { edit } from '../../store/project';
import { spreadText } from '../../table/cellText';
import { setPresent } from '../../table/tableEdits';
import { useActiveTarget } from '../../tools/samples/activeSample';
import { Button, Hint, Row, Section } from '../../ui';
import { rounded } from '../step';

const DELETE_KEYS = ['Delete', 'Backspace'];

function deselect(): void {
  useFocus.setState({ activeCell: null });
}

function ValueSection({ row, series, cell }: { row: TableRow; series: TableSeries; cell: TableCell }): ReactElement {
  const correct = (label: string, correction: Correction | null): void =>
    edit(label, (draft) => correctCell(draft, row, series.id, correction));
  const clear: Action = {
    id: 'delete-value',
    label: 'Set to 0',
    icon: CircleOff,
    keys: DELETE_KEYS,
    enabled: cell.value !== 0,
    run: () => correct('Delete value', { type: 'value', value: 0 }),
  };
  useActions([clear]);
  return (
    <Section title={series.name}>
      <p>{cell.value === null ? 'This column has no scale yet.' : `${rounded(cell.value)} ${spreadText(cell)}`}</p>
      {cell.occurrence && <Hint>A presence mark: seen, but too rare to draw.</Hint>}
      {cell.flags.map((flag) => (
        <Hint key={flag} tone="warning">
          {FLAG_REASONS[flag]}
        </Hint>
      ))}
      <Row>
        <ActionButton action={clear} />
        <Button icon={RotateCcw} disabled={!cell.edited} onClick={() => correct('Read value again', null)}>
          Read again
        </Button>
      </Row>
      <Row>
        <Button icon={Plus} disabled={cell.occurrence} onClick={() => setPresent(row, series.id)}>
          Mark as present
        </Button>
      </Row>
    </Section>
  );
}

export function ActiveCellSection(): ReactElement | null {
  const target = useActiveTarget();
  const table = useDerived((derived) => derived.table);
  const remove: Action = {
    id: 'delete-sample',
    label: 'Delete sample',
    icon: Trash2,
    keys: target?.series === null ? DELETE_KEYS : [],
    run() {
      if (target) edit('Delete sample', (draft) => deleteSamples(draft, [target.row]));
      deselect();
    },
  };
  useActions([remove, { id: 'deselect-cell', label: 'Deselect', keys: ['Escape'], enabled: !!target, run: deselect }]);
  if (!target || !table) return null;
  const { row, series } = target;
  return (
    <>
      {series !== null && <ValueSection row={row} series={table.series[series]} cell={row.cells[series]} />}
      <Section title={row.depth === null ? 'Selected sample' : `Sample at ${rounded(row.depth)}`}>
        <Row>
          <ActionButton action={remove} />
        </Row>
      </Section>
    </>
  );
}
