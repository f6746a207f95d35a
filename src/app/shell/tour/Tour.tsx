import type { ReactElement } from 'react';
import { Button } from '../../ui';
import styles from './Tour.module.css';
import { goToStop, STOPS, useTour } from './tourState';

function endTour(): void {
  useTour.setState({ stop: null });
}

/** Not modal: the user can try what it describes. */
export function Tour(): ReactElement | null {
  const { stop } = useTour();
  if (stop === null) return null;
  const last = stop === STOPS.length - 1;
  return (
    <section className={styles.tour} aria-label="Tour">
      <div aria-live="polite">
        <h2>
          {STOPS[stop].title}
          <span>
            {stop + 1} of {STOPS.length}
          </span>
        </h2>
        <p>{STOPS[stop].text}</p>
      </div>
      <div className={styles.buttons}>
        <Button variant="quiet" onClick={endTour}>
          Skip the tour
        </Button>
        <Button disabled={stop === 0} onClick={() => goToStop(stop - 1)}>
          Back
        </Button>
        <Button variant="primary" autoFocus onClick={last ? endTour : () => goToStop(stop + 1)}>
          {last ? 'Finish' : 'Next'}
        </Button>
      </div>
    </section>
  );
}
