import type { ReactElement } from 'react';
import { useSnapping } from '../../tools/snapping';
import { Prerequisite } from '../Prerequisite';
import { BaselineProposal } from './BaselineProposal';
import { ColumnList } from './ColumnList';
import { ColumnSettings } from './ColumnSettings';

export function ColumnsPanel(): ReactElement {
  useSnapping();
  return (
    <Prerequisite needs="frame">
      <BaselineProposal />
      <ColumnList />
      <ColumnSettings />
    </Prerequisite>
  );
}
