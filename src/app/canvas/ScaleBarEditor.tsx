import { Check } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { counted } from '../../core/counted';
import { columnName } from '../../core/document/columns';
import { setScaleByBar } from '../../core/document/edits/scales';
import { InputError, messageOf } from '../../core/inputError';
import { clamp, type Point } from '../../core/space';
import { useActions } from '../actions';
import { edit, useDocument } from '../store/project';
import { useActiveTool } from '../tools';
import { dropScaleBar, useScaleBar } from '../tools/axes/scaleBarTool';
import { idsOf, selectColumns, useSelectedColumns } from '../tools/columns/columnSelection';
import { Button, IconButton } from '../ui';
import { shortList } from '../ui/numberText';
import { parseNumber } from '../ui/parseNumber';
import styles from './MarkEditor.module.css';
import { useView } from './view';
import { shownSize, toShown } from './viewport';

/** Screen pixels. The field stands beside the bar, whose number is above or below it. */
const BOX = { width: 240, height: 130, gap: 24 };

function BarForm({ from, to, onDone }: { from: Point; to: Point; onDone(): void }): ReactElement {
  const viewport = useView((view) => view.viewport);
  const document = useDocument((whole) => whole);
  const served = useSelectedColumns().filter(({ ignored }) => !ignored);
  const all = document.columns.filter(({ ignored }) => !ignored);
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<string | null>(null);
  const [a, b, { width, height }] = [toShown(viewport, from), toShown(viewport, to), shownSize(viewport)];
  const right = Math.max(a.x, b.x) + BOX.gap;
  const left = clamp(
    right + BOX.width <= width ? right : Math.min(a.x, b.x) - BOX.gap - BOX.width,
    0,
    width - BOX.width,
  );

  function close(): void {
    dropScaleBar();
    onDone();
  }

  function commit(): void {
    try {
      const value = parseNumber(text);
      if (value <= 0) throw new InputError('Type how much the bar stands for, such as 20.');
      if (served.length === 0) throw new InputError('Select the columns that the bar is for.');
      edit('Set the scale from a bar', (draft) => setScaleByBar(draft, idsOf(served), Math.abs(to.x - from.x), value));
      // Left selected, the columns would lose this scale to the next one that is marked among them.
      selectColumns([]);
      close();
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  return (
    <form
      className={styles.editor}
      aria-label="Scale bar"
      style={{ left, top: clamp(b.y - BOX.height / 2, 0, height - BOX.height), width: BOX.width }}
      onSubmit={(event) => {
        event.preventDefault();
        commit();
      }}
      onKeyDown={(event) => event.key === 'Escape' && close()}
    >
      <strong>Scale bar</strong>
      <input
        aria-label="Length of the bar"
        aria-invalid={problem !== null}
        placeholder="Its length, such as 20"
        inputMode="decimal"
        autoFocus
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <IconButton icon={Check} label="Set the scale" shortcut="Enter" type="submit" />
      <span>
        Changes {counted(served.length, 'shaded column')}:{' '}
        {shortList(served.map((column) => columnName(document, document.columns.indexOf(column))))}. Pick others in the
        list of scales.
      </span>
      {served.length < all.length && (
        <Button onClick={() => selectColumns(idsOf(all))}>All {all.length} columns</Button>
      )}
      {problem && <p role="alert">{problem}</p>}
    </form>
  );
}

/** Where the length of a scale bar is typed, once both its ends are clicked. */
export function ScaleBarEditor({ onDone }: { onDone(): void }): ReactElement | null {
  const { from, to } = useScaleBar();
  const tool = useActiveTool();
  useEffect(() => dropScaleBar, [tool]);
  useActions([
    { id: 'drop-scale-bar', label: 'Drop the scale bar', keys: ['Escape'], enabled: from !== null, run: dropScaleBar },
  ]);
  return from && to && <BarForm from={from} to={to} onDone={onDone} />;
}
