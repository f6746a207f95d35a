import { ArrowLeftToLine, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../../core/counted';
import { COLUMN_KINDS, hasLayers } from '../../../core/document/columnKinds';
import type { Column } from '../../../core/document/document';
import { MIN_COLUMN_WIDTH, moveBaseline, setColumnEnd, setGrowthSide } from '../../../core/document/edits/columns';
import { growsFromRight } from '../../../core/document/edits/scales';
import { InputError } from '../../../core/inputError';
import { type Action, ActionButton, useActions } from '../../actions';
import { currentDocument, edit, useDocument } from '../../store/project';
import { changeExaggeration, changeKind, deleteSelectedColumns } from '../../tools/columns/columnRepairs';
import { idsOf, useSelectedColumns } from '../../tools/columns/columnSelection';
import { KIND_LABELS } from '../../tools/columns/kindLabels';
import { Checkbox, Hint, notify, NumberField, Row, Section, Select } from '../../ui';
import { ColumnDetailFields } from './ColumnDetailFields';
import { LayerList } from './LayerList';
import { OwnInkFields } from './OwnInkFields';

function Exaggeration({ columns }: { columns: Column[] }): ReactElement {
  const factor = columns[0].exaggeration;
  const alike = columns.every(({ exaggeration }) => exaggeration === factor);

  function set(to: number | null): void {
    if (to !== null && to < 1) throw new InputError('Type how many times the second curve is enlarged, such as 10.');
    changeExaggeration(columns, to === 1 ? null : to);
  }

  return (
    <NumberField
      label="Exaggeration factor"
      title="How many times a second, paler or outlined curve is enlarged. It sharpens small values. 1 is none."
      placeholder={alike ? 'None' : 'Mixed'}
      value={alike ? factor : null}
      onCommit={set}
      onClear={() => set(null)}
    />
  );
}

function GrowthSide({ columns }: { columns: Column[] }): ReactElement {
  const fromRight = useDocument((document) => columns.every((column) => growsFromRight(document, column)));

  function turn(to: boolean): void {
    const ids = idsOf(columns);
    edit('Turn columns', (draft) => setGrowthSide(draft, ids, to));
    const document = currentDocument();
    if (document.columns.some((column) => ids.includes(column.id) && growsFromRight(document, column) !== to)) {
      notify('A column has no room on the left of its baseline. Widen the frame, or shorten the column before it.');
    }
  }

  return (
    <>
      <Checkbox label="Grows from the right" checked={fromRight} onChange={turn} />
      {fromRight && <Hint>Zero is on the right. In Axes, one tick on its left completes the scale.</Hint>}
    </>
  );
}

function Bounds({ column }: { column: Column }): ReactElement {
  const { id, start, end } = column;
  const fromRight = useDocument((document) => growsFromRight(document, column));
  const setEnd = (x: number | null): void => edit('Move right edge', (draft) => setColumnEnd(draft, id, x));
  return (
    <Row>
      <NumberField
        label={fromRight ? 'Left edge' : 'Baseline'}
        unit="px"
        decimals={1}
        min={0}
        value={start}
        onCommit={(x) => edit('Move baseline', (draft) => moveBaseline(draft, id, x))}
      />
      <NumberField
        label={fromRight ? 'Baseline' : 'Right edge'}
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
    run: () => deleteSelectedColumns(),
  };
  const leftmost = useDocument(({ columns }) => columns[0]);
  const join: Action = {
    id: 'join-columns',
    label: 'Join to the column before, if this line starts none',
    icon: ArrowLeftToLine,
    keys: ['j'],
    enabled: selected.some((column) => column !== leftmost),
    run: () => deleteSelectedColumns(true),
  };
  useActions([remove, join]);
  if (selected.length === 0) return null;
  const [first] = selected;
  return (
    <>
      <Section
        title={`${counted(selected.length, 'column')} selected`}
        aside={
          <Row>
            <ActionButton action={join} iconOnly />
            <ActionButton action={remove} iconOnly />
          </Row>
        }
      >
        <Row>
          <Select
            label="Drawn as"
            value={selected.every(({ kind }) => kind === first.kind) ? first.kind : null}
            options={COLUMN_KINDS.map((value) => ({ value, label: KIND_LABELS[value] }))}
            onChange={(kind) => changeKind(selected, kind)}
          />
          <Exaggeration key={idsOf(selected).join()} columns={selected} />
        </Row>
        {selected.length === 1 && <Bounds key={first.id} column={first} />}
        <ColumnDetailFields key={`details ${idsOf(selected).join()}`} columns={selected} />
        <OwnInkFields columns={selected} />
        <GrowthSide columns={selected} />
        {selected.length > 1 && selected.some(({ kind }) => hasLayers(kind)) && (
          <Hint>Select one column to set its layers.</Hint>
        )}
      </Section>
      {selected.length === 1 && hasLayers(first.kind) && <LayerList key={first.id} column={first} />}
    </>
  );
}
