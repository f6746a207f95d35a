import type { ReactElement } from 'react';
import { DiagramCanvas } from '../canvas/DiagramCanvas';
import { Magnifier } from '../canvas/Magnifier';
import { DetectionBar } from '../detect/DetectionBar';
import { DoubtsSection } from '../detect/DoubtsSection';
import { STEPS } from '../steps';
import { useFocus } from '../store/focus';
import { SaveBar } from './SaveBar';
import { StepRail } from './StepRail';
import { TableDrawer } from './TableDrawer';
import { TopBar } from './TopBar';
import { Tour } from './tour/Tour';
import styles from './Workspace.module.css';

function StepPanel(): ReactElement {
  const open = useFocus((focus) => focus.step);
  const { id, title, Panel } = STEPS.find((step) => step.id === open) ?? STEPS[0];
  return (
    <aside className={styles.side} aria-label={`${title} settings`}>
      <div key={id} className={styles.panel}>
        <DoubtsSection step={id} />
        <Panel />
      </div>
      <div className={styles.magnifier}>
        <Magnifier />
      </div>
    </aside>
  );
}

export function Workspace(): ReactElement {
  return (
    <div className={styles.workspace}>
      <TopBar />
      <StepRail />
      <main className={styles.main}>
        <SaveBar />
        <DetectionBar />
        <div className={styles.canvas}>
          <DiagramCanvas />
        </div>
        <TableDrawer />
      </main>
      <StepPanel />
      <Tour />
    </div>
  );
}
