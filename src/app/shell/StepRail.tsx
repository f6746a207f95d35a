import { CircleAlert, CircleCheck, CircleDashed } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../core/counted';
import { useActions } from '../actions';
import { doubtsOfStep } from '../detect/doubts';
import { useDetection } from '../detect/run';
import { STEPS } from '../steps';
import type { StepStatus } from '../steps/step';
import { useDerived } from '../store/derived';
import { useFocus } from '../store/focus';
import { useDocument } from '../store/project';
import styles from './StepRail.module.css';

const STATES = {
  done: { Icon: CircleCheck, label: 'Done' },
  attention: { Icon: CircleAlert, label: 'Needs attention' },
  todo: { Icon: CircleDashed, label: 'Not started' },
};

export function StepRail(): ReactElement {
  const open = useFocus((focus) => focus.step);
  const document = useDocument((whole) => whole);
  // An empty table that is still being read does not mean that nothing was found.
  const table = useDerived((derived) => (derived.upToDate || derived.table?.rows.length ? derived.table : null));
  const actions = STEPS.map(({ id, title }, index) => ({
    id: `step-${id}`,
    label: `Go to ${title}`,
    keys: [`Alt+${index + 1}`],
    run: (): void => useFocus.setState({ step: id }),
  }));
  useActions(actions);
  const isDetecting = useDetection(({ running }) => running !== null);
  const statuses = STEPS.map((step): StepStatus => {
    const status = step.status(document, table);
    if (isDetecting && status.state !== 'done' && step.id !== 'clean') return { state: 'todo', next: 'Detecting…' };
    const doubts = doubtsOfStep(document, step.id).length;
    return status.state === 'done' && doubts > 0
      ? { state: 'attention', next: `${counted(doubts, 'thing')} to check.` }
      : status;
  });
  // A clean diagram needs no cleaning, so that step holds nobody up by not being started.
  const due = isDetecting
    ? -1
    : statuses.findIndex(
        ({ state }, index) => state === 'attention' || (state === 'todo' && STEPS[index].id !== 'clean'),
      );

  return (
    <nav className={styles.rail} aria-label="Steps">
      {STEPS.map((step, index) => {
        const { state, next } = statuses[index];
        const { Icon, label } = STATES[state];
        return (
          <button
            key={step.id}
            type="button"
            className={styles.step}
            aria-label={step.title}
            aria-describedby={`${step.id}-state ${step.id}-next`}
            aria-current={step.id === open ? 'step' : undefined}
            data-next={index === due || undefined}
            onClick={actions[index].run}
          >
            <step.icon size={16} aria-hidden />
            <span className={styles.title}>{step.title}</span>
            <span id={`${step.id}-state`} role="img" className={styles.state} data-state={state} title={label}>
              <Icon size={15} aria-hidden />
            </span>
            <span id={`${step.id}-next`} className={styles.next}>
              {index === due && <b aria-hidden>Next: </b>}
              {next}
            </span>
          </button>
        );
      })}
    </nav>
  );
}
