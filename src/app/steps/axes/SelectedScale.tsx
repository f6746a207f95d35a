import { Eraser } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../../core/counted';
import { calibrate, shortestValue } from '../../../core/document/axis';
import { columnAxis, columnEnd, columnName } from '../../../core/document/columns';
import { clearScales, detachScales, scaleOwner, scaleSharers, shareScale } from '../../../core/document/edits/scales';
import { edit, useDocument } from '../../store/project';
import { marksOf } from '../../tools/axes/marks';
import { idsOf, useSelectedColumns } from '../../tools/columns/columnSelection';
import { Button, Hint, IconButton, Section, Select } from '../../ui';
import { rounded } from '../../ui/numberText';
import { MarkList } from './MarkList';
import { scaleChoices } from './ScalesSection';

export function SelectedScale(): ReactElement | null {
  const document = useDocument((whole) => whole);
  const selected = useSelectedColumns();
  if (selected.length === 0) return null;
  const ids = idsOf(selected);
  const owners = [...new Set(selected.map((column) => scaleOwner(document, column).id))];
  const common = owners.length === 1 ? owners[0] : null;
  const sharers = common ? scaleSharers(document, common).length : 0;
  const choices = scaleChoices(document);
  const subject =
    ids.length === 1 ? columnName(document, document.columns.indexOf(selected[0])) : counted(ids.length, 'column');
  const [first] = selected;
  const scale = ids.length === 1 ? calibrate(columnAxis(document, first)) : null;
  const edges = [first.start, columnEnd(document, document.columns.indexOf(first))];
  const clear = (
    <IconButton
      icon={Eraser}
      label="Clear the scale of the selected columns"
      disabled={owners.every((id) => marksOf(document, id).length === 0)}
      onClick={() => edit('Clear scale', (draft) => clearScales(draft, ids))}
    />
  );
  return (
    <Section title={`Scale of ${subject}`} aside={clear}>
      {sharers > 0 && (
        <Hint>This scale serves {counted(sharers + 1, 'column')}. A change to its marks changes them all.</Hint>
      )}
      {sharers + 1 > ids.length && common && (
        <Button onClick={() => edit('Stop sharing the scale', (draft) => detachScales(draft, ids))}>
          Give {ids.length === 1 ? 'it' : 'them'} a separate copy
        </Button>
      )}
      {common && ids.includes(common) && <MarkList key={common} columnId={common} />}
      {scale && (
        <Hint>
          The column runs from {edges.map((x) => rounded(shortestValue(x, scale))).join(' on the left to ')} on the
          right.
        </Hint>
      )}
      {choices.some(({ value }) => value !== common || !ids.includes(value)) && (
        <Select
          label="Use the scale of"
          placeholder="Choose a column…"
          value={choices.some(({ value }) => value === common) ? common : null}
          options={choices}
          onChange={(id) => edit('Share scale', (draft) => shareScale(draft, id, ids))}
        />
      )}
    </Section>
  );
}
