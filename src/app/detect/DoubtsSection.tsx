import { Check, CircleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Doubt } from '../../core/document/document';
import { dismissDoubts } from '../../core/document/edits/detection';
import { doubtedName } from '../../core/document/subjects';
import { reveal } from '../canvas/view';
import { type StepId, useFocus } from '../store/focus';
import { currentDocument, edit, useDocument } from '../store/project';
import { Button, IconButton, Section } from '../ui';
import { counted } from '../ui/numberText';
import styles from './detect.module.css';
import { doubtsOfStep, STEP_OF } from './doubts';

function dismiss(doubts: readonly Doubt[]): void {
  edit('Mark as checked', (draft) => dismissDoubts(draft, doubts));
}

function goTo({ topic, columnId }: Doubt): void {
  const { columns, frame } = currentDocument();
  const column = columns.find(({ id }) => id === columnId);
  useFocus.setState({ step: STEP_OF[topic], selectedColumnIds: column ? [column.id] : [] });
  if (!column || !frame) return;
  reveal(
    (topic === 'name' && column.nameBox?.centre) || {
      x: column.start,
      y: topic === 'scale' ? frame.bottom : frame.top,
    },
  );
}

/** What detection assumed or doubted in one step. */
export function DoubtsSection({ step }: { step: StepId }): ReactElement | null {
  const document = useDocument((whole) => whole);
  const doubts = doubtsOfStep(document, step);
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
          <li key={`${doubt.topic} ${doubt.columnId} ${doubt.message}`}>
            <button type="button" className={styles.doubt} onClick={() => goTo(doubt)}>
              {doubt.columnId && <b>{doubtedName(document, doubt)}: </b>}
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
      .flatMap((doubt) => (doubt.columnId === columnId ? doubt.message : []))
      .join(' '),
  );
  if (text === '') return null;
  return (
    <span role="img" className={styles.mark} title={text}>
      <CircleAlert size={14} aria-hidden />
    </span>
  );
}
