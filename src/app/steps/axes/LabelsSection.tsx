import { Tags, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { axisProblem } from '../../../core/document/axis';
import { labelSamples, removeLabels, renameSample } from '../../../core/document/edits/labels';
import { labelAt } from '../../../core/pipeline/labels';
import { reveal } from '../../canvas/view';
import { findToEdit } from '../../engine';
import { useDerived } from '../../store/derived';
import { currentDocument, edit, useDocument } from '../../store/project';
import { shownRows } from '../../tools/samples/activeSample';
import { Button, Hint, IconButton, notifyError, Section, TextField } from '../../ui';
import styles from '../lists.module.css';

/** A label that the user has kept or typed stays with its sample. */
async function readLabels(): Promise<void> {
  const levels = shownRows().map(({ y }) => y);
  const texts = await findToEdit('sampleLabels', { levels });
  const labels = levels.map((y, index) => ({ y, text: labelAt(currentDocument(), y) || texts[index] }));
  edit('Label the samples', (draft) => labelSamples(draft, labels));
}

/** For a diagram whose samples have names or codes in place of depths. */
export function LabelsSection(): ReactElement | null {
  const { labels, depthAxis, frame } = useDocument((whole) => whole);
  const count = useDerived(({ table }) => table?.rows.length ?? 0);
  if (!labels && !axisProblem(depthAxis)) return null;
  const remove = (
    <IconButton icon={Trash2} label="Remove the labels" onClick={() => edit('Remove the labels', removeLabels)} />
  );
  return (
    <Section title="Sample labels" aside={labels && remove}>
      <Hint>
        {labels
          ? 'The table numbers the samples, and gives each its label. Check them against the picture.'
          : 'If the samples have names or codes in place of depths, the table can number them and give their labels.'}
      </Hint>
      {labels?.length !== count && (
        <Button icon={Tags} disabled={count < 2} onClick={() => void readLabels().catch(notifyError)}>
          {labels ? 'Number the samples again' : 'Use sample labels'}
        </Button>
      )}
      <ol className={`${styles.list} ${styles.scrolling}`} aria-label="Sample labels">
        {labels?.map(({ y, text }, index) => (
          <li key={y} className={styles.item}>
            <span className={styles.number}>{index + 1}</span>
            <TextField
              label={`Label of sample ${index + 1}`}
              hideLabel
              value={text}
              onFocus={() => reveal({ x: frame?.left ?? 0, y })}
              onCommit={(typed) => edit('Label a sample', (draft) => renameSample(draft, index, typed))}
            />
          </li>
        ))}
      </ol>
    </Section>
  );
}
