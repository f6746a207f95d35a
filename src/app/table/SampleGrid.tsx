import { useTable } from '@tanstack/react-table';
import type { VirtualItem } from '@tanstack/react-virtual';
import { type CSSProperties, type MouseEvent, type ReactElement, useMemo, useRef, useState } from 'react';
import { calibrate } from '../../core/document/axis';
import type { Table } from '../../core/table/table';
import { useDocument } from '../store/project';
import { toggleSample, useSelection } from '../tools/samples/selection';
import { CellEditor } from './CellEditor';
import { ageText } from './cellText';
import { useGridClipboard } from './clipboard';
import { type CellView, features, gridColumns } from './gridColumns';
import { runGridKey } from './gridKeys';
import { extendTo, goTo, movedBy, type Position, selectColumns, seriesIdAt } from './position';
import styles from './SampleGrid.module.css';
import { setDepth, setValue } from './tableEdits';
import { ROW_HEIGHT, useGridWindow, widthFor } from './useGridWindow';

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
  // An age follows from its depth and cannot be edited, so it shares that cell and stays in view with it.
  const ageWidth = table.ageName ? widthFor(table.ageName) : 0;
  const widths = headings.map((heading, index) => widthFor(heading) + (index === 0 ? ageWidth : 0));
  const shown = useGridWindow(scroller, rows.length, widths, active);
  const selection = useSelection();
  const selectedRows = useMemo(() => new Set(selection.rows), [selection]);
  const selectedColumns = [selection.depths, ...table.series.map((one) => selection.series.includes(one))];
  /** The button went down on a cell, and not on a scroll bar or the picture. */
  const sweeping = useRef(false);
  useGridClipboard(scroller);

  function startEditing({ row, column }: Position, typed: string | null): void {
    setEditing({ sampleId: table.rows[row].id, seriesId: seriesIdAt(table, column), typed });
  }

  function press(event: MouseEvent, at: Position): void {
    if (event.button !== 0 || event.target instanceof HTMLInputElement) return;
    if (event.ctrlKey || event.metaKey) return toggleSample(table.rows[at.row].id, 'table');
    (event.shiftKey ? extendTo : goTo)(table, at);
    sweeping.current = true;
    window.addEventListener('mouseup', () => (sweeping.current = false), { once: true });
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

  function renderAge(column: VirtualItem, text: string | null): ReactElement | null {
    if (column.index > 0 || !table.ageName) return null;
    return (
      <span className={styles.age} style={{ width: ageWidth }}>
        {' '}
        {text}
      </span>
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
        aria-selected={selectedRows.has(table.rows[row]) && selectedColumns[column.index]}
        data-cursor={isActive}
        data-mark={view.mark}
        data-presence={view.presence}
        data-empty={view.empty}
        title={view.note || undefined}
        onMouseDown={(event) => press(event, at)}
        onMouseMove={() => sweeping.current && !isActive && extendTo(table, at)}
        onDoubleClick={() => startEditing(at, null)}
      >
        {renderEditor(at, view) ?? view.text}
        {renderAge(column, ageText(table.rows[row].age))}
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
      aria-multiselectable
      onKeyDown={(event) => runGridKey(event, table, active, startEditing) && event.preventDefault()}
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
              data-active={selectedColumns[column.index]}
              title={headings[column.index]}
              onClick={() => selectColumns(table, [seriesIdAt(table, column.index)])}
            >
              <model.FlexRender header={headers[column.index]} />
              {renderAge(column, table.ageName)}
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
