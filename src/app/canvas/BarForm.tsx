import { Check } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { counted } from '../../core/counted';
import { columnName } from '../../core/document/columns';
import type { Column } from '../../core/document/document';
import { setScaleByBar } from '../../core/document/edits/scales';
import { InputError } from '../../core/inputError';
import { edit, useDocument } from '../store/project';
import { columnsBetween, idsOf, selectColumns, useSelectedColumns } from '../tools/columns/columnSelection';
import { Button, IconButton } from '../ui';
import { shortList } from '../ui/numberText';
import { parseNumber } from '../ui/parseNumber';
import { type Ends, EndsForm } from './EndsForm';

export function BarForm(ends: Ends): ReactElement {
  const { from, to } = ends;
  const document = useDocument((whole) => whole);
  const served = useSelectedColumns().filter(({ ignored }) => !ignored);
  const all = document.columns.filter(({ ignored }) => !ignored);
  const middle = (from.x + to.x) / 2;
  const nearest = columnsBetween(document, middle, middle).at(-1);
  const nameOf = (column: Column): string => columnName(document, document.columns.indexOf(column));
  const [text, setText] = useState('');

  function commit(): void {
    const value = parseNumber(text);
    if (value <= 0) throw new InputError('Type how much the bar stands for, such as 20.');
    if (served.length === 0) throw new InputError('Select the columns that the bar is for.');
    edit('Set the scale from a bar', (draft) => setScaleByBar(draft, idsOf(served), Math.abs(to.x - from.x), value));
    // Left selected, the columns would lose this scale to the next one that is marked among them.
    selectColumns([]);
  }

  return (
    <EndsForm {...ends} label="Scale bar" onCommit={commit}>
      <input
        aria-label="Length of the bar"
        placeholder="Its length, such as 20"
        inputMode="decimal"
        autoFocus
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <IconButton icon={Check} label="Set the scale" shortcut="Enter" type="submit" />
      <span>
        Changes {counted(served.length, 'shaded column')}: {shortList(served.map(nameOf))}. Pick others in the list of
        scales.
      </span>
      {/* The field keeps the focus, so that the length can be typed straight after. */}
      <div onMouseDown={(event) => event.preventDefault()}>
        {served.length < all.length && (
          <Button onClick={() => selectColumns(idsOf(all))}>All {all.length} columns</Button>
        )}
        {nearest?.ignored === false && served.some((one) => one !== nearest) && (
          <Button onClick={() => selectColumns([nearest.id])}>Only {nameOf(nearest)}</Button>
        )}
      </div>
    </EndsForm>
  );
}
