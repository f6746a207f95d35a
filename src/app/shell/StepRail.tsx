import { CircleAlert, CircleCheck, CircleDashed } from 'lucide-react';
import type { ReactElement } from 'react';
import { useActions } from '../actions';
import { STEPS } from '../steps';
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

  return (
    <nav className={styles.rail} aria-label="Steps">
      {STEPS.map((step, index) => {
        const { state, next } = step.status(document, table);
        const { Icon, label } = STATES[state];
        return (
          <button
            key={step.id}
            type="button"
            className={styles.step}
            aria-label={step.title}
            aria-describedby={`${step.id}-state ${step.id}-next`}
            aria-current={step.id === open ? 'step' : undefined}
            onClick={actions[index].run}
          >
            <step.icon size={16} aria-hidden />
            <span className={styles.title}>{step.title}</span>
            <span id={`${step.id}-state`} role="img" className={styles.state} data-state={state} title={label}>
              <Icon size={15} aria-hidden />
            </span>
            <span id={`${step.id}-next`} className={styles.next}>
              {next}
            </span>
          </button>
        );
      })}
    </nav>
  );
}
