import type { ReactElement } from 'react';
import styles from './AxisHelp.module.css';

const CASES = [
  ['Not from zero, or negative', 'Mark any two ticks and type their numbers. On a baseline, type over the 0.'],
  ['Reversed', 'Type the numbers as they are printed. They may fall or rise.'],
  ['Logarithmic', 'Mark two ticks above zero, then tick Logarithmic under the marks.'],
  ['Uneven, as ages often are', 'Mark every tick. The axis runs straight from each mark to the next.'],
  [
    'Curves that grow from the right',
    'In Columns, select them and tick “Grows from the right”. Then mark one tick here.',
  ],
];

export function AxisHelp(): ReactElement {
  return (
    <details className={styles.help}>
      <summary>Logarithmic, reversed and uneven axes</summary>
      <dl>
        {CASES.map(([kind, how]) => (
          <div key={kind}>
            <dt>{kind}</dt>
            <dd>{how}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
