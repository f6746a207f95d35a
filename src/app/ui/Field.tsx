import type { ReactElement, ReactNode } from 'react';
import styles from './fields.module.css';

export interface FieldProps {
  /** Of the control inside. */
  id: string;
  label: string;
  /** The control must then carry the label as its `aria-label`. */
  hideLabel?: boolean;
  children: ReactNode;
}

export function Field({ id, label, hideLabel, children }: FieldProps): ReactElement {
  return (
    <div className={styles.field}>
      {!hideLabel && (
        <label className={styles.label} htmlFor={id}>
          {label}
        </label>
      )}
      {children}
    </div>
  );
}
