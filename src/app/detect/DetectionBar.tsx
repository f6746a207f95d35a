import { CircleAlert, CircleCheck, CircleDashed, CircleDot } from 'lucide-react';
import type { ReactElement } from 'react';
import type { DetectionStage } from '../../core/document/document';
import { detectParts } from '../parts/partActions';
import { edit, useDocument } from '../store/project';
import { Button } from '../ui';
import styles from './detect.module.css';
import { cancelDetection, useDetection } from './run';

const TITLES: Record<DetectionStage, string> = { page: 'Page', columns: 'Columns', scales: 'Scales', names: 'Names' };

function goOnByHand(): void {
  useDetection.setState({ failure: null });
  edit('Go on by hand', ({ detection }) => void detection.pending.splice(0));
}

/** Above the picture while detection runs, and after it has stopped short. */
export function DetectionBar(): ReactElement | null {
  const { running, failure } = useDetection();
  const pending = useDocument(({ detection }) => detection.pending);
  if (running) {
    const { stages, stage, progress } = running;
    return (
      <section className={styles.bar} aria-label="Detection">
        <ol>
          {stages.map((one, index) => {
            const Icon = one === stage ? CircleDot : index < stages.indexOf(stage) ? CircleCheck : CircleDashed;
            return (
              <li key={one} aria-current={one === stage ? 'step' : undefined}>
                <Icon size={14} aria-hidden />
                {TITLES[one]}
              </li>
            );
          })}
        </ol>
        <p>{progress?.stage ?? 'Detecting'}…</p>
        <progress aria-label="Detection" value={progress?.done || undefined} />
        <Button onClick={cancelDetection}>Cancel detection</Button>
      </section>
    );
  }
  if (!failure && pending.length === 0) return null;
  const left = new Intl.ListFormat('en-GB').format(pending);
  return (
    <section className={styles.bar} data-tone="warning" aria-label="Detection">
      <CircleAlert size={16} aria-hidden />
      <p role="status">{failure ?? `Detection has not finished: it has yet to find the ${left}.`}</p>
      {pending.length > 0 && <Button onClick={detectParts}>Continue detection</Button>}
      <Button onClick={goOnByHand}>Go on by hand</Button>
    </section>
  );
}
