import { Check, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { counted } from '../../core/counted';
import { columnName } from '../../core/document/columns';
import { messageOf } from '../../core/inputError';
import { clamp, type Point } from '../../core/space';
import { useDocument } from '../store/project';
import {
  changedBy,
  closeMark,
  type PlacedMark,
  removeMark,
  setMarkValue,
  sharersOf,
  useOpenMark,
} from '../tools/axes/marks';
import { Checkbox, IconButton, notify } from '../ui';
import { parseNumber } from '../ui/parseNumber';
import styles from './MarkEditor.module.css';
import { useView } from './view';
import { shownSize, toShown } from './viewport';

/** Screen pixels. The field stands up and to the right of the click: the number to copy is below it or to its left. */
const BOX = { width: 184, height: 58, gap: 14, line: 26 };

function MarkForm({
  mark,
  at,
  alone,
  onDone,
}: {
  mark: PlacedMark;
  at: Point;
  alone: boolean;
  onDone(): void;
}): ReactElement {
  const viewport = useView((view) => view.viewport);
  // Says which axis the number goes to: with the wrong tool in hand, a scale's tick would be typed in as a depth.
  const axisName = useDocument((document) => {
    const index = document.columns.findIndex(({ id }) => id === mark.columnId);
    return index < 0 ? 'Depth axis' : `Scale of ${columnName(document, index)}`;
  });
  const isShared = useDocument((document) => sharersOf(document, mark.columnId).length > 0);
  const changed = useDocument((document) => changedBy(document, mark, alone).length);
  const [text, setText] = useState(String(mark.value ?? ''));
  const [problem, setProblem] = useState<string | null>(null);
  const { x, y } = toShown(viewport, at);
  const { width, height } = shownSize(viewport);
  const boxHeight = BOX.height + (isShared ? 2 : changed > 1 ? 1 : 0) * BOX.line;
  const left = clamp(x + BOX.gap, 0, width - BOX.width);
  const top = clamp(y - BOX.gap - boxHeight, 0, height - boxHeight);

  function close(): void {
    closeMark();
    onDone();
  }

  function commit(onProblem: (message: string) => void): boolean {
    try {
      setMarkValue(mark, parseNumber(text), alone);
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
      onMouseDown={(event) =>
        !(event.target instanceof HTMLInputElement && event.target.type === 'text') && event.preventDefault()
      }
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
      {(isShared || changed > 1) && <span>Changes {counted(changed, 'shaded column')}.</span>}
      {isShared && (
        <Checkbox
          label="Only this column"
          checked={alone}
          onChange={(to) => useOpenMark.setState({ open: { mark, at, alone: to } })}
        />
      )}
      {problem && <p role="alert">{problem}</p>}
    </form>
  );
}

/** The field in which a mark's value is typed, right where the mark was clicked. */
export function MarkEditor({ onDone }: { onDone(): void }): ReactElement | null {
  const open = useOpenMark((state) => state.open);
  return open && <MarkForm key={JSON.stringify([open.mark, open.at])} {...open} onDone={onDone} />;
}
