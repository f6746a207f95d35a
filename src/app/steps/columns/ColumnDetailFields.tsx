import type { ReactElement } from 'react';
import type { Column } from '../../../core/document/document';
import { type ColumnDetails, changeColumns } from '../../../core/document/edits/columns';
import { edit, useDocument } from '../../store/project';
import { idsOf } from '../../tools/columns/columnSelection';
import { Checkbox, NumberField, Row, TextField } from '../../ui';

const TEXTS = { group: 'Group', unit: 'Unit' };
const SWITCHES = { inSum: 'Part of the 100 % sum', ignored: 'Ignore: not data' };

export function ColumnDetailFields({ columns }: { columns: Column[] }): ReactElement {
  const height = useDocument(({ frame }) => Math.floor(frame ? frame.bottom - frame.top : 0));
  const [first] = columns;
  const alike = (key: keyof ColumnDetails): boolean => columns.every((column) => column[key] === first[key]);
  const set = (label: string, to: Partial<ColumnDetails>): void =>
    edit(label, (draft) => changeColumns(draft, idsOf(columns), to));

  const text = (key: keyof typeof TEXTS): ReactElement => (
    <TextField
      label={TEXTS[key]}
      placeholder={alike(key) ? 'None' : 'Mixed'}
      value={alike(key) ? first[key] : ''}
      onCommit={(typed) => set(`Set ${key}`, { [key]: typed.trim() })}
    />
  );
  const toggle = (key: keyof typeof SWITCHES, label: string): ReactElement => (
    <Checkbox
      label={alike(key) ? SWITCHES[key] : `${SWITCHES[key]} (some are)`}
      checked={columns.every((column) => column[key])}
      onChange={(on) => set(label, { [key]: on })}
    />
  );
  return (
    <>
      {text('group')}
      <Row>
        {text('unit')}
        <NumberField
          label="Shift down"
          title="How many pixels lower than the depth axis the column is drawn. The Align tool sets it by dragging."
          unit="px"
          placeholder="Mixed"
          decimals={0}
          min={-height}
          max={height}
          value={alike('shift') ? first.shift : null}
          onCommit={(shift) => set('Shift columns', { shift: Math.round(shift) })}
        />
      </Row>
      {toggle('inSum', 'Change the sum')}
      {toggle('ignored', 'Ignore or read columns')}
    </>
  );
}
