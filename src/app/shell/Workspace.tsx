import type { ReactElement } from 'react';
import { DiagramCanvas } from '../canvas/DiagramCanvas';
import { Magnifier } from '../canvas/Magnifier';
import { DetectionBar } from '../detect/DetectionBar';
import { DoubtsSection } from '../detect/DoubtsSection';
import { PartsBar } from '../parts/PartsBar';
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
    <aside key={id} className={styles.side} aria-label={`${title} settings`}>
      <DoubtsSection />
      <Panel />
    </aside>
  );
}

export function Workspace(): ReactElement {
  return (
    <div className={styles.workspace}>
      <TopBar />
      <StepRail />
      <section className={styles.closeUp} aria-label="Close-up">
        <Magnifier />
      </section>
      <main className={styles.main}>
        <SaveBar />
        <PartsBar />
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
