import type { ReactElement } from 'react';
import { hasLayers } from '../../../core/document/columnKinds';
import type { Column } from '../../../core/document/document';
import { type ColumnDetails, changeColumns } from '../../../core/document/edits/columns';
import { edit } from '../../store/project';
import { idsOf } from '../../tools/columns/columnSelection';
import { fitHeight, readByColour } from '../../tools/columns/ownInk';
import { Checkbox, notifyError } from '../../ui';

/** What sets the selected columns apart from the others: their height, their colour and the length of their baselines. */
export function OwnInkFields({ columns }: { columns: Column[] }): ReactElement {
  const clear = (label: string, to: Partial<ColumnDetails>): void =>
    edit(label, (draft) => changeColumns(draft, idsOf(columns), to));
  const has = (key: 'stretch' | 'extent' | 'colour'): boolean => columns.some((column) => column[key]);
  return (
    <>
      <Checkbox
        label="Drawn to another height"
        checked={has('stretch')}
        onChange={(on) => (on ? fitHeight(columns) : clear('Stop fitting the height', { stretch: undefined }))}
      />
      {!columns.some(({ kind }) => hasLayers(kind)) && (
        <Checkbox
          label="Read only the curve’s colour"
          checked={has('colour')}
          onChange={(on) =>
            on ? void readByColour(columns).catch(notifyError) : clear('Read all colours', { colour: undefined })
          }
        />
      )}
      {has('extent') && (
        <Checkbox
          label="Absent beyond its short baseline"
          checked
          onChange={() => clear('Read the whole height', { extent: undefined })}
        />
      )}
    </>
  );
}
