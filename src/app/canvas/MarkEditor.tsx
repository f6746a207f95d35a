import { Check, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { columnName } from '../../core/document/columns';
import { messageOf } from '../../core/inputError';
import { clamp, type Point } from '../../core/space';
import { useDocument } from '../store/project';
import { closeMark, type PlacedMark, removeMark, setMarkValue, useOpenMark } from '../tools/axes/marks';
import { IconButton, notify } from '../ui';
import { parseNumber } from '../ui/parseNumber';
import styles from './MarkEditor.module.css';
import { useView } from './view';
import { shownSize, toShown } from './viewport';

/** Screen pixels. The field stands up and to the right of the click: the number to copy is below it or to its left. */
const BOX = { width: 184, height: 58, gap: 14 };

function MarkForm({ mark, at, onDone }: { mark: PlacedMark; at: Point; onDone(): void }): ReactElement {
  const viewport = useView((view) => view.viewport);
  // Says which axis the number goes to: with the wrong tool in hand, a scale's tick would be typed in as a depth.
  const axisName = useDocument((document) => {
    const index = document.columns.findIndex(({ id }) => id === mark.columnId);
    return index < 0 ? 'Depth axis' : `Scale of ${columnName(document, index)}`;
  });
  const [text, setText] = useState(String(mark.value ?? ''));
  const [problem, setProblem] = useState<string | null>(null);
  const { x, y } = toShown(viewport, at);
  const { width, height } = shownSize(viewport);
  const left = clamp(x + BOX.gap, 0, width - BOX.width);
  const top = clamp(y - BOX.gap - BOX.height, 0, height - BOX.height);

  function close(): void {
    closeMark();
    onDone();
  }

  function commit(onProblem: (message: string) => void): boolean {
    try {
      setMarkValue(mark, parseNumber(text));
      return true;
    } catch (error) {
      onProblem(messageOf(error));
      return false;
    }
  }

  function leave(): void {
    if (useOpenMark.getState().open?.mark !== mark) return;
    if (text.trim() !== '') commit((message) => notify(`The mark was not set. ${message}`));
    closeMark();
  }

  return (
    <form
      className={styles.editor}
      style={{ left, top, width: BOX.width }}
      onSubmit={(event) => {
        event.preventDefault();
        if (commit(setProblem)) close();
      }}
      onKeyDown={(event) => event.key === 'Escape' && close()}
      onBlur={(event) => !event.currentTarget.contains(event.relatedTarget) && leave()}
      // Safari gives a clicked button no focus, which would count as leaving the form.
      onMouseDown={(event) => !(event.target instanceof HTMLInputElement) && event.preventDefault()}
    >
      <strong>{axisName}</strong>
      <input
        aria-label="Value of the mark"
        aria-invalid={problem !== null}
        placeholder={mark.columnId === null ? 'Depth or age' : 'Value'}
        inputMode="decimal"
        autoFocus
        value={text}
        onFocus={(event) => event.target.select()}
        onChange={(event) => setText(event.target.value)}
      />
      <IconButton icon={Check} label="Set the value" shortcut="Enter" type="submit" />
      <IconButton
        icon={Trash2}
        label="Delete this mark"
        onClick={() => {
          removeMark(mark);
          close();
        }}
      />
      {problem && <p role="alert">{problem}</p>}
    </form>
  );
}

/** The field in which a mark's value is typed, right where the mark was clicked. */
export function MarkEditor({ onDone }: { onDone(): void }): ReactElement | null {
  const open = useOpenMark((state) => state.open);
  return open && <MarkForm key={JSON.stringify(open)} {...open} onDone={onDone} />;
}
