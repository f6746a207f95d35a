import { useTable } from '@tanstack/react-table';
import type { VirtualItem } from '@tanstack/react-virtual';
import { type CSSProperties, type KeyboardEvent, type ReactElement, useMemo, useRef, useState } from 'react';
import { calibrate } from '../../core/project/axis';
import type { Table } from '../../core/project/table';
import { useDocument } from '../store/project';
import { CellEditor } from './CellEditor';
import { type CellView, features, gridColumns } from './gridColumns';
import { goTo, movedBy, type Position, seriesIdAt } from './position';
import styles from './SampleGrid.module.css';
import { removeSample, setDepth, setPresent, setValue } from './tableEdits';
import { ROW_HEIGHT, useGridWindow } from './useGridWindow';

/** By ids and not by position, so that a reading that arrives meanwhile cannot put the number in another cell. */
interface Editing {
  sampleId: string;
  seriesId: string | null;
  typed: string | null;
}

const ACTIVE_ID = 'active-sample-cell';

function place({ start, size }: VirtualItem): CSSProperties {
  return { left: start, width: size };
}

export function SampleGrid({ table, active }: { table: Table; active: Position | null }): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const [editing, setEditing] = useState<Editing | null>(null);
  const depthAxis = useDocument((document) => document.depthAxis);
  const given = useDocument(({ sampling }) => sampling.type === 'depths' || sampling.type === 'step');
  const columns = useMemo(() => gridColumns(table, calibrate(depthAxis), given), [table, depthAxis, given]);
  const model = useTable({ features, columns, data: table.rows, getRowId: (row) => row.id });
  const { rows } = model.getRowModel();
  const [{ headers }] = model.getHeaderGroups();
  const headings = [table.depthName, ...table.series.map(({ name }) => name)];
  const shown = useGridWindow(scroller, rows.length, headings, active);

  function startEditing({ row, column }: Position, typed: string | null): void {
    setEditing({ sampleId: table.rows[row].id, seriesId: seriesIdAt(table, column), typed });
  }

  function clear({ row, column }: Position): void {
    const seriesId = seriesIdAt(table, column);
    if (seriesId) setValue(table.rows[row], seriesId, 0);
    else removeSample(table.rows, row, null);
  }

  function handleKey(event: KeyboardEvent): void {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const target = movedBy(key, active ?? { row: 0, column: 0 });
    if (target) goTo(table, active ? target : { row: 0, column: 0 });
    else if (!active) return;
    else if (key === 'Enter' || key === 'F2') startEditing(active, null);
    else if (/^[\d.,-]$/.test(key)) startEditing(active, key);
    else if (key === '+' && active.column > 0) setPresent(table.rows[active.row], table.series[active.column - 1].id);
    else if (key === 'Delete' || key === 'Backspace') clear(active);
    else return;
    event.preventDefault();
  }

  function renderEditor(at: Position, view: CellView): ReactElement | null {
    const row = table.rows[at.row];
    const seriesId = seriesIdAt(table, at.column);
    if (editing?.sampleId !== row.id || editing.seriesId !== seriesId) return null;
    return (
      <CellEditor
        label={headings[at.column]}
        shown={view.empty ? '' : view.text}
        typed={editing.typed}
        onCommit={(value) => (seriesId ? setValue(row, seriesId, value) : setDepth(table.rows, row, value))}
        onClose={(key) => {
          setEditing(null);
          if (!key) return;
          scroller.current?.focus();
          goTo(table, movedBy(key, at) ?? at);
        }}
      />
    );
  }

  function renderCell(row: number, column: VirtualItem): ReactElement {
    const at = { row, column: column.index };
    const { id } = headers[column.index].column;
    const view = rows[row].getValue<CellView>(id);
    const isActive = active?.row === row && active.column === column.index;
    return (
      <div
        key={id}
        id={isActive ? ACTIVE_ID : undefined}
        role={column.index === 0 ? 'rowheader' : 'gridcell'}
        className={styles.cell}
        style={place(column)}
        aria-colindex={column.index + 1}
        aria-selected={isActive}
        data-mark={view.mark}
        data-presence={view.presence}
        data-empty={view.empty}
        title={view.note || undefined}
        onMouseDown={() => goTo(table, at)}
        onDoubleClick={() => startEditing(at, null)}
      >
        {renderEditor(at, view) ?? view.text}
      </div>
    );
  }

  return (
    <div
      ref={scroller}
      role="grid"
      tabIndex={0}
      className={styles.grid}
      aria-label="Samples"
      aria-rowcount={rows.length + 1}
      aria-colcount={headers.length}
      aria-activedescendant={active ? ACTIVE_ID : undefined}
      onKeyDown={handleKey}
    >
      <div role="rowgroup" className={styles.sheet} style={{ width: shown.width, height: shown.height }}>
        <div role="row" aria-rowindex={1} className={styles.head} style={{ height: ROW_HEIGHT }}>
          {shown.columns.map((column) => (
            <div
              key={headers[column.index].id}
              role="columnheader"
              className={styles.cell}
              style={place(column)}
              aria-colindex={column.index + 1}
              data-active={active?.column === column.index}
              title={headings[column.index]}
            >
              <model.FlexRender header={headers[column.index]} />
            </div>
          ))}
        </div>
        {shown.rows.map(({ index, start, size }) => (
          <div
            key={rows[index].id}
            role="row"
            className={styles.row}
            style={{ top: start, height: size }}
            aria-rowindex={index + 2}
            data-active={active?.row === index}
          >
            {shown.columns.map((column) => renderCell(index, column))}
          </div>
        ))}
      </div>
    </div>
  );
}
