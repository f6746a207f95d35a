import { type KeyboardEvent, lazy, type PointerEvent, type ReactElement, Suspense, useState } from 'react';
import { clamp } from '../../core/space';
import styles from './Workspace.module.css';

const SampleTable = lazy(async () => ({ default: (await import('../table/SampleTable')).SampleTable }));

/** The table's own bar stays in view. */
const LEAST_HEIGHT = 36;
/** Shares of the window's height. */
const FIRST_SHARE = 0.27;
const MOST_SHARE = 0.7;
const KEY_STEPS: Record<string, number> = { ArrowUp: 24, ArrowDown: -24 };

export function TableDrawer(): ReactElement {
  const [height, setHeight] = useState(Math.round(FIRST_SHARE * innerHeight));
  const most = Math.round(MOST_SHARE * innerHeight);
  const resize = (wanted: number): void => setHeight(Math.round(clamp(wanted, LEAST_HEIGHT, most)));

  function drag(event: PointerEvent): void {
    if (event.currentTarget.hasPointerCapture(event.pointerId)) resize(innerHeight - event.clientY);
  }

  function nudge(event: KeyboardEvent): void {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    resize(height + KEY_STEPS[event.key]);
  }

  return (
    <div className={styles.drawer} style={{ height, maxHeight: `${100 * MOST_SHARE}vh` }}>
      <div
        role="separator"
        tabIndex={0}
        className={styles.splitter}
        aria-label="Height of the table"
        aria-valuenow={height}
        aria-valuemin={LEAST_HEIGHT}
        aria-valuemax={most}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={drag}
        onKeyDown={nudge}
      />
      <Suspense>
        <SampleTable />
      </Suspense>
    </div>
  );
}
