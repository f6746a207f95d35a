import { Check, CircleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../core/counted';
import { doubtedIds } from '../../core/document/subjects';
import type { StepId } from '../store/focus';
import { useDocument } from '../store/project';
import { Button, IconButton, Section } from '../ui';
import styles from './detect.module.css';
import { ask, columnsLabel, dismiss, doubtsOfStep, keyOf, useQuestion } from './doubts';

/** What detection assumed or doubted in one step. */
export function DoubtsSection(): ReactElement | null {
  const document = useDocument((whole) => whole);
  const { doubts, asked } = useQuestion();
  if (doubts.length === 0) return null;
  const all = doubts.length > 1 && (
    <Button variant="quiet" onClick={() => dismiss(doubts)}>
      All are right
    </Button>
  );
  return (
    <Section title={`${counted(doubts.length, 'thing')} to check`} aside={all}>
      <ul className={styles.doubts} aria-label="Things to check">
        {doubts.map((doubt) => (
          <li key={keyOf(doubt)} aria-current={doubt === asked}>
            <button type="button" className={styles.doubt} onClick={() => ask(doubt)}>
              {doubtedIds(doubt).length > 0 && <b>{columnsLabel(document, doubt)}: </b>}
              {doubt.message}
            </button>
            <IconButton icon={Check} label="It is right" onClick={() => dismiss([doubt])} />
          </li>
        ))}
      </ul>
    </Section>
  );
}

/** Marks a column in one of the steps' lists. */
export function DoubtMark({ step, columnId }: { step: StepId; columnId: string }): ReactElement | null {
  const text = useDocument((document) =>
    doubtsOfStep(document, step)
      .flatMap((doubt) => (doubtedIds(doubt).includes(columnId) ? doubt.message : []))
      .join(' '),
  );
  if (text === '') return null;
  return (
    <span role="img" className={styles.mark} title={text}>
      <CircleAlert size={14} aria-hidden />
    </span>
  );
}
