import { type ReactElement, useState } from 'react';
import { areaBetween } from '../../../core/clean/shapes';
import { columnEnd, columnName } from '../../../core/document/columns';
import type { Column } from '../../../core/document/document';
import { addCleanup, markLayer } from '../../../core/document/edits/cleanups';
import { setExaggeration } from '../../../core/document/edits/columns';
import { InputError } from '../../../core/inputError';
import type { Runs } from '../../../core/raster/runs';
import { currentDocument, edit } from '../../store/project';
import { Button, Dialog, Hint, Select } from '../../ui';
import { Field } from '../../ui/Field';
import fields from '../../ui/fields.module.css';

/** Ink this near to a column's side may be the overhang of a neighbour's stroke. */
const OVERHANG_PX = 3;
const NEW_LAYER = 'new';

/** The columns that hold some of the pixels, under their headings, the one with the most first. */
export function columnsHolding(runs: Runs): Column[] {
  const document = currentDocument();
  const held = document.columns
    .map((column, index) => ({
      column: { ...column, name: columnName(document, index) },
      area: areaBetween(runs, { start: column.start + OVERHANG_PX, end: columnEnd(document, index) - OVERHANG_PX }),
    }))
    .filter(({ column, area }) => area > 0 && !column.ignored);
  if (held.length === 0) throw new InputError('The selection lies in no column that is read.');
  return held.sort((a, b) => b.area - a.area).map(({ column }) => column);
}

/** The `lacking` columns get the factor in the same undo step. */
export function markExaggeration(runs: Runs, lacking: readonly Column[] = [], factor: number | null = null): void {
  edit('Mark as exaggeration', (draft) => {
    setExaggeration(
      draft,
      lacking.map(({ id }) => id),
      factor,
    );
    addCleanup(draft, { label: 'Exaggeration', role: 'exaggeration', runs });
  });
}

export interface Question {
  runs: Runs;
  columns: Column[];
}

type QuestionProps = Question & { onClose(this: void): void };

function Answers({ onClose, onMark }: { onClose(this: void): void; onMark: (() => void) | null }): ReactElement {
  const mark = (): void => {
    onMark?.();
    onClose();
  };
  return (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={!onMark} onClick={mark}>
        Mark
      </Button>
    </>
  );
}

export function FactorDialog({ runs, columns, onClose }: QuestionProps): ReactElement {
  const [typed, setTyped] = useState('');
  const factor = Number(typed);
  const onMark = factor > 1 && Number.isFinite(factor) ? (): void => markExaggeration(runs, columns, factor) : null;
  return (
    <Dialog title="Mark as exaggeration" onClose={onClose} footer={<Answers onClose={onClose} onMark={onMark} />}>
      <Hint>
        No factor is set for {columns.map(({ name }) => name).join(', ')}. The caption usually gives it, often as 5 or
        10.
      </Hint>
      <Field id="exaggeration-factor" label="Exaggeration factor, above 1">
        <input
          id="exaggeration-factor"
          className={fields.input}
          type="number"
          step="any"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || !onMark) return;
            event.preventDefault();
            onMark();
            onClose();
          }}
        />
      </Field>
    </Dialog>
  );
}

export function LayerDialog({ runs, columns: [column], onClose }: QuestionProps): ReactElement {
  const [layer, setLayer] = useState(NEW_LAYER);
  const options = column.layers.map(({ id, name }, index) => ({
    value: id,
    label: name.trim() || `Layer ${index + 1}`,
  }));
  const onMark = (): void =>
    edit('Mark as layer', (draft) => markLayer(draft, column.id, layer === NEW_LAYER ? null : layer, runs));
  return (
    <Dialog
      title={`Mark as a layer of ${column.name}`}
      onClose={onClose}
      footer={<Answers onClose={onClose} onMark={onMark} />}
    >
      <Select
        label="Layer"
        value={layer}
        options={[...options, { value: NEW_LAYER, label: 'A new outermost layer' }]}
        onChange={setLayer}
      />
      <Hint>
        {column.kind !== 'stacked' && 'The column becomes a stacked one. '}Add layers from the baseline outwards.
      </Hint>
    </Dialog>
  );
}
