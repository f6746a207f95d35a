import { Copy, DecimalsArrowRight, Plus, RotateCcw, Trash2 } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { counted } from '../../core/counted';
import { missingAges } from '../../core/table/ageWarning';
import { denseRecord } from '../../core/table/denseWarning';
import type { Table } from '../../core/table/table';
import { type Action, ActionButton } from '../actions';
import { readAgain } from '../engine/derive';
import { useDerived } from '../store/derived';
import { useFocus } from '../store/focus';
import { useDocument } from '../store/project';
import { type Selection, useSelection } from '../tools/samples/selection';
import { correctSelection } from '../tools/samples/selectionEdits';
import { Button, IconButton } from '../ui';
import { cellNote } from './cellText';
import { copyWithHeadings, useDecimalComma } from './clipboard';
import { type Position, positionOf } from './position';
import { SampleGrid } from './SampleGrid';
import gridStyles from './SampleGrid.module.css';
import styles from './SampleTable.module.css';
import { insertSample, removeSelectedSamples } from './tableEdits';

function tableActions(table: Table, active: Position | null, { rows, series }: Selection): Action[] {
  const columns = series.map((one) => table.series.indexOf(one));
  return [
    {
      id: 'table-copy',
      label: 'Copy with headings',
      icon: Copy,
      enabled: table.rows.length > 0,
      run: copyWithHeadings,
    },
    {
      id: 'table-restore',
      label: 'Restore the value that was read',
      icon: RotateCcw,
      enabled: rows.some(({ cells }) => columns.some((column) => cells[column].edited)),
      run: () => correctSelection('Restore value', null),
    },
    {
      id: 'table-add',
      label: 'Insert a row',
      icon: Plus,
      enabled: table.series.length > 0,
      run: () => insertSample(table.rows, active?.row ?? 0),
    },
    {
      id: 'table-delete',
      label: rows.length > 1 ? `Delete these ${rows.length} rows` : 'Delete this row',
      icon: Trash2,
      enabled: active !== null,
      run: () => removeSelectedSamples(table.rows),
    },
  ];
}

function MarkCounts({ table }: { table: Table }): ReactElement {
  const { edited, flagged } = useMemo(() => {
    const counts = { edited: 0, flagged: 0 };
    for (const { cells } of table.rows) {
      for (const cell of cells) {
        if (cell.edited) counts.edited++;
        if (cell.flags.length > 0) counts.flagged++;
      }
    }
    return counts;
  }, [table]);
  return (
    <>
      {flagged > 0 && (
        <span className={gridStyles.key} data-mark="flagged">
          {flagged} flagged
        </span>
      )}
      {edited > 0 && (
        <span className={gridStyles.key} data-mark="edited">
          {edited} set by you
        </span>
      )}
    </>
  );
}

function emptyText(table: Table | null, upToDate: boolean, stopped: string | null): string {
  if (!upToDate) return stopped ? '' : 'Reading the diagram…';
  if (!table?.series.length) return 'The table appears here once the diagram has a frame and columns.';
  return 'No samples were found. Add them on the picture, or insert a row here.';
}

const IMPORTED = 'These are the values of the straditize project. Ask for a new reading in the Samples step.';

export function SampleTable(): ReactElement {
  const { table, upToDate, stopped } = useDerived();
  const activeCell = useFocus((focus) => focus.activeCell);
  const selection = useSelection();
  const decimalComma = useDecimalComma();
  const active = table && positionOf(table, activeCell);
  const cell = active && table.rows[active.row].cells[active.column - 1];
  const count = table?.rows.length ?? 0;
  const imported = useDocument(({ sampling }) => sampling.type === 'imported');
  const remark =
    table && count > 0
      ? (table.problems[0] ?? missingAges(table) ?? denseRecord(table) ?? (imported ? IMPORTED : ''))
      : '';
  const note = (cell && cellNote(cell)) || remark;

  return (
    <section
      className={styles.table}
      aria-label="Sample table"
      aria-busy={!upToDate && !stopped}
      data-stale={!upToDate}
    >
      <div className={styles.bar}>
        <h2>{count === 0 ? 'Table' : counted(count, 'sample')}</h2>
        {stopped ? (
          <>
            <span role="alert" className={styles.note} title={stopped}>
              The table is out of date. {stopped}
            </span>
            <Button onClick={readAgain}>Update the table</Button>
          </>
        ) : (
          <span className={styles.note} title={note}>
            {note}
          </span>
        )}
        {table && <MarkCounts table={table} />}
        <div className={styles.tools}>
          <IconButton
            icon={DecimalsArrowRight}
            label="Copy and paste with decimal commas"
            pressed={decimalComma}
            onClick={() => useDecimalComma.setState(!decimalComma, true)}
          />
          {table &&
            tableActions(table, active, selection).map((action) => (
              <ActionButton key={action.id} action={action} iconOnly />
            ))}
        </div>
      </div>
      {table && count > 0 ? (
        <SampleGrid table={table} active={active} />
      ) : (
        <p className={styles.empty}>{emptyText(table, upToDate, stopped)}</p>
      )}
    </section>
  );
}
