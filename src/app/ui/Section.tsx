import type { ReactElement, ReactNode } from 'react';
import styles from './Section.module.css';

export interface SectionProps {
  title: string;
  /** Small controls to the right of the title. */
  aside?: ReactNode;
  children: ReactNode;
}

/** A titled, padded group of controls in a panel. */
export function Section({ title, aside, children }: SectionProps): ReactElement {
  return (
    <section className={styles.section}>
      <div className={styles.head}>
        <h3>{title}</h3>
        {aside}
      </div>
      {children}
    </section>
  );
}

/** Controls side by side: fields share the width, buttons keep theirs. */
export function Row({ children }: { children: ReactNode }): ReactElement {
  return <div className={styles.row}>{children}</div>;
}

export function Hint({ tone, children }: { tone?: 'warning'; children: ReactNode }): ReactElement {
  return (
    <p className={styles.hint} data-tone={tone}>
      {children}
    </p>
  );
}
