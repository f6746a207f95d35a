import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { axisProblem } from '../../../core/document/axis';
import { changeMark, editableAxis, setLogarithmic } from '../../../core/document/edits/scales';
import { edit, useDocument } from '../../store/project';
import { marksOf, removeMark, setMarkValue } from '../../tools/axes/marks';
import { Checkbox, Hint, IconButton, NumberField } from '../../ui';
import styles from '../lists.module.css';

/** The marks of a column's own scale, or of the depth axis for null. */
export function MarkList({ columnId }: { columnId: string | null }): ReactElement | null {
  const document = useDocument((whole) => whole);
  const axis = editableAxis(document, columnId);
  if (!axis || axis.marks.length === 0) return null;
  const noun = columnId === null ? 'depth mark' : 'scale mark';
  const problem = axisProblem(axis);
  return (
    <>
      <ol className={styles.list}>
        {marksOf(document, columnId).map((mark, index) => (
          <li key={index} className={styles.item}>
            <NumberField
              label={`Value of ${noun} ${index + 1}`}
              hideLabel
              value={mark.value}
              onCommit={(value) => setMarkValue(mark, value)}
            />
            <span className={styles.note}>at</span>
            <NumberField
              label={`Position of ${noun} ${index + 1}`}
              hideLabel
              unit="px"
              decimals={1}
              value={mark.px}
              onCommit={(px) => edit('Move mark', (draft) => changeMark(draft, columnId, index, { px }))}
            />
            <IconButton icon={Trash2} label={`Delete ${noun} ${index + 1}`} onClick={() => removeMark(mark)} />
          </li>
        ))}
      </ol>
      {problem && <Hint tone="warning">This axis {problem}.</Hint>}
      {!problem && axis.marks.length > 2 && <Hint>The axis runs straight from each mark to the next.</Hint>}
      <Checkbox
        label={columnId === null ? 'Logarithmic axis' : 'Logarithmic scale'}
        checked={axis.log}
        onChange={(log) => edit('Change axis type', (draft) => setLogarithmic(draft, columnId, log))}
      />
    </>
  );
}
